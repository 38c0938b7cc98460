import type { Preset } from '../../src/api.ts';
import { PRESETS as ENGINES } from '../slider-crank/presets.ts';

const STEADY = { speedFluctuation: 0.02 };
const [steam, , car] = ENGINES;
const steadied = (preset: Preset): Preset => ({
  ...preset,
  engine: { ...preset.engine, ...STEADY },
});
const fromBook = (example: string) =>
  `The figures of example ${example} in Khurmi and Gupta, Theory of Machines.`;
const straight = (...rows: [number, number][]) => ({ unit: 'N*m', between: 'straight', rows });

export const PRESETS: readonly Preset[] = [
  ...ENGINES.slice(0, -1).map(steadied),
  {
    ...steam,
    name: 'Two cranks at right angles',
    engine: { ...steam.engine, ...STEADY, firing: [0, 90] },
  },
  {
    ...car,
    name: 'Four-cylinder car engine',
    engine: { ...car.engine, firing: [0, 180, 360, 540], flywheelInertia: '0.12 kg*m^2' },
  },
  {
    name: 'Torque by harmonics',
    note: fromBook('16.11'),
    engine: {
      speed: '180 rpm',
      speedFluctuation: 0.01,
      torque: '20000 + 9500 sin 2θ − 5700 cos 2θ N*m',
    },
  },
  {
    name: 'Torque over three turns',
    note: fromBook('16.6'),
    engine: {
      speed: '250 rpm',
      flywheelInertia: '180 kg*m^2',
      torque: straight([0, 750], [180, 3000], [540, 3000], [720, 750], [1080, 750]),
    },
  },
  {
    name: 'Areas of the loops',
    note: steam.note,
    engine: {
      speed: '600 rpm',
      speedFluctuation: 0.03,
      torque: 'loops 1.5, -3.4, 2.6, -3.9, 4.3, -1.1 kJ',
    },
  },
  {
    name: 'Punching press',
    note: steam.note,
    engine: {
      speed: '200 rpm',
      speedFluctuation: 0.1,
      torque: '300 N*m',
      loadTorque: straight([0, 100], [240, 100], [240, 1900], [400, 100], [720, 100]),
    },
  },
  ...ENGINES.slice(-1),
];
