import type { WorkingTable } from '../definition/construction.ts';

/** A column's unit is in brackets, or is empty if its cells keep their own. */
export type Headed = WorkingTable & { units: string[] };

const AMOUNT = /^−?[\d.]+(?:e−?\d+)? (\S+)$/;

/** A unit that a whole column shares goes under its heading, as in a textbook. A column of blanks has that of its answers. */
export function withUnitsAbove(table: WorkingTable, answers = table, blank?: string): Headed {
  const units = table.columns.map((_, n) => {
    const given = table.rows.map(({ cells }) => cells[n]).filter((cell) => cell !== blank);
    const amounts = given.length > 0 ? given : answers.rows.map(({ cells }) => cells[n]);
    const [first = '', ...rest] = amounts.map((cell) => AMOUNT.exec(cell)?.[1] ?? '');
    return rest.every((unit) => unit === first) ? first : '';
  });
  const rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, n) => (units[n] ? cell.split(' ')[0] : cell)),
  }));
  return { ...table, rows, units: units.map((unit) => unit && `(${unit})`) };
}
