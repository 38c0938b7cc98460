import type { Preset } from '../../src/api.ts';
import { motor } from '../balance/presets.ts';

/** The in-line engine with these cranks, with a cylinder at each of the banks that `banksOf` gives a crank. */
function banked(name: string, angles: number[], banksOf: (crank: number) => number[]): Preset {
  const {
    note,
    engine: { cranks, ...rest },
  } = motor(name, angles);
  const cylinders = cranks.flatMap(({ mass, angle, position }, n) =>
    banksOf(n).map((bank) => ({ mass, bank, angle, position })),
  );
  return { name, note, engine: { ...rest, cylinders } };
}

export const PRESETS: Preset[] = [
  banked('60° V-twin', [0], () => [30, -30]),
  banked('90° V-twin', [0], () => [45, -45]),
  banked('90° V6', [0, 120, 240], () => [45, -45]),
  banked('Cross-plane V8', [0, 90, 270, 180], () => [45, -45]),
  banked('W3', [0], () => [60, 0, -60]),
  banked('Flat twin', [0, 180], (crank) => [crank === 0 ? 90 : -90]),
  {
    name: 'Three-cylinder radial',
    note: 'After Bevan, “The Theory of Machines”, example 14.12.',
    engine: {
      crank: '2.5 in',
      rod: '9 in',
      speed: '1500 rpm',
      referencePlane: 0,
      cylinders: [0, 120, 240].map((bank) => ({ mass: '4 lb', bank, angle: 0, position: 0 })),
    },
  },
];
