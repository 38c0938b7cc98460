import { describe, expect, it } from 'vitest';
import { readSpeed } from '../../../src/input/tables/cyclic.ts';
import {
  MAX_TABLE_BYTES,
  readTable,
  type TableOptions,
} from '../../../src/input/tables/read-table.ts';
import { cleanRows, cleanText, fixture, read, rewritten } from './files.ts';
import { BAR, diagram, firing, steps, trace, widestGap } from './helpers.ts';

const clean = trace({ rows: cleanRows, unit: 'bar' });
const comma = (number: number) => String(number).replace('.', ',');
const inBar = { unit: 'bar' };
type Case = [string, Uint8Array | string, TableOptions?];

describe('a trace is the same curve', () => {
  const samples = Object.entries({
    'clean.csv': {},
    'title-and-time.csv': {},
    'decimal-comma.txt': {},
    'no-header.csv': inBar,
    'megapascals.csv': { unit: 'MPa' },
    'simulator.dat': inBar,
  });
  it.each<Case>([
    ...samples.map(([name, options]): Case => [name, fixture(name), options]),
    ['UTF-8 with a mark', Buffer.from(`\ufeff${cleanText}`)],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${cleanText}`, 'utf16le')],
    ['UTF-16BE without one', Buffer.from(cleanText, 'utf16le').swap16()],
    ['carriage returns', cleanText.replaceAll('\n', '\r')],
    ['comments and a footer', `# rig 2\n${cleanText.replace('\n90,', '\n# note\n90,')}\nMean,4.2`],
    ['a stray quote in a title', `"9 in stroke\n${cleanText}`],
    ['a wrapped heading', rewritten('"Crank\nangle","Pressure\n(bar)"', (a, p) => `${a},${p}`)],
    ['a quoted cell of five lines', `"Run 4\n1,2\n""warm""\n3,4\nend",\n${cleanText}`],
    ['a heading of six lines', rewritten('"Crank\n\n\n\n\nangle",p [bar]', (a, p) => `${a},${p}`)],
    ['a long remark beside a row', cleanText.replace('1.139', '1.139,"a\n1,2\n3,4\n5,6\nb"')],
    ['two stray quotes', `"9 in stroke\n${cleanText}\n"End of run`],
    ['swapped columns', rewritten('p_bar|CA', (a, p) => `${p}|${a}`)],
    ['swapped, nameless columns', rewritten('', (a, p) => `${p},${a}`), inBar],
    ['spaced headings', rewritten('# Crank angle (deg) Pressure (bar)', (a, p) => `${a} ${p}`)],
    ['quoted decimal commas', rewritten('angle,p / bar', (a, p) => `${a},"${comma(p)}"`)],
    ['thousands', rewritten('angle\tPa', (a, p) => `${a}\t${(p * BAR).toLocaleString('en')}`)],
    ['units in the cells', rewritten('', (a, p) => `${a}°;${p} bar`)],
    ['wide brackets', rewritten('angle （deg）,pressure （ｂａｒ）', (a, p) => `${a},${p}`)],
    ['a bare units row', rewritten('a,b\ndeg,bar', (a, p) => `${a},${p}`)],
    ['radians', rewritten('phi [rad],p [bar]', (a, p) => `${(a * Math.PI) / 180},${p}`)],
    ['degrees before dead centre', rewritten('deg BTDC,bar', (a, p) => `${-a},${p}`)],
    ['an inlet pressure first', rewritten('CA,p_intake [bar],p [bar]', (a, p) => `${a},1,${p}`)],
    ['a corrected unit', cleanText.replace('bar', 'psi'), { unit: 'bar', overrideUnit: true }],
  ])('from %s', async (_, data, options) => {
    const { table } = await read(data, options);
    expect(table.cycle).toBe(720);
    expect(widestGap(trace(table), clean)).toBeLessThan(1e-6);
  });
});

describe('the notes', () => {
  it('say what was taken and what was left', async () => {
    const notes = (await read(fixture('decimal-comma.txt'))).notes.join('\n');
    expect(notes).toMatch(/Windows-1252 text, with tabs/);
    expect(notes).toMatch(/pressure is column 2, "p_Zylinder \[bar\]", in bar/);
    expect(notes).toMatch(/Not used: column 3, "p_Saugrohr/);
    expect(notes).toMatch(/45\.1 bar at 375°/);
  });
});

describe('options', () => {
  it.each(['p_saugrohr', 3])('choose the column %s', async (column) => {
    expect((await read(fixture('decimal-comma.txt'), { column })).table.rows[0]).toEqual([0, 0.98]);
  });

  it('settle a comma that could mean two things', async () => {
    const text = rewritten('deg\tbar', (a, p) => `${a}\t${p.toFixed(3).replace('.', ',')}`);
    await expect(read(text)).rejects.toThrow(/row 2: the comma in "1,131" could mark/);
    expect((await read(text, { decimal: 'comma' })).table.rows).toEqual(cleanRows);
  });
});

describe('several cycles', () => {
  const cycles = steps(1, 60, 1);
  const columns = [
    ['deg', ...cycles.map((k) => `Cycle ${k} [bar]`)].join(),
    ...steps(0, 719, 1).map((angle) => [angle, ...cycles.map((k) => firing(angle) + k)].join()),
  ].join('\n');
  const rows = [
    'deg,bar',
    ...steps(0, 2159, 1).map((a) => `${a},${firing(a) + Math.floor(a / 720)}`),
  ];

  it.each<[string, string, TableOptions, number, RegExp]>([
    ['60 columns are averaged', columns, {}, 75.5, /average of 60 cycles/],
    ['one column is picked', columns, { pick: 7 }, 52, /"Cycle 7 \[bar\]"/],
    ['three in a row are averaged', rows.join('\n'), {}, 46, /3 cycles.*averaged/],
    ['one of three is picked', rows.join('\n'), { pick: 3 }, 47, /Cycle 3 of 3/],
  ])('%s', async (_, text, options, peak, note) => {
    const { table, notes } = await read(text, options);
    expect(trace(table).at(375) / BAR).toBeCloseTo(peak, 10);
    expect(notes.join(' ')).toMatch(note);
  });

  it('are not confused with several cylinders', async () => {
    const text = rewritten('deg,p1,p2,p3', (a, p) =>
      [a, p, firing(a + 240), firing(a + 480)].join(),
    );
    expect((await read(text, inBar)).table.rows).toEqual(cleanRows);
  });
});

describe('other tables', () => {
  it('keeps all of 7,200 rows', async () => {
    const rows = steps(-360, 359.9, 0.1).map((angle) => `${angle.toFixed(1)};${firing(angle)}`);
    const curve = trace((await read(rows.join('\r\n'), inBar)).table);
    expect([curve.points, curve.at(375)]).toEqual([7200, 45 * BAR]);
  });

  it('keeps a cycle that ends in a wide step whole', async () => {
    const { table } = await read('deg,bar\n0,8\n30,8\n90,4\n180,1\n360,8');
    expect([trace(table).points, trace(table).at(90)]).toEqual([4, 4 * BAR]);
  });

  it('reads an indicator diagram, and asks when one has no headings', async () => {
    const loop = '0,8\n3,8\n10,2\n10,1\n2,1\n0,3';
    const { table } = await read(`Travel (in),Pressure (bar)\n${loop}`);
    expect(diagram(table).at(0, 0.3)).toBe(8 * BAR);
    await expect(read(loop, inBar)).rejects.toThrow(/set "against"/);
    expect((await read(loop, { ...inBar, against: 'travel' })).table).toEqual(table);
  });

  it('reads a speed', async () => {
    const data = 'angle,speed (rpm)\n0,60\n90,66\n180,60\n270,54';
    const { table } = await readTable({ name: 'speed.csv', data }, { quantity: 'speed' });
    expect(readSpeed(table, 'speed').at(180)).toBeCloseTo(2 * Math.PI, 12);
  });
});

describe('a refusal names the file, the row and the cause', () => {
  it.each<[RegExp, Uint8Array | string, TableOptions?]>([
    [/, row 1: .*has no unit/, fixture('no-header.csv')],
    [/, row 1: .*"Pcyl".*has no unit/, fixture('simulator.dat')],
    [/, row 1: .*"mmHg".*not a known unit/, cleanText.replace('bar', 'mmHg')],
    [/, row 1: .*in bar, but "unit" is MPa/, cleanText, { unit: 'MPa' }],
    [/, row 1: .*no column of numbers "presure". Did you/, cleanText, { column: 'presure' }],
    [/, row 6: "high" is not a number/, `\n\n${cleanText.replace('1.139', 'high')}`],
    [/, row 2: "n\/a" is not a number/, cleanText.replace('1.131', 'n/a')],
    [/, row 2: "zero" is not a number/, cleanText.replace('\n0,', '\nzero,')],
    [/, row 4: "overload" is not a number/, cleanText.replace('\n30,', '\noverload\n30,')],
    [/, row 4: a number is missing/, cleanText.replace('1.139', '')],
    [/, row 4: "1e999" is too large/, cleanText.replace('1.139', '1e999')],
    [/, row 4: it has more numbers/, cleanText.replace('1.139', '1,139')],
    [/, row 35: .*only part of a 720° cycle/, cleanText.split('\n').slice(0, 35).join('\n')],
    [/, row 1: no column is headed as crank angle/, cleanText.replace('angle [deg]', 'Temp [K]')],
    [/, row 2: a number is missing/, cleanText.replace('1.131', '')],
    [/, row 1: "NaN" is not a number/, cleanRows.join('\n').replace('0', 'NaN'), inBar],
    [/, row 1: its commas could mark decimals/, cleanRows.join('\n').replaceAll('.', ','), inBar],
    [/, row 25: .*only part of a 720° cycle/, cleanText.split('\n').slice(0, 25).join('\n')],
    [
      /, row 5: there are no rows between/,
      'deg,bar\n180,1\n360,2\n540,3\n630,4',
      { ...inBar, cycle: 360, pick: 2 },
    ],
    [/: there is no cycle 2/, cleanText, { pick: 2 }],
    [/: it is empty/, ' \n'],
    [/: it does not have two columns/, '1\n2\n3'],
    [/: it is neither text nor/, Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 1, 2, 3, 4)],
    [/: it is larger than the limit of 50 MB/, new Uint8Array(MAX_TABLE_BYTES + 1)],
    [/: it has more rows than the limit/, '1,1\n'.repeat(2 ** 20 + 1)],
    [/, row 1: the line is longer than the limit/, '1,'.repeat(1e6)],
    [/, row 1: it has more columns than the limit/, '1,'.repeat(3000)],
  ])('%s', async (message, data, options = {}) => {
    await expect(read(data, options)).rejects.toThrow(new RegExp(`^trace.csv${message.source}`));
  });
});
