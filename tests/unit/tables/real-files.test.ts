// Files in the forms that test beds and simulators write, each with what must come of it.

import { describe, expect, it } from 'vitest';
import { readProblem } from '../../../src/cli/problem.ts';
import { constructions, evaluate } from '../../../src/index.ts';
import { readEngineFile, writeEngineFile } from '../../../src/input/engine-file.ts';
import { loadTables } from '../../../src/input/tables/load-tables.ts';
import { setUp } from '../../../src/setup/setup.ts';
import { cleanRows, cleanText, input, rewritten } from './files.ts';
import { BAR, firing, steps } from './helpers.ts';

const CLEAN_WORK = 12_998.5;
const [CRANK, ROD, AREA] = [0.2286, 0.9144, Math.PI * 0.127 ** 2];

/** An engine with this fixture or text as its pressure, once it has been saved and opened again. */
async function opened(file, options = {}, field = 'pressure') {
  const bytes =
    typeof file !== 'string' ? file : file.includes('\n') ? Buffer.from(file) : input(file);
  const given = { speed: '240 rpm', [field]: { file: 'p', ...options } };
  const { engine, notes } = await loadTables(given, async () => bytes);
  const saved = readEngineFile(writeEngineFile({ engine }), 'saved.json').engine;
  return { ...setUp('crank-effort', saved), notes: notes.join() };
}

/** ∮p·dV on the default engine, by small steps of crank angle. */
function workOf({ engine: { pressure } }) {
  const travel = (angle) => {
    const turn = (angle * Math.PI) / 180;
    return CRANK * (1 - Math.cos(turn)) + ROD - Math.sqrt(ROD ** 2 - (CRANK * Math.sin(turn)) ** 2);
  };
  const at = (angle) =>
    pressure.against === 'angle'
      ? pressure.at(angle)
      : pressure.at(Math.floor(angle / 180), travel(angle) / (2 * CRANK));
  return steps(0.05, pressure.period - 0.05, 0.1).reduce(
    (sum, angle) => sum + AREA * at(angle) * (travel(angle + 0.05) - travel(angle - 0.05)),
    0,
  );
}

const under = (heading, ...cells) =>
  rewritten(heading, (a, p) => cells.map((cell) => cell(a, p)).join());
const [angle, bar] = [(a) => a, (_, p) => p];
const times = (factor) => (_, p) => p * factor;
const closedPart = new TextDecoder().decode(input('closed-part.csv')).trim();
const repeated = `${closedPart}\n${closedPart.split('\n').slice(1).join('\n')}`;
const inBar = { unit: 'bar' };
const filled = { cycle: 720, fill: '1bar' };

describe('the clean trace comes, with no warning,', () => {
  it.each([
    ['tdc-at-180.csv', { deadCentre: 180 }],
    ['tdc-at-180.csv', { deadCentre: '-180' }],
    ['after-bdc-heading.csv'],
    ['after-bdc-heading.csv', { deadCentre: 180 }],
    ['loads.csv', { column: 'Load 25%' }],
    ['loads.csv', { pick: 1 }],
    ['speeds.csv', { column: '1000 rpm', unit: 'bar' }],
    ['fuel-line-first.csv'],
    ['motored-first.csv'],
    ['factor-in-heading.csv'],
    ['fi-and-huge-x.txt', inBar],
    ['fi-and-burnt-fraction.txt', inBar],
    ['function-object.dat', { unit: 'Pa' }],
    ['volts.csv', { factor: 10, unit: 'bar' }],
    ['time-only.csv'],
    ['time-volts-encoder.csv', { angleColumn: 1, factor: 10, unit: 'bar' }],
    ['one-column.txt', { unit: 'bar', cycle: 720 }],
    ['legend-angle.txt'],
    ['cyrillic-unit.csv'],
  ])('from %s with %j', async (file, options) => {
    const setup = await opened(file, options);
    expect(workOf(setup)).toBeCloseTo(CLEAN_WORK, 0);
    expect([setup.engine.pressure.period, setup.doubts]).toEqual([720, []]);
  });

  const windows1251 = (text) =>
    Buffer.from(
      text.replaceAll(/[А-я]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 0x350)),
      'latin1',
    );

  it.each([
    ...['CA [deg bBDC]', 'Winkel [°KW v. UT]', 'angle before bottom dead centre'].map((name) => [
      name,
      under(`${name},bar`, (a) => 180 - a, bar),
    ]),
    ...['deg ABDC', 'CA_aBDC', 'phi [°KW nach UT]', 'Angle from BDC (deg)'].map((name) => [
      name,
      under(`${name},bar`, (a) => a - 180, bar),
    ]),
    [
      'an angle before a dead centre that is given',
      under('deg BTDC,bar', (a) => 20 - a, bar),
      { deadCentre: 20 },
    ],
    ...[
      'p [10^5 Pa]',
      'p / 10⁵ Pa',
      'p (x1e5 Pa)',
      'p [0.1 MPa]',
      'p [100 kPa]',
      'p × 10^-5 [Pa]',
      'p [Pa x 10^5]',
      'p (x10^5) [Pa]',
      'p (1500 rpm) [bar]',
      'p (10 bar) [bar]',
      'p (2) [bar]',
      'p 2000/100 [bar]',
      'Pmax10 [bar]',
    ].map((name) => [name, under(`deg,${name}`, angle, bar)]),
    ['a factor in the units row', under('angle,p\ndeg,10^5 Pa', angle, bar)],
    ['tenths of a degree', under('angle [0.1 deg],bar', (a) => 10 * a, bar)],
    [
      'a factor that settles a heading',
      under('deg,p x 10 [bar]', angle, times(10)),
      { factor: 0.1 },
    ],
    [
      'an inverted signal',
      under('CA,Ch1 (mV)', angle, times(-50)),
      { factor: '-0.02', unit: 'bar' },
    ],
    [
      'milliseconds, at their own speed',
      under('t_ms,bar', (a) => a / 9, bar),
      { speed: '1500 rpm' },
    ],
    ['a time with no unit', under('Time,bar', (a) => a / 1440, bar), { angleUnit: 's' }],
    ['an angle with no name beside a time', under('time [s],Fi,bar', (a) => a / 9000, angle, bar)],
    ['an angle beside a lift in mm', under('Fi,x [mm],bar', angle, (a) => Math.min(a, 400), bar)],
    [
      'one headed column that closes its cycle',
      `p [bar]\n${cleanRows.map(([, p]) => p).join('\n')}\n1.131`,
      { cycle: 720 },
    ],
    [
      'one column with decimal commas',
      rewritten('p [bar]', (_, p) => String(p).replace('.', ',')),
      { cycle: '720' },
    ],
    ['headings under a numbered list', `1: warm up\n2: full load\n${cleanText}`],
    ['wide digits', cleanText.replace('1.131', '１．１３１')],
    ['quiet pressures beside it', under('deg,p [bar],p_ex [kPa]', angle, bar, (a) => 100 + a / 9)],
    ['the other end first', under('deg,Crank end [bar],Head end [bar]', angle, times(0.5), bar)],
    [
      'cycles that scatter',
      under('deg,p1 [bar],p2 [bar],p3 [bar]', angle, times(0.95), bar, times(1.05)),
    ],
    ['a legend counted from 0', `% 0: theta (deg)\n% 1: p (bar)\n${cleanRows.join('\n')}`],
    ['Windows-1251', windows1251(new TextDecoder().decode(input('cyrillic-unit.csv')))],
  ])('from %s', async (_, text, options) => {
    const { engine, doubts } = await opened(text, options);
    for (const [a, p] of cleanRows) expect(engine.pressure.at(a) / BAR).toBeCloseTo(p, 9);
    expect(doubts).toEqual([]);
  });

  it('and gives the engine its work and power', async () => {
    const { input: engine, notes } = await opened('time-only.csv');
    const { workPerCycle, power } = evaluate('crank-effort', engine).results;
    expect(workPerCycle.solved).toBeCloseTo(CLEAN_WORK, 0);
    expect(power.solved / 25_997).toBeCloseTo(1, 4);
    expect(notes).toMatch(/turned into crank angle at a steady 240 rpm/);
  });
});

it('a legend names the columns of an indicator diagram', async () => {
  const setup = await opened('legend-pv.txt');
  expect(workOf(setup) / 12_855).toBeCloseTo(1, 3);
  expect(setup.doubts).toEqual([]);
});

describe('part of a cycle is filled', () => {
  it.each([
    'closed-part.csv',
    'one-turn-of-four-strokes.csv',
    'part-435-degrees.csv',
    'closed-part-uneven.csv',
    repeated,
  ])('%#', async (file) => {
    const setup = await opened(file, filled);
    expect(Math.abs(workOf(setup) / CLEAN_WORK - 1)).toBeLessThan(0.02);
    expect([setup.engine.pressure.period, setup.engine.pressure.at(300), setup.doubts]).toEqual([
      720,
      BAR,
      [],
    ]);
  });

  it('and so are the two strokes that a loop leaves out', async () => {
    const loop = `Volume [L],bar\n${steps(180, 535, 5)
      .map((a) => [2 - Math.cos((a * Math.PI) / 180), firing(a)])
      .join('\n')}`;
    const [half, whole] = [await opened(loop), await opened(loop, filled)];
    expect(half.doubts.join()).toMatch(/read as a two-stroke/);
    expect(workOf(whole)).toBeCloseTo(workOf(half), 6);
    expect([whole.engine.pressure.period, whole.engine.pressure.at(0, 0), whole.doubts]).toEqual([
      720,
      BAR,
      [],
    ]);
  });
});

describe('a question is asked', () => {
  const columns = /Give "column", to choose from: column 2, .*column 3/;
  it.each([
    ['loads.csv', {}, /"column".*"Load 25% \[bar\]".*"Load 50% \[bar\]".*"Load 100% \[bar\]"/],
    ['speeds.csv', {}, /"column".*"1000 rpm".*"2000 rpm".*"3000 rpm"/],
    [under('deg,Run 1 [bar],Run 2 [bar]', angle, bar, times(1.01)), {}, columns],
    [under('deg,p1 [bar],p2 [bar],p3 [bar]', angle, bar, times(1.3), times(1.6)), {}, columns],
    [under('deg,Pump [bar],Sensor [bar]', angle, times(5), bar), {}, columns],
    ['closed-part-uneven.csv', {}, /part of a 720° cycle.*"fill"/],
    ['closed-part.csv', {}, /part of a.*"fill"/],
    ['closed-part.csv', { fill: '1 bar' }, /"fill" needs "cycle"/],
    ['part-435-degrees.csv', {}, /^(?!.*360).*part of a 720° cycle.*"fill"/],
    ['two-blocks.csv', {}, /row 17: the angle goes back from 120° to -255°/],
    [repeated, {}, /row 21: the angle goes back.*"fill"/],
    ['volts.csv', {}, /in volts. Give "factor"/],
    ['volts.csv', { unit: 'bar', overrideUnit: true }, /in volts. Give "factor"/],
    [under('deg,p_mV', angle, bar), inBar, /in mV. Give "factor"/],
    [
      under('deg,p x 10 [bar]', angle, bar),
      {},
      /two things. Give "factor" to multiply by: 10 or 0.1/,
    ],
    [
      under('deg,p (10 bar)', angle, bar),
      {},
      /two things. Give "factor" to multiply by: 10 or 1\./,
    ],
    ['time-volts-encoder.csv', {}, /a record against time/],
    ['time-only.csv', { speed: '60 rpm' }, /only part of.*time at 60 rpm/],
    [under('Time,bar', (a) => a / 1440, bar), {}, /against time.*Give "angleUnit"/],
    ['one-column.txt', inBar, /give "cycle"/],
    [cleanText, { factor: 0 }, /"factor" of zero/],
    [cleanText, { fill: 1, cycle: 720 }, /"fill": 1 needs a unit/],
    [cleanText, { between: 'curved' }, /smooth or straight/],
    ['legend-pv.txt', { deadCentre: 5 }, /against crank angle/],
  ])('%#: %j %s', async (file, options, message) => {
    await expect(opened(file, options)).rejects.toThrow(message);
  });
});

describe('a doubt becomes a warning, and outlasts saving', () => {
  const loadSteps = [
    'deg,bar',
    ...steps(0, 2155, 5).map((a) => [a, firing(a) * (1 + Math.floor(a / 720))]),
  ].join('\n');
  it.each([
    ['tdc-at-180.csv', {}, /^pressure: its peak is near outer dead centre.*"deadCentre"/],
    [cleanText, { deadCentre: -90 }, /peak is 105° from inner dead centre/],
    [cleanText, { deadCentre: 30 }, /negative work/],
    ['motored-first.csv', { column: 2 }, /almost no work/],
    ['one-turn-of-four-strokes.csv', {}, /read as a two-stroke.*"cycle" to 720.*"fill"/],
    ['part-435-degrees.csv', { cycle: 360 }, /only the first 360° were used/],
    [cleanText, { cycle: 360 }, /2 cycles that were averaged differ/],
    [loadSteps, {}, /3 cycles that were averaged differ/],
    [
      under('deg,Cycle 1,Cycle 2', angle, bar, times(2)),
      inBar,
      /2 cycles that were averaged differ/,
    ],
    [under('deg,Cyl 1,Cyl 2', angle, bar, (a) => firing(a + 360)), inBar, /could be column 3/],
    [under('deg,Fuel pressure [bar]', angle, bar), {}, /not headed as a firing cylinder's/],
    [cleanText.replace('bar', 'Pa'), {}, /1.13 Pa to 45.1 Pa.*"unit" and "factor"/],
    [under('deg,bar abs', angle, (_, p) => p - 2), {}, /absolute, but goes below zero/],
    [steps(0, 2155, 5).map(firing).join('\n'), { unit: 'bar', cycle: 720 }, /3 peaks in one cycle/],
    [
      rewritten('deg,bar', (a, p) => (a > 30 && a < 150 ? '' : `${a},${p}`)),
      {},
      /no rows between 30° and 150°/,
    ],
  ])('%#: %j %s', async (file, options, warning) => {
    expect((await opened(file, options)).doubts.join('\n')).toMatch(warning);
  });

  it('and goes once it is answered', async () => {
    expect((await opened('one-turn-of-four-strokes.csv', { cycle: 360 })).doubts).toEqual([]);
  });

  it('by the end of the cylinder that it is in', async () => {
    expect((await opened('tdc-at-180.csv', {}, 'crankEndPressure')).doubts).toEqual([]);
    expect((await opened(cleanText, {}, 'crankEndPressure')).doubts.join()).toMatch(
      /near inner dead centre/,
    );
  });

  it('for inline rows too, which take the same adjustments', () => {
    const rows = cleanRows.map(([a, p]) => [a + 180, p / 10]);
    const read = (table) => setUp('crank-effort', { pressure: { rows, unit: 'bar', ...table } });
    expect(read({}).doubts.join()).toMatch(/"deadCentre"/);
    const { engine, doubts } = read({ deadCentre: 180, factor: 10, between: 'straight' });
    expect(engine.pressure.at(365) / BAR).toBeCloseTo((2 * 32.006 + 45.1) / 3, 9);
    expect(doubts).toEqual([]);
  });

  it('but no preset has one', () => {
    for (const construction of constructions()) {
      for (const { engine } of construction.presets ?? [])
        expect(setUp(construction, engine).doubts).toEqual([]);
    }
  });
});

describe('an absolute pressure', () => {
  it('in a file has one atmosphere under the piston', async () => {
    const { engine, doubts, notes } = await opened('absolute.csv');
    expect(engine.pressure.at(90) * AREA).toBeCloseTo(5903, 0);
    expect(doubts.join()).toMatch(/absolute, so one atmosphere.*crankEndPressure/);
    expect(notes).toMatch(/It is absolute/);
  });

  it.each([
    'p_abs [bar]',
    'p_abs',
    'Absolute pressure (bar)',
    'p [bara]',
    'p (bar abs.)',
    'p [bar(a)]',
  ])('is known by the heading %s', async (name) => {
    const { engine } = await opened(under(`deg,${name}`, angle, bar), inBar);
    expect(engine.pressure.at(375)).toBeCloseTo(45.1 * BAR - 101_325, 6);
  });

  const rows = (unit) => steps(0, 270, 90).map((a) => [a, `10 ${unit}`]);
  it.each([
    ['10 bar abs', undefined, 898_675, 0, /one atmosphere/],
    ['100 psia', undefined, 588_150.729, 0, /one atmosphere/],
    [rows('bar abs'), undefined, 898_675, 0, /one atmosphere/],
    ['2 bar gauge', undefined, 200_000, 0, /^$/],
    ['10 bar abs', '2 bar abs', 898_675, 98_675, /^$/],
    ['10 bar abs', '2 barg', 898_675, 200_000, /^$/],
    ['10 bar abs', '2 bar', 898_675, 98_675, /^crankEndPressure: it was taken as absolute/],
    [undefined, '0.2 bar abs', 0, -81_325, /one atmosphere.*Give pressure/],
  ])('%j against %j', (pressure, crankEndPressure, head, crank, warning) => {
    const { engine, doubts } = setUp('crank-effort', { pressure, crankEndPressure });
    expect(engine.pressure.at(40)).toBeCloseTo(head, 2);
    expect([engine.crankEndPressure.least, engine.crankEndPressure.at(40)]).toEqual([crank, crank]);
    expect(doubts.join()).toMatch(warning);
  });

  it('takes a gauge fill to its own datum, and is read once', () => {
    const part = cleanRows.slice(12, 36);
    const pressure = { rows: part, unit: 'bar abs', cycle: 720, fill: '0 bar gauge' };
    const read = () => setUp('crank-effort', { pressure }).engine.pressure;
    expect(read().at(20)).toBe(0);
    expect(read()).toBe(read());
  });
});

describe('the command', () => {
  const problem = (...set) => readProblem({ positionals: ['crank-effort'], flags: { set } });

  it('turns time into angle at the default speed, if it is given none', async () => {
    const { engine } = await problem('pressure=tests/fixtures/inputs/time-only.csv');
    expect(workOf(setUp('crank-effort', engine))).toBeCloseTo(CLEAN_WORK, 0);
  });

  it('tells a quantity from a missing file', async () => {
    expect((await problem('pressure=100 lb/sq.in')).engine.pressure).toBe('100 lb/sq.in');
    expect((await problem('pressure=7 kp/sq.yd')).engine.pressure).toBe('7 kp/sq.yd');
    await expect(problem('pressure=1500rpm.csv')).rejects.toThrow(/no such file/);
  });
});
