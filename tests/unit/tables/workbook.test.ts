import { describe, expect, it } from 'vitest';
import type { TableOptions } from '../../../src/input/tables/read-table.ts';
import { cleanRows, input, read, sheetXml, workbook } from './files.ts';

const heading = [['Run 4'], [], ['Angle', 'Pressure'], ['deg', 'bar']];
const book = workbook({
  Cover: sheetXml([['Bore', 80, 90]]),
  Full: sheetXml([...heading, ...cleanRows]),
  Faulty: sheetXml([...heading, ...cleanRows.slice(0, 5), [75, 'lost'], ...cleanRows.slice(6)]),
});

describe('a workbook', () => {
  it('is read from the first sheet with a trace', async () => {
    const { table, notes, survey } = await read(book);
    expect([table.rows, table.unit]).toEqual([cleanRows, 'bar']);
    expect(survey.sheets).toEqual(['Cover', 'Full', 'Faulty']);
    expect(notes[0]).toMatch(/"Full"/);
  });

  it('has its faults named by sheet and row', async () => {
    await expect(read(book, { sheet: 3 })).rejects.toThrow(/sheet "Faulty", row 10: "lost"/);
    await expect(read(book, { sheet: 'Ful' })).rejects.toThrow(/Did you mean "Full"/);
  });

  const plain = Array.from({ length: 36 }, (_, i) => [
    10 * i,
    Number((5 + 4 * Math.cos((i * Math.PI) / 18)).toFixed(3)),
  ]);

  it.each(['plain', 'hidden', 'chartsheet', 'lastrowheight', 'styledXFD', 'noaddr'])(
    '%s.xlsx gives the trace that it shows',
    async (name) => {
      const { table } = await read(input(`${name}.xlsx`));
      expect([table.rows, table.unit, table.doubts]).toEqual([plain, 'bar', undefined]);
    },
  );

  it.each<[string, TableOptions, number, RegExp]>([
    ['hidden', { sheet: 'Old' }, 90, /^$/],
    ['numnames', { sheet: 1500 }, 18, /^$/],
    ['numnames', { sheet: 2 }, 18, /^$/],
    ['numnames', { sheet: 1 }, 27, /sheet number 1 is "2024"/],
    ['numnames', {}, 9, /also numbers in "1500", "1". Give "sheet"/],
  ])('%s.xlsx with %j peaks at %i bar', async (name, options, peak, doubt) => {
    const { table } = await read(input(`${name}.xlsx`), options);
    expect(table.rows[0]).toEqual([0, peak]);
    expect(table.doubts?.join() ?? '').toMatch(doubt);
  });

  it.each([
    [
      'nocache',
      /row 2: the formula "=5\+4\*COS\(RADIANS\(A2\)\)" has no value. Open the file in a/,
    ],
    ['zerocache', /row 2: the formula .* has no value. Open the file in a spreadsheet.*save/],
    ['error', /row 10: a formula gave the error "#DIV\/0!"/],
  ])('%s.xlsx has its formula named', async (name, message) => {
    await expect(read(input(`${name}.xlsx`), { cycle: 360 })).rejects.toThrow(message);
  });

  const trace = sheetXml([['deg', 'bar'], ...cleanRows]);

  it.each([
    ['formulas that were worked out, one to zero', trace.replaceAll('<v>', '<f>A1</f><v>')],
    ['prefixes', trace.replaceAll(/<(\/?)/g, '<$1x:')],
    ['no addresses at all', trace.replaceAll(/ r="\w+"/g, '')],
    ['an address in another namespace', trace.replace('r="B38"', 'x:r="ZZZZZZ38"')],
    ['empty cells far away', `${trace}<row r="999999999"><c r="XFD999999999" s="1"/></row>`],
  ])('is read with %s', async (_, xml) => {
    expect((await read(workbook({ Sheet: xml }))).table.rows).toEqual(cleanRows);
  });

  it('names a blank in its first row of numbers', async () => {
    const xml = trace.replace('<c r="B2"><v>1.131</v></c>', '');
    await expect(read(workbook({ Sheet: xml }))).rejects.toThrow(/row 2: a number is missing/);
  });

  it('does not take a date for a number', async () => {
    const styles =
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></styleSheet>';
    const xml = trace.replace('<c r="B4"><v>1.139', '<c r="B4" s="1"><v>45413');
    await expect(read(workbook({ Sheet: xml }, styles))).rejects.toThrow(
      /row 4: "Wed, 01 May 2024" is not/,
    );
  });

  it.each<[RegExp, string]>([
    [/more rows than the limit/, '<row r="999999999"><c><v>1</v></c></row>'],
    [/more columns than the limit/, '<row r="1"><c r="ZZZZZZ1"><v>1</v></c></row>'],
    [/damaged/, `<row r="${'1'.repeat(3e6)}`],
  ])('is refused before it is expanded: %s', async (message, xml) => {
    await expect(read(workbook({ Sheet: xml }))).rejects.toThrow(message);
  });

  const noise = sheetXml(Array.from({ length: 25_000 }, (_, i) => [Math.sin(i)]));

  it.each([
    [/unpacked, it is larger than the limit of 150 MB/, 2 ** 28],
    [/damaged/, 100],
  ])('is held to the size that it declares: %s', async (message, size) => {
    const bytes = Buffer.from(workbook({ Sheet: trace + noise }));
    bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
    await expect(read(bytes)).rejects.toThrow(message);
  });

  it('is refused when cut short', async () => {
    await expect(read(book.subarray(0, 700))).rejects.toThrow(/damaged/);
  });
});
