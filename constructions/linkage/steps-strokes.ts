import { type Length, multiply, type Point } from '../../src/api.ts';
import type { DrawLinkage, Space } from './steps-space.ts';
import { type Member, subscript, type Traveller } from './structure.ts';

const ENDS = [
  ['start', 'least'],
  ['end', 'greatest'],
] as const;

function drawLimits(draw: DrawLinkage, space: Space, crank: Member, traveller: Traveller): void {
  const { at, corner, guides, arms } = space;
  const { name, joint, pivot, hasRatio } = traveller;
  const guide = guides[joint];
  const gauge = draw.offSheet(() =>
    pivot
      ? draw.angle(corner.base, arms[name].line)
      : draw.along(guide.line, guide.through, at[joint]),
  );
  const limitsOf = (point: Point, what: string) =>
    ENDS.map(([end, which]) => draw.atLimit(`${what} the ${end} for ${name}`, point, gauge, which));
  const raysTo = (points: Point[], centre: string) =>
    points.map((point) => draw.join(at[centre], point));

  // Only their marks show, or a link would be drawn hollow each time that it passed over one.
  const [start, end] = draw.offSheet(() => limitsOf(at[joint], 'place at'));
  if (pivot) {
    const [first, last] = draw.offSheet(() => raysTo([start, end], pivot));
    for (const limit of [start, end])
      draw.mark('thin', [at[pivot], limit], { colour: 'green', dashed: true });
    draw.measure(`${name}.swing`, draw.angle(first, last), {
      label: `Swing of ${name}`,
      symbol: `ψ(${name})`,
      colour: 'green',
    });
  } else {
    for (const limit of [start, end]) draw.mark('spot', [limit], { colour: 'green' });
    draw.measure(`${name}.stroke`, draw.span(start, end), {
      label: `Stroke of ${name}`,
      symbol: `s(${name})`,
      scale: 'length',
      colour: 'green',
    });
  }
  if (!hasRatio) return;

  draw.offSheet(() => {
    const pins = limitsOf(at[crank.name], 'crank pin at');
    for (const pin of pins) draw.holdTo(`${name}.timeRatio`, pin);
    const rays = raysTo(pins, crank.from);
    ENDS.forEach(([end], n) =>
      draw.measure(`${name}.${end}Angle`, draw.angle(corner.base, rays[n]), {
        label: `Crank angle at the ${end} of the travel of ${name}`,
        symbol: `θ${subscript(n + 1)}(${name})`,
        minor: true,
      }),
    );
    const unit = draw.scale(1);
    const [out, back] = [0, 1].map((n) => draw.unroll(draw.angle(rays[n], rays[1 - n]), unit));
    const inOrder = (slow: Length, quick: Length) => () => ({ slow, quick });
    const { slow, quick } = draw.either(
      draw.longer(out, back),
      inOrder(out, back),
      inOrder(back, out),
    );
    const ratio = multiply(draw, `the ratio of times for ${name}`, corner, [slow, unit, quick]);
    draw.measure(`${name}.timeRatio`, ratio, {
      label: `Ratio of times for ${name}`,
      symbol: `t₁/t₂(${name})`,
      scale: 'ratio',
      colour: 'green',
    });
  });
}

/** The limit positions of sliders and rockers, and what is measured between them. */
export function drawStrokes(
  draw: DrawLinkage,
  space: Space,
  crank: Member,
  travellers: Traveller[],
): void {
  for (const traveller of travellers) drawLimits(draw, space, crank, traveller);
  const times = travellers.some(({ hasRatio }) => hasRatio)
    ? ' The two arcs of the crank between them are as the two times.'
    : '';
  draw.say(
    `Find by trial the limit positions of ${travellers.map(({ name }) => name).join(' and ')}, and measure from one to the other.${times}`,
  );
}
