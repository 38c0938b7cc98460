import type { Colour, Length } from '../../src/api.ts';
import type { Accelerations } from './steps-acceleration.ts';
import { type Components, type Named, named, type DrawLinkage } from './steps-space.ts';
import { isCentreOfMass, type Structure } from './structure.ts';

export type Results = Named<{ length: Length; scale: string; label: string }>;

const SIGNS: Named<string> = {
  omega: 'ω',
  alpha: 'α',
  relative: 'v',
  radial: 'a radial',
  tangential: 'a tangential',
  sliding: 'v sliding',
  slidingAcceleration: 'a sliding',
  coriolis: '2ωv',
};

/** `AB.omega` is written ω(AB). */
function symbolOf(result: string): string {
  const [part, what] = result.split('.');
  return `${SIGNS[what] ?? what}(${part})`;
}

/** Reads every joint's and link's motion off the three diagrams. One with no colour only fills a table. */
export function measureAll(
  sheet: DrawLinkage,
  accelerations: Accelerations,
  structure: Structure,
): Results {
  const { velocities, space } = accelerations;
  const results: Results = named();
  const measure = (name: string, length: Length, scale: string, label: string, colour?: Colour) => {
    sheet.measure(name, length, { label, symbol: symbolOf(name), scale, colour, minor: !colour });
    results[name] = { length, scale, label };
  };
  const measureParts = (name: string, parts: Components, scale: string, label: string) => {
    for (const way of ['x', 'y'] as const)
      measure(name + way, parts[way], scale, `${label} along ${way}`);
  };

  for (const member of structure.members) {
    const { name, kind } = member;
    if (kind === 'pivot') continue;
    measureParts(`${name}.`, space.places[name], 'length', `Place of ${name}`);
    for (const { of, style, readings } of [velocities, accelerations]) {
      const [result, label] = [
        `${name}.${style.symbol}`,
        `${of === 'velocity' ? 'Velocity' : 'Acceleration'} of ${name}`,
      ];
      measure(
        result,
        readings[name].size,
        of,
        label,
        isCentreOfMass(member) ? undefined : style.colour,
      );
      measureParts(result, readings[name], of, label);
    }
    if (kind !== 'lever') continue;
    const slot = member.from + name;
    const { sliding, coriolis } = accelerations.slides[name];
    measure(
      `${name}.sliding`,
      velocities.slidings[name],
      'velocity',
      `Velocity of sliding along ${slot}`,
      'purple',
    );
    measure(
      `${name}.slidingAcceleration`,
      sliding,
      'acceleration',
      `Acceleration of sliding along ${slot}`,
      'purple',
    );
    measure(`${name}.coriolis`, coriolis, 'acceleration', `Coriolis part for ${slot}`, 'pink');
  }
  for (const { name, from, to } of structure.bars) {
    const [{ across, omega }, { radial, tangential }] = [
      velocities.turnings[name],
      accelerations.parts[name],
    ];
    measure(`${name}.omega`, omega, 'angularVelocity', `Angular velocity of ${name}`);
    measure(
      `${name}.alpha`,
      accelerations.alphas[name],
      'angularAcceleration',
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
