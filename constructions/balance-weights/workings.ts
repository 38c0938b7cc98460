import type { Measured, Show, WorkingTable } from '../../src/api.ts';
import { PLANE_LETTERS, type Rotor } from './parameters.ts';

/** The masses and the weights in their order along the shaft. */
export function tableOfPlanes(
  { masses, planes }: Rotor,
  measured: Measured,
  show: Show,
): WorkingTable[] {
  const [first, second] = planes.map(({ position }) => position);
  const entries = [
    ...masses.map((mass, n) => ({ ...mass, name: String(n + 1), colour: n })),
    ...planes.map((plane, n) => ({
      ...plane,
      mass: measured[`mass${n + 1}`],
      angle: measured[`angle${n + 1}`],
      name: PLANE_LETTERS[n],
      colour: undefined,
    })),
  ];
  const rows = entries
    .toSorted((one, other) => one.position - other.position)
    .map(({ name, mass, radius, angle, position, colour }) => ({
      colour,
      cells: [
        name === 'A' ? 'A (reference)' : name,
        show(mass, 'mass'),
        show(radius, 'length'),
        show(angle, 'angle'),
        show(measured[`moment${name}`], 'massMoment'),
        show((position - first) * Math.sign(second - first), 'length'),
        show(name === 'A' ? 0 : measured[`couple${name}`], 'massCouple'),
      ],
    }));
  const columns = [
    'Plane',
    'Mass m',
    'Radius r',
    'Angle',
    'Force m·r',
    'Distance z',
    'Couple m·r·z',
  ];
  return [{ title: 'Table of planes', columns, rows }];
}
