import {
  type Body,
  type Mechanism,
  type Motion,
  type Sizes,
  solveForces,
  vectors,
} from '../../src/api.ts';
import type { InertiaEngine, LinkageEngine } from './parameters.ts';
import { REDUCED_LIFT } from './sheet.ts';

const { minus, moved, norm, times, turned } = vectors;

export const SLIDER_CRANK: Mechanism = {
  joints: [
    { name: 'C', kind: 'pivot', x: 0, y: 0 },
    { name: 'offset', kind: 'pivot', x: 0, y: 'offset' },
    { name: 'A', kind: 'crank', from: 'C', length: 'crank' },
    {
      name: 'B',
      kind: 'slider',
      from: 'A',
      length: 'rod',
      x: 0,
      y: 'offset',
      angle: 0,
      side: 'ahead',
    },
    { name: 'G', kind: 'point', from: 'A', to: 'B', along: 'centreOfMass', across: 0 },
  ],
};

export const rodOf = ({ centreOfMass: along, gyration }: InertiaEngine, mass: number): Body => ({
  from: 'A',
  to: 'B',
  along,
  mass,
  gyration,
});

export const pinTravel = ({ crank }: LinkageEngine, angle: number): number =>
  (crank * angle * Math.PI) / 180;

/** The effort that each kilogram of the rod takes from the crank pin, from the forces on it. */
export const takenByRod = (engine: InertiaEngine, motion: Motion): number =>
  -solveForces(motion, { bodies: [rodOf(engine, 1)] }).torque / engine.crank;

/** Where Klein's circles cut, in divisions of `size`. They lie to each side of the rod's radial acceleration. */
export function kleinsCuts(motion: Motion, size: number, prefix = '') {
  const [pin, rod] = [motion.position('A'), motion.position('B', 'A')];
  const rate = motion.at(1).angularVelocity('A', 'B');
  const cut = (side: number) =>
    times(
      moved(
        moved(pin, rod, rate ** 2),
        turned(rod),
        side * Math.abs(rate) * Math.sqrt(1 - rate ** 2),
      ),
      1 / size,
    );
  return { [`${prefix}H`]: cut(1), [`${prefix}J`]: cut(-1) };
}

/** What MacGregor's lengths stand for. In the reduced figure each is its own length times the rod's turning. */
export function solveInertia(engine: InertiaEngine, sizes: Sizes, angle: number, motion: Motion) {
  const { crank, gyration: h, rodMass } = engine;
  const [O, steady] = [motion.instantCentre('A', 'B'), motion.at(1)];
  const fromO = (joint: string) => norm(minus(motion.position(joint), O));
  const [d, turning] = [fromO('G'), Math.abs(steady.angularVelocity('A', 'B'))];
  const reducedD = norm(steady.velocity('G'));
  const reducedK = Math.hypot(reducedD, h * turning);
  const acceleration = takenByRod(engine, motion);
  return {
    travel: pinTravel(engine, angle),
    clearance: REDUCED_LIFT * sizes.length,
    s: fromO('A'),
    p: fromO('B'),
    d,
    h,
    k: Math.hypot(h, d),
    'reduced s': crank,
    'reduced d': reducedD,
    'reduced h': h * turning,
    'reduced k': reducedK,
    v: reducedK * motion.speed,
    acceleration,
    inertiaEffort: rodMass * acceleration,
  };
}
