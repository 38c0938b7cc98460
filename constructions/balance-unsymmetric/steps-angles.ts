import {
  bisectAngle,
  type Circle,
  copyAngle,
  type Draw,
  dropPerpendicular,
  type Length,
  type Line,
  midpoint,
} from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import { UNIT } from '../balancing/paper.ts';
import { measureCrankAngle } from '../balancing/steps-polygons.ts';
import { inkCranks, type Axes, startFigure } from '../balancing/steps-views.ts';
import { deltaForCrank4, EDGE, type Unsymmetric } from './parameters.ts';

/** For each of β and δ, the arc on which it gives an engine while the other is held. */
function markRanges(
  paper: Axes<Unsymmetric>,
  circle: Circle,
  radius: Length,
  half: Length,
  bisectors: Line[],
) {
  const { draw, foot: O, base } = paper;
  const [ahead, behind] = draw.offSheet(() => [
    draw.perpendicular(base, draw.carry('half radius', O, base, half)),
    draw.perpendicular(base, draw.carry('half radius back', O, base, half, 'behind')),
  ]);
  const ranges = [
    ['leastBeta', 'β', 'δ', 'ahead', bisectors[1]],
    ['leastDelta', 'δ', 'β', 'behind', bisectors[0]],
  ] as const;
  ranges.forEach(([result, letter, other, way, bisector], n) => {
    const macro = {
      kind: 'range',
      name: `range of ${letter}`,
      title: `Find the range of ${letter}`,
    };
    const { least, most } = draw.macro(macro, () => {
      // At the edge one half cosine is half the secant of the other half angle.
      const secant = draw.span(O, draw.meet('secant', bisector, ahead));
      const chord = draw.perpendicular(base, draw.carry('cosine', O, base, secant));
      const to = draw.join(O, draw.cut('half', circle, chord, way));
      return {
        least: copyAngle(draw, 'least', {
          centre: O,
          from: base,
          to,
          onto: to,
          radius,
          title: 'Double the half angle',
        }),
        most: draw.cut('most', circle, behind, way),
      };
    });
    draw.mark('range', [O, least, most], { colour: 2 + n });
    draw.mark('label', [most], { label: '120°', colour: 2 + n });
    const arm = draw.offSheet(() => draw.join(O, least));
    const label = `Least ${letter} for this ${other}`;
    const angle = n === 0 ? draw.angle(base, arm) : draw.angle(arm, base);
    draw.measure(result, angle, { label, symbol: `${letter} min`, colour: 2 + n });
  });
}

/** From β and δ, their bisectors and ε = ½(γ₁ − γ₂), as lines that make those angles with the datum. */
function findHalfDifference(sheet: Draw<Unsymmetric>, radius: Length) {
  const paper = startFigure(sheet, 'angles', 'O');
  const { draw, foot: O, base } = paper;
  const circle = draw.circle(O, radius);
  const A = draw.carry('A', O, base, radius);
  const beta = draw.protractor(O, { label: 'angle β', parameter: 'beta' });
  const B = draw.carry('B', O, beta, radius);
  const delta = draw.protractor(O, { label: 'angle δ', parameter: 'delta' }, 'clockwise');
  const D = draw.carry('D', O, delta, radius);
  draw.mark('swing', [O, A, B]);
  draw.mark('swing', [O, A, D]);
  draw.mark('length', [O, B], { colour: 2 });
  draw.mark('length', [O, D], { colour: 3 });
  draw.mark('angle', [O, A, B], { label: 'β', colour: 2 });
  draw.mark('angle', [O, D, A], { label: 'δ', colour: 3 });
  draw.drag(B, { parameter: 'beta', label: 'Angle β', colour: 2, about: O });
  draw.drag(D, {
    parameter: 'delta',
    label: 'Angle δ',
    colour: 3,
    about: O,
    toValue: (direction) => -direction,
  });
  const b = bisectAngle(draw, 'b', { centre: O, from: A, to: B }, 'Bisect β');
  const d = bisectAngle(draw, 'd', { centre: O, from: D, to: A }, 'Bisect δ');
  const bisectors = [draw.join(O, b), draw.join(O, d)];
  const half = draw.offSheet(() => draw.span(O, midpoint(draw, 'half of OA', O, A)));
  markRanges(paper, circle, radius, half, bisectors);
  draw.say(
    'Set off β and δ from OA on a circle of radius 1, and bisect them at b and d. An engine exists while B and D each stay on their shaded arc.',
  );

  const F = dropPerpendicular(draw, 'F', b, base);
  const G = draw.carry('G', O, bisectors[1], draw.span(O, F));
  const H = dropPerpendicular(draw, 'H', G, base);
  const K = draw.carry('K', H, base, draw.span(O, H));
  draw.mark('swing', [O, F, G]);
  const isWithin = draw.longer(draw.span(K, A), draw.scale(EDGE * UNIT));
  const E = draw.either(
    isWithin,
    () => draw.cut('E', circle, draw.perpendicular(base, K), 'ahead'),
    () => draw.carry('E', O, base, radius),
  );
  draw.say(
    'Both force polygons can close only if cos ½(γ₁ − γ₂) = 2·cos ½β·cos ½δ. OF is cos ½β. Swing it to G and drop GH, which multiplies it by cos ½δ. Double OH to K and erect KE: the angle AOE is ½(γ₁ − γ₂).',
    {
      unless: isWithin,
      instead:
        'OF is cos ½β. Swing it to G, drop GH, and double OH to K. Here K falls on A, so cos ½(γ₁ − γ₂) is 1 and γ₁ = γ₂: this engine is on the edge of the range.',
    },
  );
  return { datum: base, beta, bisectors, halfDifference: draw.join(O, E) };
}

/** The end view. Returns the lines of the cranks. */
export function findCranks(sheet: Draw<Unsymmetric>, radius: Length): Line[] {
  const { datum, beta, bisectors, halfDifference } = findHalfDifference(sheet, radius);
  const end = startFigure(sheet, 'end');
  const { draw, foot: centre, base } = end;
  const copy = (name: string, from: Line, to: Line, onto: Line) =>
    copyAngle(draw, name, { centre, from, to, onto, radius });
  const first = draw.carry('pin 1', centre, base, radius);
  const third = draw.carry('pin 3', centre, draw.parallel(beta, centre), radius);
  const opposite = draw.carry(
    'opposite',
    centre,
    draw.parallel(bisectors[0], centre),
    radius,
    'behind',
  );
  const between = draw.join(
    centre,
    copy('between', datum, halfDifference, draw.join(centre, opposite)),
  );
  const second = copy('pin 2', datum, bisectors[1], between);
  const fourth = copy('pin 4', bisectors[1], datum, between);
  draw.mark('circle', [draw.circle(centre, radius)]);
  const cranks = inkCranks(end, [first, second, third, fourth]);
  const round = [first, third, second, fourth, first];
  ['β', 'γ₁', 'δ', 'γ₂'].forEach((label, n) =>
    draw.mark('angle', [centre, round[n], round[n + 1]], { label }),
  );
  draw.drag(third, { parameter: 'beta', label: 'Crank 3', colour: 2, about: centre });
  draw.drag(fourth, {
    parameter: 'delta',
    label: 'Crank 4',
    colour: 3,
    about: centre,
    toValue: deltaForCrank4,
  });

  const measure = measurer(draw);
  measure('gamma1', draw.angle(cranks[2], cranks[1]), 'γ₁', 'From crank 3 to crank 2');
  measure('gamma2', draw.angle(cranks[3], cranks[0]), 'γ₂', 'From crank 4 to crank 1');
  for (const n of [1, 2, 3]) measureCrankAngle(draw, n, cranks[0], cranks[n]);
  draw.say(
    'Draw cranks 1 and 3 at β apart. Produce their bisector backward, and turn it on by the angle AOE. Cranks 2 and 4 stand at ½δ to each side of that line.',
  );
  return cranks;
}
