import type { Preset } from '../../src/api.ts';
import { MADE_UP } from '../balancing/parameters.ts';
import { builtToSize } from '../balancing/four-crank.ts';

const PITCH = 90;

/** A motor-car engine with evenly spaced cylinders, and its reference plane in the middle. */
export const motor = (name: string, angles: number[]) => ({
  name,
  note: MADE_UP,
  engine: {
    crank: '40 mm',
    rod: '140 mm',
    speed: '3000 rpm',
    referencePlane: `${(PITCH * (angles.length - 1)) / 2} mm`,
    cranks: angles.map((angle, n) => ({ mass: '0.5 kg', angle, position: `${PITCH * n} mm` })),
  },
});

const steam = (name: string, ...proportions: Parameters<typeof builtToSize>): Preset => ({
  name,
  note: 'Dalby gives proportions only, so the size is made up.',
  engine: builtToSize(...proportions),
});

export const PRESETS = [
  steam(
    'Dalby’s symmetrical four',
    [0.60830052, 1, 1, 0.60830052],
    [24.957465, 236.530144, 123.469856, 335.042535],
    [0, 0.34615385, 0.65384615, 1],
  ),
  steam(
    'Dalby’s unsymmetrical four',
    [1, 1.32549076, 1.3582411, 0.78497193],
    [0, 209.627122, 100, 299.627122],
    [0, 0.21119324, 0.61358273, 1],
  ),
  motor('Twin', [0, 180]),
  motor('Triple', [0, 120, 240]),
  motor('Flat-plane four', [0, 180, 180, 0]),
  motor('Cross-plane four', [0, 90, 270, 180]),
  motor('Five', [0, 216, 144, 72, 288]),
  motor('Six', [0, 120, 240, 240, 120, 0]),
];
