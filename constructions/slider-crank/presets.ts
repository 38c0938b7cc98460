import type { InlineTable, Preset } from '../../src/api.ts';

const note = 'Illustrative figures, from no real engine.';

const pairs = (text: string) =>
  text.split(', ').map((pair) => pair.split(' ').map(Number) as [number, number]);

/** An indicator diagram against per cent of the stroke, for the head end and mirrored for the crank end. */
function doubleActing(loop: string, unit: string) {
  const card = (rows: [number, number][]): InlineTable => ({
    name: 'illustrative diagram',
    against: 'travel',
    unit,
    rows,
  });
  return {
    pressure: card(pairs(loop)),
    crankEndPressure: card(pairs(loop).map(([travel, value]) => [100 - travel, value])),
  };
}

const trace = (rows: string, cycle: 360 | 720): InlineTable => ({
  name: 'illustrative trace',
  unit: 'bar',
  cycle,
  rows: pairs(rows),
});

export const PRESETS: readonly Preset[] = [
  {
    name: 'Steam engine',
    note,
    engine: {
      crank: '9 in',
      rod: '36 in',
      centreOfMass: '12 in',
      gyration: '13.2 in',
      rodMass: '112 lb',
      speed: '240 rpm',
      reciprocatingMass: '150 lb',
      bore: '10 in',
      pistonRod: '1.75 in',
      ...doubleActing(
        '0 80, 10 79, 22 77, 28 72, 36 55, 50 37, 70 23, 90 15, 96 12, 100 6, 92 2, 60 1.5, 25 2, 15 8, 7 22, 2 45',
        'psi',
      ),
    },
  },
  {
    name: 'Marine engine',
    note,
    engine: {
      crank: '0.6 m',
      rod: '2.4 m',
      centreOfMass: '0.9 m',
      gyration: '0.95 m',
      rodMass: '1400 kg',
      speed: '95 rpm',
      reciprocatingMass: '2200 kg',
      bore: '1.1 m',
      pistonRod: '0.17 m',
      orientation: 'vertical',
      ...doubleActing(
        '0 4.2, 20 4.05, 45 3.8, 55 3.5, 70 2.6, 90 1.9, 100 1.1, 90 0.7, 55 0.65, 20 0.75, 10 1.3, 3 2.5',
        'bar',
      ),
    },
  },
  {
    name: 'Car engine',
    note,
    engine: {
      crank: '43 mm',
      rod: '139 mm',
      centreOfMass: '36 mm',
      gyration: '54 mm',
      rodMass: '0.56 kg',
      speed: '4500 rpm',
      offset: '8 mm',
      reciprocatingMass: '0.42 kg',
      bore: '86 mm',
      orientation: 'vertical',
      pressure: trace(
        '0 0.1, 40 -0.1, 180 -0.05, 240 0.4, 280 1.7, 310 5.2, 330 10.5, 345 18, 360 35, 375 56, 390 43, 410 23, 440 10.5, 480 5.4, 510 3.8, 540 1.6, 580 0.3, 680 0.15',
        720,
      ),
    },
  },
  {
    name: 'Model engine',
    note,
    engine: {
      crank: '7 mm',
      rod: '25 mm',
      centreOfMass: '10 mm',
      gyration: '9.5 mm',
      rodMass: '1.6 g',
      speed: '14000 rpm',
      reciprocatingMass: '4.5 g',
      bore: '15 mm',
      pressure: trace(
        '0 19, 15 27, 30 20, 50 11, 80 5, 110 3, 140 0.6, 180 0.1, 240 0.1, 280 0.9, 310 2.8, 330 5.6, 345 10',
        360,
      ),
    },
  },
  {
    name: 'Bare engine',
    note: 'No masses and no pressures. Type what your problem gives.',
    bare: true,
    engine: {
      crank: '100 mm',
      rod: '400 mm',
      centreOfMass: 0,
      gyration: 0,
      rodMass: 0,
      offset: 0,
      speed: '300 rpm',
      reciprocatingMass: 0,
      bore: '100 mm',
      pressure: 0,
      crankEndPressure: 0,
    },
  },
];
