import { describe, expect, it } from 'vitest';
import { main } from '../../src/cli/main.ts';
import { givensOf } from '../../src/export/givens.ts';
import { constructions, evaluate, sweep } from '../../src/index.ts';
import { laidOver } from '../../src/input/wordings.ts';
import { Session } from '../../src/session/session.ts';
import { setUp } from '../../src/setup/setup.ts';

const ENGINE = {
  crank: '0.1 m',
  rod: '0.45 m',
  centreOfMass: '0.15 m',
  gyration: '0.2 m',
  rodMass: '10 kg',
  speed: '300 rpm',
  bore: '0.2 m',
  pressure: '1 MPa',
  angle: 90,
};
const without = (name, more) => ({ ...ENGINE, [name]: undefined, ...more });
/** At 90°, by Pythagoras. */
const TRAVEL = 0.55 - Math.sqrt(0.45 ** 2 - 0.1 ** 2);
const period = (arm) => `${2 * Math.PI * Math.sqrt((arm ** 2 + 0.04) / (9.80665 * arm))} s`;

const WORDINGS = [
  ['crank', { stroke: '200 mm' }],
  ['rod', { rodRatio: 4.5 }],
  ['centreOfMass', { centreFromSmallEnd: '0.3 m' }],
  ['gyration', { rodInertia: '0.4 kg m²' }],
  ['gyration', { pendulumPeriod: period(0.3) }],
  ['gyration', { pendulumPeriod: period(0.33), pendulumArm: '0.33 m' }],
  ['angle', { pistonTravel: `${TRAVEL} m` }],
  ['pressure', { load: `${Math.PI * 10} kN` }],
];

describe('a book’s wording', () => {
  const usual = evaluate('forces', ENGINE).results;

  it.each([...WORDINGS, ['rodMass', { rodMass: '98.0665 N' }]])(
    'gives the results of %s, from %j',
    (name, worded) => {
      const { results, assumed, unused } = evaluate('forces', without(name, worded));
      for (const [result, { constructed }] of Object.entries(usual))
        expect(results[result].constructed, result).toBeCloseTo(constructed, 6);
      expect(assumed).not.toContain(name);
      expect(unused).toEqual([]);
    },
  );

  it.each(WORDINGS)('is refused beside %s, and converts back', (name, worded) => {
    const [other] = Object.keys(worded);
    expect(() => evaluate('forces', { ...ENGINE, ...worded })).toThrow(
      `${other}: it says the same thing as ${name as string}`,
    );
    const { engine, construction } = setUp('forces', without(name, worded));
    const back = construction.parameters[other].fromUsual(
      engine[name].least ?? engine[name],
      engine,
    );
    expect(back).toBeCloseTo(engine[other], 8);
  });

  it('is offered on every sheet that takes a crank and a rod', () => {
    const sheets = constructions().filter(({ parameters }) => parameters.crank && parameters.rod);
    expect(sheets.length).toBeGreaterThan(7);
    for (const sheet of sheets) {
      const { engine } = setUp(sheet, { stroke: '10 in', rodRatio: 5 });
      expect([engine.crank, engine.rod], sheet.name).toEqual([0.127, 0.635]);
    }
  });

  it.each([
    [{ rodRatio: 0.9 }, /^rodRatio: .*too short/],
    [{ rodRatio: 0.9, pistonTravel: '1 in' }, /^rodRatio: .*too short/],
    [{ centreFromSmallEnd: '37 in' }, /^centreFromSmallEnd: .*beyond the crank pin/],
    [{ rodInertia: '1 kg*m^2', rodMass: 0 }, /^rodInertia: .*no mass/],
    [{ pendulumPeriod: '1 s' }, /^pendulumPeriod: .*least period is 1.567 s/],
    [{ pendulumPeriod: '2 s', centreOfMass: '36 in' }, /^pendulumPeriod: .*hangs from G/],
    [{ pendulumPeriod: '2 s', rodInertia: 0 }, /^pendulumPeriod: .*same thing as rodInertia/],
    [{ pistonTravel: '19 in' }, /^pistonTravel: .*stroke/],
    [{ stroke: '3 kg' }, /^stroke: .*length/],
  ])('refuses %j', (engine, message) => expect(() => setUp('forces', engine)).toThrow(message));

  it('puts the piston where its travel says, with an offset and at the dead centres', () => {
    const angleAt = (pistonTravel, offset = 0) => setUp('klein', { pistonTravel, offset }).angle;
    expect([angleAt(0), angleAt('18 in')]).toEqual([0, 180]);
    expect(angleAt(0, '4 in')).toBeCloseTo((Math.asin(4 / 45) * 180) / Math.PI, 10);
    const engine = { pistonTravel: '5 in', offset: '-4 in' };
    const B = evaluate('klein', engine).points.find(({ name }) => name === 'B').constructed;
    const inches = (B[0] * setUp('klein', engine).sizes.length) / 0.0254;
    expect(Math.sqrt(45 ** 2 - 16) - inches).toBeCloseTo(5, 9);
    expect(sweep('klein', engine).rows).toHaveLength(1);
    expect(sweep('klein', engine, { step: 90 }).rows).toHaveLength(4);
  });

  it('shows each conversion among the givens', () => {
    const engine = without('crank', { stroke: '200 mm', rodMass: '10 kgf' });
    const values = givensOf(setUp('forces', engine)).map(
      ({ label, value }) => `${label}: ${value}`,
    );
    expect(values).toContain('Stroke: 200 mm, so r = stroke ÷ 2 = 0.1 m');
    expect(values).toContain('Mass of the rod: 10 kgf, so mass = weight ÷ g = 10 kg');
    const masses = [{ mass: '49.03325 N', radius: '1 m', angle: 0, position: '0.5 m' }];
    expect(givensOf(setUp('balance-weights', { masses })).map(({ value }) => value)).toContain(
      '49.033 N, so mass = weight ÷ g = 5 kg',
    );
  });

  it('warns only of the assumed values that a conversion leaves in play', () => {
    const warned = (engine) =>
      evaluate('forces', engine).warnings.map((line) => line.split(' ')[0]);
    expect(warned(without('pressure', { load: '5 kN', bore: undefined }))).toEqual([]);
    expect(warned(without('gyration', { pendulumPeriod: '1.3 s' }))).toEqual(['pendulumArm']);
  });

  it('displaces the rival of a later value, and what went with it', () => {
    const { parameters } = setUp('forces').construction;
    const swung = { rod: '1 m', pendulumPeriod: '2 s', pendulumArm: '1 m' };
    expect(laidOver(swung, { gyration: 0 }, parameters)).toEqual({ rod: '1 m', gyration: 0 });
    const rivals = { one: { rival: 'other' }, other: {} };
    expect(laidOver({ one: 1 }, { other: 2 }, rivals)).toEqual({ other: 2 });
    expect(laidOver({ other: 2 }, { one: 1 }, rivals)).toEqual({ one: 1 });
  });

  it('gives way to a drag of its grip', () => {
    const session = new Session();
    const engine = { stroke: '200 mm', rodRatio: 4, pistonTravel: '50 mm' };
    session.ask({ construction: 'klein', engine });
    const grip = (name) => session.sheet.setup.plan.grips.find((one) => one.parameter === name);
    const before = session.sheet.angle;
    session.hold();
    session.adjust(grip('crank'), 0.12);
    session.release();
    expect(session.request.engine).toEqual({ crank: '120 mm', rodRatio: 4, pistonTravel: '50 mm' });
    expect(session.sheet.angle).toBeLessThan(before);
    session.adjust(grip('angle'), 200);
    expect(session.request.engine).toEqual({ crank: '120 mm', rodRatio: 4, angle: 200 });
    expect([session.error, session.sheet.angle]).toEqual([undefined, 200]);
  });

  it('displaces a preset’s value on the command line, but not another setting', async () => {
    const run = async (line) => {
      let text = '';
      const stream = { write: (more) => (text += more) };
      return [await main(line.split(' '), { stdout: stream, stderr: stream }), text];
    };
    const table = 'table forces --preset car --set stroke=90mm --set piston-travel=10mm';
    expect(await run(`${table} --set load=5kN`)).toEqual([0, expect.stringContaining('= 45 mm.')]);
    expect(await run(`${table} --set crank=40mm`)).toEqual([
      2,
      expect.stringContaining('same thing'),
    ]);
  });
});
