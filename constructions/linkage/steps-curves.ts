import {
  closeChord,
  type Corner,
  type Length,
  meanProportional,
  multiply,
  reckoner,
  rightTriangle,
  solved,
} from '../../src/api.ts';
import type { Accelerations } from './steps-acceleration.ts';
import type { Diagram } from './steps-diagram.ts';
import type { Results } from './steps-results.ts';
import { fieldOf, type DrawLinkage } from './steps-space.ts';
import { crankOf, type Structure } from './structure.ts';

/** The crank's position θ on a base of pin travel, with the ordinate through it. */
function unroll(draw: DrawLinkage, structure: Structure): Corner {
  const start = draw.origin('start of the base');
  const base = draw.protractor(start, 0);
  const { path } = crankOf(structure);
  const arc = draw.scale({ label: 'pin’s arc, unrolled,', arc: fieldOf(path, 'length') }, 'travel');
  const foot = draw.means(draw.carry('θ', start, base, arc), solved('travel'), { scale: 'travel' });
  draw.drag(foot, {
    parameter: 'angle',
    label: 'Pin travel',
    from: start,
    along: base,
    scale: 'travel',
    toValue: (travel, { joints }) =>
      (travel / (joints.find(({ kind }) => kind === 'crank')?.length ?? 1)) * (180 / Math.PI),
  });
  return { foot, base, axis: draw.perpendicular(base, foot) };
}

/** The same quantity on another scale. */
const rescaled = (
  draw: DrawLinkage,
  corner: Corner,
  name: string,
  length: Length,
  from: string,
  to: string,
) =>
  multiply(draw, `${name} to the graph’s scale`, corner, [
    length,
    draw.scale(1),
    draw.scale({ pole: to, from: [from] }),
  ]);

function erect(
  draw: DrawLinkage,
  { foot, axis }: Corner,
  name: string,
  length: Length,
  result: string,
  scale: string,
) {
  return draw.means(draw.carry(name, foot, axis, length), solved(result), {
    from: foot,
    turn: 90,
    scale,
  });
}

export function drawPlots(
  draw: DrawLinkage,
  structure: Structure,
  results: Results,
  plots: readonly string[],
): void {
  const corner = unroll(draw, structure);
  const inWords = (name: string) => results[name].label.replace(/^./, (big) => big.toLowerCase());
  plots.forEach((name, n) => {
    const [{ length, scale }, own] = [results[name], `curve ${n + 1}`];
    const ordinate = rescaled(draw, corner, `the ${inWords(name)}`, length, scale, own);
    const point = erect(draw, corner, `ordinate of ${own}`, ordinate, name, own);
    draw.mark('spot', [point], { colour: n });
    draw.trace(point, { name: `${n + 1}: ${inWords(name)}`, colour: n });
  });
  draw.say(
    `Unroll the crank pin’s arc as a base, and carry to it the ${plots.map(inWords).join(' and the ')}. Repeat at each crank position.`,
  );
}

/** The root of Σ mᵢ(vᵢ² + h²ω²)/m, by right triangles. `across` gives a link's far end about its near one. */
function rootMeanSquare(
  diagram: Diagram,
  linkOf: (link: string) => [across: Length, length: Length],
): Length {
  const { draw, corner, pole, images, structure } = diagram;
  const hypotenuse = (name: string, across: Length, along: Length) =>
    rightTriangle(draw, name, { corner: pole, base: corner.base, across, along }).hypotenuse;
  const title = 'Add the squares of the masses’ motions, each by its share';
  return draw.macro({ kind: 'root mean square', name: 'mean square', title }, () => {
    const nothing = draw.scale(0);
    const masses = structure.masses.map(({ path }) => draw.scale(fieldOf(path, 'mass'), 'mass'));
    const total = masses.reduce((sum, mass, n) =>
      reckoner(draw, corner).add(`sum of ${n + 1} masses`, sum, mass),
    );
    const terms = structure.masses.map(({ path, centre, link }, n) => {
      const body = `body ${n + 1}`;
      let speed = draw.span(pole, images[centre]);
      if (link) {
        const [across, length] = linkOf(link);
        const gyration = draw.scale(fieldOf(path, 'gyration'), 'length');
        speed = hypotenuse(
          `the speed of ${body}`,
          speed,
          diagram.multiply(`hω of ${body}`, across, gyration, length),
        );
      }
      const share = () => {
        const root = meanProportional(draw, `the root for ${body}`, {
          ...corner,
          ahead: masses[n],
          behind: total,
        });
        return diagram.multiply(`the share of ${body}`, speed, draw.span(pole, root), total);
      };
      return draw.either(draw.longer(masses[n], nothing), share, () => nothing);
    });
    return terms.reduce((sum, term, n) => hypotenuse(`the sum to body ${n + 1}`, sum, term));
  });
}

/** MacGregor's curves vv and ff, for all the masses at once. At rest, only the accelerations show how the linkage is geared. */
export function drawInertia(
  draw: DrawLinkage,
  accelerations: Accelerations,
  isAtRest: boolean,
): void {
  const { velocities, structure, isSpeeding, parts, space } = accelerations;
  const { turnings } = velocities;
  const v = rootMeanSquare(velocities, (link) => [turnings[link].across, space.arms[link].length]);
  const corner = unroll(draw, structure);
  const { foot, base } = corner;
  const M = erect(
    draw,
    corner,
    'M',
    rescaled(draw, corner, 'v', v, 'velocity', 'curve vv'),
    'v',
    'curve vv',
  );
  draw.mark('length', [foot, M], { label: 'v', colour: 'purple' });
  draw.trace(M, { name: 'vv', colour: 'purple' });
  draw.measure('v', draw.span(foot, M), {
    label: 'Speed with the same energy, for the whole mass',
    scale: 'curve vv',
    colour: 'purple',
  });
  draw.say(
    'The whole mass m has the linkage’s energy at a speed v, where m·v² = Σ mᵢ(vᵢ² + hᵢ²ωᵢ²) over the centres of mass. Find v by right triangles, and erect it as θM on the base of pin travel. M traces vv.',
  );

  const tangent = closeChord(draw, 'M', M, 'inertiaTorque');
  const R = draw.meet('R', draw.perpendicular(tangent, M), base);
  draw.means(R, solved('subnormal'), { from: foot, scale: 'subnormal' });
  draw.mark('tangent', [tangent, M]);
  draw.mark('squareTo', [tangent, M, R]);
  draw.mark('length', [foot, R], { colour: 'orange' });
  draw.say(
    'Repeat all this a hair’s breadth to each side, and join the two points: that chord lies along vv. Its perpendicular through M cuts the base at R, and θR = v·dv/dc.',
  );

  let ordinate = draw.along(base, foot, R);
  if (isSpeeding) {
    const crank = crankOf(structure).from + crankOf(structure).name;
    const { tangential } = parts[crank];
    const [whole, pin] = isAtRest
      ? [
          rootMeanSquare(accelerations, (link) => [
            parts[link].tangential,
            space.arms[link].length,
          ]),
          tangential,
        ]
      : [v, turnings[crank].across];
    const { add, multiply: times } = reckoner(draw, corner);
    const part = times(
      'speeding part',
      times('speeding part, once geared', tangential, whole, pin),
      whole,
      pin,
    );
    ordinate = add(
      'whole ordinate',
      ordinate,
      rescaled(draw, corner, 'the speeding part', part, 'acceleration', 'subnormal'),
    );
  }
  const T = erect(draw, corner, 'T', ordinate, 'ff', 'subnormal');
  if (!isSpeeding) draw.mark('swing', [foot, R, T], { colour: 'orange' });
  draw.trace(T, { name: 'ff', colour: 'orange' });
  draw.measure('inertiaTorque', draw.along(corner.axis, foot, T), {
    label: 'Torque that the crank must be given',
    symbol: 'T',
    scale: 'torque',
    colour: 'orange',
  });
  draw.say(
    `Swing θR upright${isSpeeding ? ', and add the pin’s acceleration along its path times (v/V)², where V is the pin’s speed' : ''}. T traces ff. Times m and the crank’s length, it is the anticlockwise torque that the crank must be given.`,
  );
}
