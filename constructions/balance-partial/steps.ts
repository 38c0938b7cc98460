import {
  type Draw,
  dropPerpendicular,
  type Length,
  type Line,
  midpoint,
  multiply,
  type Point,
  projectLength,
  reckoner,
} from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import { fitWeights } from '../balance-weights/steps.ts';
import { fieldOf } from '../balancing/parameters.ts';
import { drawHandle, turnCrank } from '../balancing/steps-engine.ts';
import { closePolygon, rescale, sidesFor, symbolOf } from '../balancing/steps-polygons.ts';
import { footAt, mountInSide, slide } from '../balancing/steps-rotor.ts';
import { type Axes, inkCranks, inkOf, startFigure } from '../balancing/steps-views.ts';
import { HANDLE_RADIUS, type PartlyBalanced, WHOLE } from './parameters.ts';

function setOutCranks(sheet: Draw<PartlyBalanced>, count: number) {
  const end = drawHandle(startFigure(sheet, 'end'), 0, HANDLE_RADIUS);
  const side = startFigure(sheet, 'side');
  const length = end.draw.scale('crank', 'radius');
  const pins = Array.from({ length: count }, (_, n) => turnCrank(end, 'cranks', n, length));
  const masses = inkCranks(end, pins).map((line, n) => {
    const [ink, position] = [inkOf(n), fieldOf('cranks', n, 'position')];
    const foot = footAt(side, ink.label, position);
    mountInSide(
      side,
      ink.label,
      { foot, onto: side.draw.perpendicular(side.base, foot) },
      { line, length },
      ink,
    );
    slide(side, foot, position, `cylinder ${n + 1}`, n);
    return { line, foot };
  });
  sheet.say(
    'The stroke is level. Set off the shaft’s angle θ from it, and each crank’s angle from θ. Set out the cranks along the shaft.',
  );
  return { end, side, masses, mounted: pins, datum: end.datum };
}

/** For each crank: the share c·m, what is left of m, and all that the weights balance. */
function divideMasses(sheet: Draw<PartlyBalanced>, count: number) {
  const { draw, foot, base } = startFigure(sheet, 'share');
  const whole = draw.carry(
    'whole',
    foot,
    base,
    draw.scale({ label: 'unit length', constant: WHOLE }),
  );
  const at = draw.carry('fraction', foot, base, draw.scale('fraction', 'fraction'));
  const [full, part] = [whole, at].map((point) => draw.perpendicular(base, point));
  const revolving = draw.carry(
    'revolving',
    at,
    part,
    draw.scale('revolvingMass', 'mass'),
    'behind',
  );
  draw.mark('thin', [foot, at], { label: 'c' });
  draw.mark('length', [at, revolving], { label: 'revolving', colour: 'muted' });
  draw.drag(at, {
    parameter: 'fraction',
    label: 'Fraction balanced',
    from: foot,
    along: base,
    scale: 'fraction',
  });
  const shares = Array.from({ length: count }, (_, n) => {
    const top = draw.carry(
      `mass ${n + 1}`,
      whole,
      full,
      draw.scale(fieldOf('cranks', n, 'mass'), 'mass'),
    );
    const cut = draw.meet(`share ${n + 1}`, draw.join(foot, top), part);
    const level = draw.meet(`level ${n + 1}`, draw.parallel(base, cut), full);
    draw.mark('label', [top], inkOf(n));
    draw.mark('length', [at, cut], { label: n === 0 ? 'c·m' : undefined, colour: n });
    draw.mark('length', [level, top], {
      label: n === 0 ? 'rest' : undefined,
      colour: n,
      dashed: true,
    });
    const balanced = draw.span(revolving, cut);
    measurer(draw, { minor: true })(
      `balanced${n + 1}`,
      balanced,
      symbolOf('M', n),
      `Mass balanced at crank ${n + 1}`,
      'mass',
      n,
    );
    return { share: draw.span(at, cut), left: draw.span(level, top), balanced };
  });
  draw.say(
    'Erect each reciprocating mass m at the end of a base, and join its top to the other end. At the fraction c of the base, that line cuts off c·m. The weights are to balance this and the revolving mass, as if both were at the crank pin.',
  );
  return shares;
}

const LEFT = {
  hammer: ['hammerBlow', 'H', 'Hammer blow at plane A'],
  tractive: ['tractiveVariation', 'T', 'Variation of tractive force'],
  swaying: ['swayingCouple', 'S', 'Swaying couple'],
};

/** The polygon of something that the weights leave. `sideOf` finds the nth side on the scale that it is given. */
function closeLeft(
  sheet: Draw<PartlyBalanced>,
  name: keyof typeof LEFT,
  lines: Line[],
  sideOf: (n: number, paper: Axes<PartlyBalanced>, scale: string) => Length,
) {
  const paper = startFigure(sheet, name);
  const [result, symbol, label] = LEFT[name];
  const lengths = lines.map((_, n) => sideOf(n, paper, `${name}Sides`));
  const { end, gap } = closePolygon(paper, sidesFor(lines, lengths), symbol);
  measurer(sheet)(result, gap, symbol, label, name);
  paper.draw.mark('reading', [gap]);
  return { paper, end };
}

/** What is left along the stroke, and across it the pull of the weights' reciprocating share. */
function traceResidual(
  sheet: Draw<PartlyBalanced>,
  tractive: ReturnType<typeof closeLeft>,
  lines: Line[],
  shares: Length[],
): void {
  const { draw: polygon, foot: start, base: stroke } = tractive.paper;
  const shake = dropPerpendicular(polygon, 'shake', tractive.end, stroke);
  polygon.mark('centreLine', [stroke]);
  const paper = startFigure(sheet, 'residual');
  const { draw, foot, base } = paper;
  const run = rescale(
    paper,
    'the force along the stroke',
    polygon.along(stroke, start, shake),
    'tractiveSides',
    'residualSides',
  );
  const along = draw.carry('along', foot, base, run);
  const onto = draw.perpendicular(base, along);
  const tip = draw.offSheet(() =>
    shares.reduce<Point>((from, share, n) => {
      const length = rescale(paper, `the pull for crank ${n + 1}`, share, 'mass', 'residualSides');
      const backward = draw.perpendicular(draw.perpendicular(lines[n], from), from);
      return projectLength(draw, `lift ${n + 1}`, { foot: from, line: backward, length, onto });
    }, along),
  );
  draw.trace(tip, { name: 'residual', colour: 'blue' });
  draw.mark('thin', [along, tip], { dashed: true });
  draw.mark('arrow', [foot, tip], { label: 'R' });
  const size = draw.span(foot, tip);
  measurer(draw)('residualForce', size, 'R', 'Primary force at this angle', 'residual');
  draw.mark('reading', [size]);
  draw.say(
    'Project the end of the tractive polygon on the stroke. Across the stroke nothing opposes the weights’ share c·m, so project each of those, reversed, on the upright. Together they make R, the primary force that is left, which runs round an ellipse.',
  );
}

export function drawPartial(
  sheet: Draw<PartlyBalanced>,
  variant: { count: number; planes: number; canSway: boolean },
): void {
  const setOut = setOutCranks(sheet, variant.count);
  const { side, masses } = setOut;
  const shares = divideMasses(sheet, variant.count);
  const {
    planes: [A, B],
    shaft,
  } = fitWeights(
    sheet,
    {
      ...setOut,
      momentOf: (n, reckon) => reckon.momentOf(`${n + 1}`, shares[n].balanced, 'crank', 'mass'),
    },
    variant.planes,
  );
  const lines = masses.map(({ line }) => line);

  closeLeft(sheet, 'hammer', lines, (n, paper, scale) => {
    const share = rescale(paper, `c·m of crank ${n + 1}`, shares[n].share, 'mass', scale);
    if (!B) return share;
    const [arm, apart] = [
      side.draw.along(shaft, masses[n].foot, B.foot),
      side.draw.span(A.foot, B.foot),
    ];
    return multiply(paper.draw, `plane A’s part of crank ${n + 1}`, paper, [share, arm, apart]);
  });
  sheet.say(
    `${B ? 'Plane A takes a part of each c·m: its distance from B, over the distance between the planes. Lay these off.' : 'Lay off each c·m.'} The closing side is the reciprocating share of weight A. Its pull across the stroke is the hammer blow H.`,
  );
  const tractive = closeLeft(sheet, 'tractive', lines, (n, paper, scale) =>
    rescale(paper, `what is left of crank ${n + 1}`, shares[n].left, 'mass', scale),
  );
  sheet.say(
    'Lay off the rest of each reciprocating mass, (1 − c)·m. The closing side T is the most by which the force along the stroke varies each way.',
  );

  if (variant.canSway) {
    const middle = B
      ? side.draw.offSheet(() => midpoint(side.draw, 'middle', A.foot, B.foot))
      : A.foot;
    closeLeft(sheet, 'swaying', lines, (n, paper, scale) => {
      const { left, balanced } = shares[n];
      const mass = B
        ? left
        : reckoner(paper.draw, paper).add(`whole mass of crank ${n + 1}`, left, balanced);
      const pole = paper.draw.scale({ pole: scale, from: ['mass', 'length'] });
      return multiply(paper.draw, `couple ${n + 1}`, paper, [
        mass,
        side.draw.along(side.base, middle, masses[n].foot),
        pole,
      ]);
    });
    sheet.say(
      B
        ? 'Multiply the rest of each mass by its distance from midway between the planes. These leave the swaying couple S.'
        : 'One weight balances no couple. So multiply the whole mass at each crank by its distance from plane A. These leave the swaying couple S.',
    );
  } else {
    const [result, symbol, label] = LEFT.swaying;
    measurer(sheet, { minor: true })(result, sheet.scale(0), symbol, label, 'swaying');
  }
  traceResidual(
    sheet,
    tractive,
    lines,
    shares.map(({ share }) => share),
  );
}
