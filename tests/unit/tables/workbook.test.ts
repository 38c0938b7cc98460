import { describe, expect, it } from 'vitest';
import { MAX_TABLE_BYTES } from '../../../src/input/tables/read-table.ts';
import { cleanRows, read, sheetXml, workbook } from './files.ts';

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

  it.each<[RegExp, string]>([
    [/unpacked, it is larger than the limit/, ' '.repeat(MAX_TABLE_BYTES)],
    [/more rows than the limit/, '<row r="999999999"/>'],
    [/more columns than the limit/, '<row r="1"><c r="XFD1"><v>1</v></c></row>'],
    [/more cells than the limit/, '<row r="1000000"><c r="ZZ1000000"><v>1</v></c></row>'],
  ])(
    'is refused before it is expanded: %s',
    async (message, xml) => {
      await expect(read(workbook({ Sheet: xml }))).rejects.toThrow(message);
    },
    30_000,
  );

  it('is refused when cut short', async () => {
    await expect(read(book.subarray(0, 700))).rejects.toThrow(/damaged/);
  });
});
