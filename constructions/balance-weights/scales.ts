import type { RoundScale } from '../../src/api.ts';
import { extentOf } from '../balancing/frames.ts';
import { numbered } from '../balancing/prediction.ts';
import { rotorScales } from '../balancing/rotor.ts';
import { PLANE_LETTERS, type Rotor } from './parameters.ts';
import { solveRotor } from './prediction.ts';

export function scales(rotor: Rotor, round: RoundScale, size?: number) {
  const { forceSides, coupleSides, weights, apart } = solveRotor(rotor);
  const planes = Object.fromEntries(rotor.planes.map((plane, n) => [PLANE_LETTERS[n], plane]));
  const drawn = {
    bodies: { ...numbered('', rotor.masses), ...planes },
    forceSides: [...forceSides, weights[1]],
    coupleSides,
    leastCouple: 0.05 * extentOf(forceSides) * apart,
  };
  return rotorScales(drawn, round, size);
}
