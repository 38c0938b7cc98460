import {
  type Colour,
  type Corner,
  dropPerpendicular,
  type Length,
  type Point,
  solved,
} from '../../src/api.ts';
import type { Accelerations } from './steps-acceleration.ts';
import { type Named, named, type Sheet } from './steps-space.ts';
import { isCentreOfMass, type Structure } from './structure.ts';

export type Results = Named<{ length: Length; scale: string }>;

/** Reads every joint's and link's motion off the three diagrams. One with no colour only fills a table. */
export function measureAll(
  sheet: Sheet,
  accelerations: Accelerations,
  structure: Structure,
): Results {
  const { velocities, space } = accelerations;
  const results: Results = named();
  const measure = (name: string, length: Length, scale: string, label: string, colour?: Colour) => {
    sheet.measure(name, length, { label, scale, colour, minor: !colour });
    results[name] = { length, scale };
  };
  const resolve = (
    draw: Sheet,
    { foot, base }: Corner,
    point: Point,
    name: string,
    scale: string,
    what: string,
  ) =>
    draw.offSheet(() => {
      const below = draw.means(
        dropPerpendicular(draw, `foot for ${name}x`, point, base),
        solved(`${name}x`),
        { scale },
      );
      measure(`${name}x`, draw.along(base, foot, below), scale, `${what} along x`);
      measure(
        `${name}y`,
        draw.along(draw.perpendicular(base, below), below, point),
        scale,
        `${what} along y`,
      );
    });

  for (const member of structure.members) {
    const { name, kind } = member;
    if (kind === 'pivot') continue;
    resolve(
      sheet.figure('space'),
      space.corner,
      space.at[name],
      `${name}.`,
      'length',
      `Place of ${name}`,
    );
    for (const [diagram, symbol, scale, what] of [
      [velocities, 'v', 'velocity', 'Velocity'],
      [accelerations, 'a', 'acceleration', 'Acceleration'],
    ] as const) {
      const { draw, corner, images, pole, colour } = diagram;
      const [result, label] = [`${name}.${symbol}`, `${what} of ${name}`];
      measure(
        result,
        draw.span(pole, images[name]),
        scale,
        label,
        isCentreOfMass(member) ? undefined : colour,
      );
      resolve(draw, corner, images[name], result, scale, label);
    }
    if (kind !== 'lever') continue;
    const { sliding, coriolis } = accelerations.slides[name];
    measure(
      `${name}.sliding`,
      velocities.slidings[name],
      'velocity',
      'Velocity of sliding, outward',
      'purple',
    );
    measure(
      `${name}.slidingAcceleration`,
      sliding,
      'acceleration',
      'Acceleration of sliding, outward',
      'purple',
    );
    measure(`${name}.coriolis`, coriolis, 'acceleration', 'Coriolis part 2ωv', 'pink');
  }
  for (const { name, from, to } of structure.bars) {
    const [{ across, omega }, { radial, tangential }] = [
      velocities.turnings[name],
      accelerations.parts[name],
    ];
    measure(`${name}.omega`, omega, 'turning', `Angular velocity of ${name}`);
    measure(
      `${name}.alpha`,
      accelerations.alphas[name],
      'speeding',
      `Angular acceleration of ${name}`,
    );
    measure(`${name}.relative`, across, 'velocity', `Velocity of ${to} about ${from}`);
    measure(`${name}.radial`, radial, 'acceleration', `Radial part of ${to} about ${from}`);
    measure(
      `${name}.tangential`,
      tangential,
      'acceleration',
      `Tangential part of ${to} about ${from}`,
    );
  }
  return results;
}
