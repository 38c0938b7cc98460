import { expect, test } from 'vitest';
import { read, sheetXml, workbook } from '../unit/tables/files.ts';
import { BAR, firing, trace } from '../unit/tables/helpers.ts';

test('a workbook of 504,000 rows is read, and its 70 cycles are averaged', async () => {
  const rows = Array.from({ length: 504_000 }, (_, n) => [
    n / 10,
    Number(firing(n / 10).toFixed(4)),
  ]);
  const { table, notes } = await read(workbook({ Trace: sheetXml([['deg', 'bar'], ...rows]) }));
  expect([table.rows.length, trace(table).at(375) / BAR]).toEqual([7200, 45]);
  expect(notes.join(' ')).toMatch(/The 70 cycles/);
});

test('a workbook with a row too many is refused', async () => {
  const xml = '<row><c><v>1</v></c><c><v>1</v></c></row>'.repeat(2 ** 20 + 1);
  await expect(read(workbook({ Trace: xml }), { unit: 'bar' })).rejects.toThrow(/more rows than/);
});
