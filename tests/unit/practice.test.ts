import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { main } from '../../src/cli/main.ts';
import {
  defineConstruction,
  positionOf,
  velocityOf,
  evaluate,
  markWork,
  replayPlan,
  savePlan,
  seededEngine,
  toSvg,
} from '../../src/index.ts';
import { Desk } from '../../src/practice/desk.ts';
import { truthAt } from '../../src/practice/slips.ts';
import { deskFor, found, helpUntil, lastPoint, use } from './practice-support.ts';

const documentOf = (desk, engine = {}) => desk.work.document(engine, desk.hints);
const goal = (desk, letter) => desk.exercise.goals.find((one) => one.letter === letter);

function kleinToN(desk = deskFor('klein')) {
  use(desk, 'Mark', /AB × the perpendicular through C/);
  use(desk, 'Circle', 'A', 'K');
  use(desk, 'Midpoint', 'A', 'B');
  use(desk, 'Circle', lastPoint(desk), 'A');
  use(desk, 'Mark', /radius DA × the circle about A/);
  use(desk, 'Mark', /radius DA × the circle about A/);
  use(desk, 'Join', 'H', 'J');
  use(desk, 'Mark', /HJ × CB/);
  return desk;
}

function placeByEye(desk, letter) {
  const [x, y] = truthAt(desk.exercise, goal(desk, letter), desk.angle);
  desk.take(desk.ways[0]);
  desk.pick(desk.choices.byEye('mechanism', [x, y], 0.05));
  return desk;
}

/** MacGregor's sheet as far as L, with E and F at the lengths given. */
function macGregorToM(E, F) {
  const desk = deskFor('inertia');
  helpUntil(desk, () => found(desk).includes('L'));
  const [e, f] = [E, F].map((ends) => {
    use(desk, 'Carry a length', ...ends, 'curves.A', 'A₀A, to the left');
    return lastPoint(desk);
  });
  use(desk, 'Join', f, 'L');
  use(desk, 'Parallel', `${f}L`, e);
  use(desk, 'Mark', new RegExp(`parallel through ${e}.* × AL`));
  return desk;
}
const [k, s] = [
  ['a', 'c'],
  ['mechanism.A', 'O'],
];

describe('any sound method counts', () => {
  test('the board starts with the givens, and nothing found', () => {
    const desk = deskFor('klein');
    expect(desk.progress).toEqual({ done: 0, total: 6, hints: 0 });
    expect(desk.choices.points('mechanism').map(({ label }) => label)).toEqual(
      expect.arrayContaining(['C', 'A', 'B', 'G']),
    );
    expect(desk.canUndo).toBe(false);
    expect(desk.work.open.map(({ letter }) => letter).join(' ')).toBe('K N g g′ U F');
  });

  test('Klein’s circles give N, with a remark where the paper’s figure fails', () => {
    const desk = kleinToN();
    expect(found(desk)).toEqual(['K', 'N']);
    expect(desk.news.text).toMatch(/found N.*fails at exactly 90° and 270°, as the usual figure/);
  });

  test('Bennett’s steps are accepted for Klein’s N', () => {
    const desk = deskFor('klein');
    use(desk, 'Proportion', /^Crank/, /^Crank/, /^Rod/, 'A', 'AB, to the right');
    const L = lastPoint(desk);
    use(desk, 'Perpendicular', 'AB', L);
    use(desk, 'Mark', new RegExp(`through ${L}.* × CB`));
    const M = lastPoint(desk);
    use(desk, 'Perpendicular', 'CB', M);
    use(desk, 'Mark', new RegExp(`through ${M}.* × AB`));
    use(desk, 'Perpendicular', 'AB', 'Q');
    const news = use(desk, 'Mark', /through Q.* × CB/);
    expect(found(desk)).toEqual(['N']);
    expect(news).not.toMatch(/fails/);
    expect(lastPoint(desk)).toBe('N');
  });

  test('MacGregor’s method reaches T, which keeps its sign, and the work reads the same result', () => {
    const desk = macGregorToM(k, s);
    use(desk, 'Normal', 'M');
    use(desk, 'Mark', /perpendicular through M.* × A₀A/);
    use(desk, 'Carry a length', 'curves.A', 'R', 'curves.A', 'AL, upward');
    expect(desk.work.open).toEqual([]);
    const replayed = replayPlan(JSON.stringify(documentOf(desk)));
    for (const angle of [20, 130, 250]) {
      const [own, sheet] = [replayed, 'inertia'].map(
        (one) => evaluate(one, { angle }).results.inertiaEffort,
      );
      expect(own.constructed).toBeCloseTo(sheet.solved, 2);
    }
    expect(toSvg(replayed, {})).toContain('Draw the normal at M');
  });

  test('k counts in a triangle that is drawn the other way about', () => {
    const desk = deskFor('inertia');
    helpUntil(desk, () => found(desk).includes('O'));
    use(desk, 'Right triangle', 'G', 'O', /^Radius of gyration/, 'b', 'the level line through b');
    expect(found(desk)).toEqual(['O', 'k']);
  });
});

describe('the other tools', () => {
  const reach = (desk, from, to) =>
    desk.work.draft.distance(
      0,
      ...[from, to].map((name) => desk.offers.find(({ label }) => label === name).step),
    );

  test('a mean proportional, a bisector and a typed angle', () => {
    const desk = deskFor('klein', { rod: '36 in' }, true);
    use(desk, 'Mean proportional', /^Crank/, /^Rod/, 'C', 'CB');
    const root = lastPoint(desk);
    use(desk, 'Bisect an angle', 'C', 'B', 'A');
    use(desk, 'Join', 'C', lastPoint(desk));
    expect(use(desk, 'Measure an angle', 'CB', `C${lastPoint(desk)}`)).toMatch(/is 25°/);
    use(desk, 'Set off an angle');
    desk.type('20');
    desk.pick(desk.offers.find(({ label }) => label === 'B'));
    expect(use(desk, 'Measure an angle', 'CB', /from B at 20°/)).toMatch(/is 20°/);
    use(desk, 'Join');
    expect(reach(desk, 'C', root) ** 2).toBeCloseTo(
      reach(desk, 'C', 'A') * reach(desk, 'A', 'B'),
      9,
    );
  });

  test('a reader’s own construction is set and marked like any other', () => {
    const own = defineConstruction({
      name: 'pin',
      title: 'A crank pin',
      parameters: { crank: '3 in', speed: '60 rpm', angle: 40 },
      scales: ({ crank, speed }, round) => ({
        length: round('length', crank),
        velocity: round('velocity', crank * speed),
      }),
      figures: { space: { title: 'Space' }, velocity: { title: 'Velocity' } },
      mechanism: {
        joints: [
          { name: 'P', kind: 'pivot', x: 0, y: 0 },
          { name: 'A', kind: 'crank', from: 'P', length: 'crank' },
        ],
      },
      draw(space) {
        const [P, v] = [space.origin('P'), space.figure('velocity')];
        const crank = space.protractor(P, 'angle');
        space.means(space.carry('A', P, crank, space.scale('crank', 'length')), positionOf('A'));
        space.say('Set out the crank.');
        const [o, V] = [v.origin('o'), v.scale({ rate: 'speed', radius: 'crank' }, 'velocity')];
        const a = v.means(v.carry('a', o, v.perpendicular(crank, o), V), velocityOf('A'));
        v.measure('v', v.span(o, a), { label: 'Speed of A', means: velocityOf('A') });
        v.say('Draw oa square to the crank.');
      },
    });
    const desk = deskFor(own);
    use(desk, 'Perpendicular', 'PA', 'o');
    use(desk, 'Lay off a given', /^Speed times crank/, 'o', /perpendicular.*upward/);
    expect(desk.progress).toEqual({ done: 1, total: 1, hints: 0 });
  });
});

describe('what is wrong is said', () => {
  test('a point placed by eye is refused, even on the very spot', () => {
    const desk = placeByEye(deskFor('klein'), 'N');
    expect(found(desk)).toEqual([]);
    expect(desk.news.text).toMatch(/near N, but it was placed by eye/);
    expect(desk.news.fault.parting).toBeDefined();
  });

  test('a point that is right at one crank angle is told so', () => {
    const desk = deskFor('klein', { angle: 90 });
    use(desk, 'Lay off a given', /^Crank/, 'C', /perpendicular through C, upward/);
    expect(desk.news.text).toMatch(/at K at this crank angle only/);
    expect(found(desk)).toEqual([]);
  });

  test('a typed size is right for these sizes only', () => {
    const desk = deskFor('inertia');
    helpUntil(desk, () => desk.choices.lines('curves').length > 1);
    const { engine } = desk.exercise.trials.setup;
    use(desk, 'Lay off a given');
    desk.type(`${engine.crank * engine.speed.greatest} m/s`);
    for (const label of [/^A$/, /upward/])
      desk.pick(desk.offers.find((one) => one.figure === 'curves' && label.test(one.label)));
    expect(desk.news.text).toMatch(/right for these sizes only, so it is not yet L/);
  });

  test('k and s exchanged', () => {
    expect(macGregorToM(s, k).news.text).toMatch(/is not M yet\. s and k are exchanged/);
  });

  test('the wrong crossing, the wrong way and the wrong edge of the set square', () => {
    const desk = deskFor('inertia');
    helpUntil(desk, () => desk.choices.lines('curves').length > 1);
    use(desk, 'Circle of a given', /speed V/, 'curves.A');
    expect(use(desk, 'Mark', /speed V × the perpendicular.*downward/)).toMatch(/wrong crossing/);
    desk.undo();
    expect(use(desk, 'Lay off a given', /speed V/, 'curves.A', /downward/)).toMatch(/wrong way/);

    const linkage = deskFor('linkage');
    helpUntil(linkage, () => found(linkage).includes('a'));
    use(linkage, 'Perpendicular', 'AB', 'a');
    use(linkage, 'Parallel', /^(QB|BQ)$/, 'o, q');
    expect(use(linkage, 'Mark', /parallel.* × the perpendicular through a/)).toMatch(
      /is not b yet.*is a parallel, where a perpendicular is wanted/,
    );
  });

  test('a length that cannot be read leaves the work alone', () => {
    const desk = deskFor('klein');
    const { work } = desk;
    use(desk, 'Lay off a given');
    desk.type('3 furlongs');
    expect(desk.news.tone).toBe('bad');
    expect(desk.work).toBe(work);
  });
});

describe('help and undo', () => {
  test('three degrees, each counted once', () => {
    const desk = deskFor('klein');
    for (const degree of [1, 1]) desk.help(degree);
    expect(desk.news.text).toMatch(/^Produce the rod to K/);
    desk.help(2);
    expect(desk.news.text).toBe('Point: Mark K where AB cuts the perpendicular through C.');
    expect([desk.way.tool, desk.news.lit.length]).toEqual(['Point', 2]);
    desk.help(3);
    expect(desk.progress).toEqual({ done: 1, total: 6, hints: 3 });
    desk.undo();
    expect(desk.progress.done).toBe(0);
    desk.undo();
    expect(desk.work.draft.calls).toEqual(desk.exercise.start.calls);
    desk.redo();
    expect(desk.progress.done).toBe(1);
  });

  test('a point that help puts off the paper is said to be there', () => {
    const desk = deskFor('klein');
    desk.seek(goal(desk, 'g'));
    helpUntil(desk, () => /lay off the rod/.test(desk.news?.text), 5);
    expect(desk.news.text).toMatch(/off the paper here/);
  });

  test('help goes on from the reader’s own strokes, whichever way they run', () => {
    const desk = kleinToN();
    helpUntil(desk, () => desk.work.open.length === 0, 26);
    expect(desk.work.open).toEqual([]);
    expect(desk.work.draft.calls.filter((call) => call.with[0] === 'K')).toHaveLength(1);
  });
});

describe('a work file is data', () => {
  test('a sheet’s own plan gets full marks, and saved work keeps its own', () => {
    expect(markWork(savePlan('klein'))).toMatchObject({ ok: true, done: 6, total: 6 });
    const desk = kleinToN();
    expect(new Desk(desk.exercise, documentOf(desk).steps).progress.done).toBe(2);
  });

  test('what it says of itself counts for nothing', () => {
    const desk = placeByEye(deskFor('klein'), 'N');
    const work = JSON.parse(JSON.stringify(documentOf(desk)).replaceAll('by eye', 'midpoint'));
    const point = work.steps.findLast((call) => call.do === 'end').with[0];
    work.steps.findLast((call) => call.do === 'macro').with[0].names.result = 'N';
    work.steps.push(
      {
        do: 'means',
        with: [point, { of: 'position', joint: 'C' }, { from: { use: 'mechanism.C' } }],
      },
      { do: 'span', on: 'mechanism', with: [point, point], as: 'f' },
      {
        do: 'measure',
        with: [
          'pistonAcceleration',
          { use: 'f' },
          { label: 'f', scale: 'acceleration', tolerance: 1e9 },
        ],
      },
      { do: 'holdTo', with: ['pistonAcceleration', point] },
    );
    work.practice = { hints: -3, done: 6 };
    expect(markWork(work)).toMatchObject({ ok: false, done: 0, hints: 0 });
    expect(new Desk(desk.exercise, work.steps).work.setup.plan.measures).toEqual([]);
  });

  test.each([
    ['is cut short', (work) => JSON.stringify(work).slice(0, 900), /not valid JSON/],
    [
      'calls no instrument',
      (work) => ({ ...work, steps: [{ do: 'constructor', with: [] }] }),
      /no instrument/,
    ],
    [
      'brings code',
      (work) => ({ ...work, steps: [{ do: 'scale', with: [{ of: { code: 'alert(1)' } }] }] }),
      /no function called/,
    ],
    [
      'uses what is not drawn',
      (work) => ({ ...work, steps: work.steps.slice(1) }),
      /has been drawn/,
    ],
    [
      'is too long',
      (work) => ({ ...work, steps: Array(4001).fill(work.steps.at(-1)) }),
      /limit is 4,000/,
    ],
    [
      'has a huge caption',
      (work) => ({ ...work, steps: [{ do: 'say', with: ['x'.repeat(3000)] }] }),
      /more than 2,000/,
    ],
  ])('one that %s is refused with the cause', (_, spoil, cause) => {
    expect(() => markWork(spoil(documentOf(deskFor('klein'))))).toThrow(cause);
  });
});

describe('the free mode', () => {
  test('measures, traces, and checks what a point is said to mean', () => {
    const desk = deskFor('klein', { rod: '36 in' }, true);
    expect(desk.progress.total).toBe(0);
    expect(use(desk, 'Measure a length', 'A', 'B')).toMatch(/0.9144 m \(lengths\)/);
    expect(use(desk, 'Measure an angle', 'CB', 'CA')).toMatch(/is 50° anticlockwise/);
    use(desk, 'Mark', /AB × the perpendicular through C/);
    const K = lastPoint(desk);
    use(desk, 'Trace', K);
    expect(desk.work.setup.plan.traces).toHaveLength(1);
    expect(use(desk, 'Say what it means', K, 'the velocity of B')).toMatch(
      /stands for the velocity of B, turned a quarter turn clockwise/,
    );
    const engine = { rod: '36 in' };
    expect(markWork(documentOf(desk, engine))).toMatchObject({ ok: true, claims: [{ ok: true }] });
    expect(use(desk, 'Say what it means', K, 'the velocity of G')).toMatch(/does not stand for/);
    expect(markWork(documentOf(desk, engine)).ok).toBe(false);
  });
});

describe('seeds', () => {
  const engine = { stroke: '1 ft 6 in', rod: '36 in', speed: '240 rpm', offset: 0, angle: 30 };

  test('give each student their own givens, in the book’s words', () => {
    const [ada, ben] = ['ada', 'ben'].map((seed) => seededEngine('klein', engine, seed));
    expect(seededEngine('klein', engine, 'ada')).toEqual(ada);
    expect(ada.rod).not.toBe(ben.rod);
    for (const own of [ada, ben]) {
      expect(own).toMatchObject({
        offset: 0,
        angle: 30,
        rod: expect.stringMatching(/^\d\d(\.\d)? in$/),
      });
      expect(Math.abs(parseFloat(own.stroke) / 18 - 1)).toBeLessThan(0.16);
      expect(own.stroke).not.toBe(engine.stroke);
      expect(own.crank).toBeUndefined();
    }
  });
});

describe('the command', () => {
  const folder = mkdtempSync(join(tmpdir(), 'crankpin-practice-'));
  const run = async (...args) => {
    let text = '';
    const stream = { write: (part) => ((text += part), true) };
    return { status: await main(args, { stdout: stream, stderr: stream }), text };
  };

  test('marks and prints a work file', async () => {
    const path = join(folder, 'work.json');
    writeFileSync(path, JSON.stringify(documentOf(placeByEye(kleinToN(), 'g'))));
    const { status, text } = await run('verify', path);
    expect(status).toBe(1);
    expect(text).toMatch(/^klein: 2 of 6 found\n {2}K \(.*\): found\./);
    expect(text).toMatch(/g \(speed of G\): NOT FOUND\. .* placed by eye/);
    const out = join(folder, 'work.svg');
    expect((await run('draw', path, '--out', out)).status).toBe(0);
    expect(readFileSync(out, 'utf8')).toContain('Join H to J.');

    writeFileSync(path, JSON.stringify(savePlan('klein')));
    expect((await run('verify', path)).status).toBe(0);
    writeFileSync(path, JSON.stringify({ ...savePlan('klein'), version: 2 }));
    expect(await run('verify', path)).toMatchObject({
      status: 2,
      text: expect.stringMatching(/work.json.*version/),
    });
  });

  test('writes each student’s worksheet, with answers to match', async () => {
    await run('draw', 'klein', '--seed', 'ada,ben', '--worksheet', '--out', join(folder, 'q.svg'));
    await run('draw', 'klein', '--seed', 'ben', '--at', '50', '--out', join(folder, 'a.csv'));
    const engine = seededEngine('klein', {}, 'ben');
    const worksheet = readFileSync(join(folder, 'q-ben.svg'), 'utf8');
    expect(worksheet).toContain('construction: ben');
    expect(worksheet).toContain(String(parseFloat(engine.speed)));
    const { solved } = evaluate('klein', { ...engine, angle: 50 }).results.pistonVelocity;
    expect(readFileSync(join(folder, 'a.csv'), 'utf8')).toContain(String(solved).slice(0, 7));
  });
});
