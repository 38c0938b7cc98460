import type { Preset } from '../../src/api.ts';
import { MADE_UP } from '../balancing/parameters.ts';

const PITCH = 100;

/** Each of the `cranks` serves one cylinder in each of the `banks`. The reference plane is in the middle. */
const motor = (name: string, banks: number[], cranks: number[]): Preset => ({
  name,
  note: MADE_UP,
  engine: {
    crank: '40 mm',
    rod: '140 mm',
    speed: '3000 rpm',
    referencePlane: `${(PITCH * (cranks.length - 1)) / 2} mm`,
    cylinders: cranks.flatMap((angle, n) =>
      banks.map((bank) => ({ mass: '0.5 kg', bank, angle, position: `${PITCH * n} mm` })),
    ),
  },
});

export const PRESETS: Preset[] = [
  motor('60° V-twin', [30, -30], [0]),
  motor('90° V-twin', [45, -45], [0]),
  motor('90° V6', [45, -45], [0, 120, 240]),
  motor('Cross-plane V8', [45, -45], [0, 90, 270, 180]),
  motor('W3', [60, 0, -60], [0]),
  {
    name: 'Flat twin',
    note: MADE_UP,
    engine: {
      ...motor('', [], [0, 180]).engine,
      cylinders: [90, -90].map((bank, n) => ({
        mass: '0.5 kg',
        bank,
        angle: 180 * n,
        position: `${PITCH * n} mm`,
      })),
    },
  },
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
