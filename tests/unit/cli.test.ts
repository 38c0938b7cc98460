import {
  copyFileSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { main } from '../../src/cli/main.ts';
import { constructions, evaluate, register } from '../../src/index.ts';
import { findConstruction } from '../../src/definition/registry.ts';

const TRACE = 'tests/fixtures/pressure/clean.csv';
const folder = mkdtempSync(join(tmpdir(), 'crankpin-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string | Buffer): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Runs the words of `line`, and then the arguments that may hold spaces. */
async function crankpin(line: string, ...more: string[]) {
  const seen = { stdout: '', stderr: '' };
  const stream = (name: keyof typeof seen) => ({ write: (text: string) => (seen[name] += text) });
  const argv = [...line.split(' ').filter(Boolean), ...more];
  const status = await main(argv, { stdout: stream('stdout'), stderr: stream('stderr') });
  return { status, ...seen };
}

async function json(line: string, ...more: string[]) {
  const { stdout, stderr } = await crankpin(line, ...more, '--format=json');
  expect(stderr).toBe('');
  expect(stdout).not.toMatch(/null|NaN/);
  return JSON.parse(stdout);
}

describe('help and list', () => {
  it.each(['list', 'table', 'verify', 'draw', 'pencil'])('%s has help', async (name) => {
    expect(await crankpin(`${name} --help`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Usage: crankpin ${name}`),
    });
    expect((await crankpin('--help')).stdout).toContain(`  ${name} `);
  });

  it('gives the version', async () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect((await crankpin('--version')).stdout).toBe(`${version}\n`);
  });

  it('lists every construction, and the parts of one', async () => {
    const names = constructions().map(({ name }) => name);
    expect((await crankpin('list')).stdout.match(/^\S+/gm)).toEqual(names);
    expect((await crankpin('list klein')).stdout).toMatch(/pistonVelocity .* m\/s/);
    expect((await json('list')).constructions).toHaveLength(names.length);
  });
});

describe('table', () => {
  it('gives the library’s results, and says what was assumed and unused', async () => {
    const table = await json(
      'table inertia --set rod-mass=50kg --set centreOfMass=10in --set bore=3in --at -30,90',
    );
    const engine = { rodMass: '50 kg', centreOfMass: '10 in' };
    expect(table.rows[0]).toMatchObject({
      angle: 330,
      results: evaluate('inertia', engine, { angle: 330 }).results,
    });
    expect(table.rows[1].results.s).toEqual({
      constructed: 'Infinity',
      solved: 'Infinity',
      unit: 'm',
    });
    expect(table).toMatchObject({
      assumed: ['crank', 'rod', 'speed', 'gyration'],
      unused: ['bore'],
    });
  });

  it('chooses its angles', async () => {
    const angles = async (line: string) =>
      (await json(line)).rows.map((row: { angle: number }) => row.angle);
    expect(await angles('table klein --step 120')).toEqual([0, 120, 240]);
    expect(await angles('table klein --set angle=20')).toEqual([20]);
    expect(await angles('table balance-symmetric --at 10,20')).toEqual([0]);
  });

  it('keeps remarks out of CSV', async () => {
    const { stdout, stderr } = await crankpin(
      'table klein --at 0,30 --format csv --units imperial',
    );
    expect(stdout.trim().split('\n')).toHaveLength(3);
    expect(stdout).toContain('pistonVelocity constructed (ft/s)');
    expect(stderr).toContain('Assumed from the default engine: crank = 9 in');
  });

  it('sets lists, their parts, inline tables and presets', async () => {
    const twin = JSON.stringify(
      [0, 1].map((n) => ({ mass: '1 kg', angle: 0, position: `${n} m` })),
    );
    const force = async (more: string) =>
      (await json(`table balance --at 0 ${more} --set`, `cranks=${twin}`)).rows[0].results
        .primaryForce.solved;
    expect(await force('')).toBeGreaterThan(100);
    expect(await force('--set cranks.1.angle=180')).toBeCloseTo(0);
    const speed = 'speed={"unit":"rpm","rows":[[0,240],[90,246],[180,240],[270,234]]}';
    expect((await json(`table inertia --at 0 --set ${speed}`)).assumed).not.toContain('speed');
    expect((await json('table crank-effort --at 0 --preset car')).assumed).toEqual([]);
  });
});

describe('engine files', () => {
  const text = '{ "crank": "8 in", "angle": "20°", "speed": "20 rad/s" }';

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', Buffer.from(text, 'latin1')],
  ])('are read in %s', async (_, bytes) => {
    const { rows } = await json('table klein --at 20', file('encoded.json', bytes));
    expect(rows[0].results).toEqual(evaluate('klein', JSON.parse(text)).results);
  });

  it('find a table beside them, where --set finds one in the working folder', async () => {
    copyFileSync(TRACE, join(folder, 'beside.csv'));
    const engine = file('traced.json', '{ "pressure": { "file": "beside.csv" } }');
    const beside = await json('table crank-effort --at 380', engine);
    const typed = await json(
      `table crank-effort --at 380 --set pressure=${TRACE} --set pressure.column=2`,
      engine,
    );
    expect(beside.notes[0]).toMatch(/^pressure: beside.csv: .*720°/);
    expect(typed.notes[0]).toContain(TRACE);
    expect(typed.rows).toEqual(beside.rows);
  });

  it('give a saved construction and units as defaults only', async () => {
    const saved = file('saved.json', '{ "construction": "klein", "units": "imperial" }');
    expect((await json('table --at 0', saved)).rows[0].results.pistonVelocity.unit).toBe('ft/s');
    expect((await json('table inertia --at 0 --units si', saved)).rows[0].results.v.unit).toBe(
      'm/s',
    );
  });
});

describe('verify', () => {
  it('checks every construction for an engine file alone', async () => {
    const report = await json('verify --step 45', file('all.json', '{ "crank": "8 in" }'));
    expect(report).toMatchObject({ ok: true, unused: [] });
    expect(report.constructions).toHaveLength(constructions().length);
  });

  it('passes over a sheet that cannot take an engine which others accept', async () => {
    const masses = [{ mass: '2 kg', radius: '0.1 m', angle: 30, position: '0.2 m' }];
    const report = await json('verify --at 30', file('rotor.json', JSON.stringify({ masses })));
    expect(report).toMatchObject({
      ok: true,
      notes: [expect.stringMatching(/^balance-unknowns was passed over.*too few unknowns/)],
    });
  });

  it('covers the cycle in JSON', async () => {
    const [klein] = (await json('verify klein')).constructions;
    expect(klein.results.pistonVelocity.errors).toHaveLength(3600);
    expect(klein).toMatchObject({
      points: { fail: 0, unchecked: 0 },
      worstPoint: { kind: 'point' },
    });
  });

  it('exits with 1 and names the first wrong point when the two disagree', async () => {
    const klein = findConstruction('klein');
    onTestFinished(() => register(klein));
    register({
      ...klein,
      predict: (engine, sizes, angle) => klein.predict(engine, sizes, angle + 1),
    });
    const { status, stdout } = await crankpin('verify klein --at 40');
    expect(status).toBe(1);
    expect(stdout).toMatch(/First failure: point A \(mechanism, step 1\) at 40°/);
    expect((await crankpin('table klein')).status).toBe(1);
    expect((await crankpin('draw klein --out', join(folder, 'wrong.svg'))).status).toBe(1);
  });
});

describe('draw', () => {
  it.each([
    ['sheet.SVG', '--paper a3 --worksheet --at -10', /width="(420|297)mm"[^]*Worksheet[^]*350°/],
    ['sheet.tex', '--figures curves', /\\begin\{tikzpicture\}/],
    ['sheet.csv', '--at 0,30', /^Problem 4\nangle \(deg\),s constructed.*\n0,.*\n30,/],
  ])('writes %s', async (name, flags, content) => {
    const out = join(folder, name);
    expect(
      (await crankpin(`draw inertia ${flags} --title`, 'Problem 4', '--out', out)).status,
    ).toBe(0);
    expect(readFileSync(out, 'utf8')).toMatch(content);
  });

  it('does not write over an input', async () => {
    const trace = file('kept.csv', readFileSync(TRACE));
    const { stderr } = await crankpin(
      'draw crank-effort --set',
      `pressure=${trace}`,
      '--out',
      trace,
    );
    expect(stderr).toContain('is one of the inputs');
    expect(readFileSync(trace)).toEqual(readFileSync(TRACE));
  });
});

describe('pencil', () => {
  const line = 'pencil inertia --at 50 --runs 60';

  it('gives a band that follows the seed', async () => {
    const band = async (seed: number) => (await json(`${line} --seed ${seed}`)).rows[0].results.v;
    const { low, exact, high } = await band(1);
    expect(low < exact && exact < high).toBe(true);
    expect((await band(1)).low).toBe(low);
    expect((await band(2)).low).not.toBe(low);
    expect((await crankpin(`${line} --format csv`)).stdout).toContain('v low (m/s)');
  });

  it('checks measured values, typed or in a file', async () => {
    expect((await crankpin(`${line} --measured`, 'v=5.43 m/s,k=1.32 m')).status).toBe(0);
    const { status, stdout } = await crankpin(
      `${line} --measured`,
      file('mine.csv', 'k (m),v (m/s)\n1.32,4\n'),
    );
    expect(status).toBe(1);
    expect(stdout).toMatch(/first outside its band is v at 50°\. Look again at step \d/);
  });
});

describe('bad input', () => {
  const huge = file('huge.json', '');
  truncateSync(huge, 51 * 2 ** 20);

  it.each([
    ['', [], 'Usage: crankpin'],
    ['tabel', [], 'Did you mean "table"?'],
    ['table', [], 'Name a construction'],
    ['table inertai', [], 'Did you mean "inertia"?'],
    ['table inertia --fromat csv', [], 'Did you mean "--format"?'],
    ['table inertia --format xml', [], 'Choose from: text, csv, json.'],
    ['table inertia --at', [], '--at: it needs a value'],
    ['table inertia --at 0,,30', [], '--at: "" is not an angle'],
    ['table inertia --at 0 --step 5', [], 'not both'],
    ['table inertia --step 0.00001', [], 'the limit is from 1 to 100,000'],
    ['table inertia crank=9in', [], 'its own --set'],
    ['table inertia --set crank', [], 'is not name=value'],
    ['table inertia --set crank=9', [], 'crank: 9 needs a unit'],
    ['table inertia --set rod=8in', [], 'rod: '],
    ['table inertia --set crnak=9in', [], 'Did you mean "crank"?'],
    ['table inertia --set __proto__.crank=9in', [], 'there is no such parameter'],
    ['table inertia --set crank.size=9in', [], 'it has no part "size"'],
    ['table balance --set cranks.9.angle=9', [], 'cranks: it has no entry "9"'],
    ['table balance --set cranks=[{', [], 'not valid JSON'],
    ['table crank-effort --set pressure=none.csv', [], 'pressure: none.csv cannot be read'],
    ['table crank-effort --preset engine', [], 'could mean more than one'],
    ['table inertia none.json', [], 'none.json cannot be read: there is no such file'],
    ['table inertia', [folder], 'it is a folder'],
    ['table inertia', [huge], 'huge.json: it is larger than the limit of 50 MB'],
    ['table inertia', [file('deep.json', '['.repeat(99))], 'deep.json is nested too deeply'],
    ['table inertia', [file('torn.json', '{\n"crank": "9 in",\nrod}')], 'torn.json, line 3'],
    ['verify --set rod=8in', [], 'too short'],
    ['draw inertia', [], '--out: say where'],
    ['draw inertia --out sheet.png', [], 'Use .pdf, .svg, .tex, .tikz, .csv.'],
    ['draw inertia --at 1,2 --out sheet.svg', [], 'one crank angle'],
    ['draw inertia --worksheet --out sheet.csv', [], 'does not apply to a table'],
    ['draw inertia --out', [join(folder, 'none', 'sheet.svg')], 'cannot be written'],
    ['pencil inertia --runs many', [], 'runs: "many" is not a whole number'],
    ['pencil inertia --measured none.csv', [], 'none.csv cannot be read'],
  ])('%s %j', async (line, more, message) => {
    const { status, stdout, stderr } = await crankpin(line, ...more);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  });
});
