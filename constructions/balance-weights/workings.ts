import type { Measured, Show, WorkingTable } from '../../src/api.ts';
import { tableOfPlanes } from '../balancing/rotor.ts';
import { PLANE_LETTERS, type Rotor } from './parameters.ts';

export function tableOfWeights(
  { masses, planes }: Rotor,
  measured: Measured,
  show: Show,
): WorkingTable[] {
  const [A, B] = planes;
  const bodies = [
    ...masses.map((mass, n) => ({ ...mass, name: String(n + 1), colour: n })),
    ...planes.map((plane, n) => ({
      ...plane,
      mass: measured[`mass${n + 1}`],
      angle: measured[`angle${n + 1}`],
      name: PLANE_LETTERS[n],
    })),
  ];
  const reference = B && {
    name: 'A',
    position: A.position,
    way: Math.sign(B.position - A.position),
  };
  return tableOfPlanes(bodies, measured, show, reference);
}
