import { describe, expect, it } from 'vitest';
import { loadTables } from '../../../src/input/tables/load-tables.ts';
import { cleanRows, fixture } from './files.ts';

const readFile = async (path: string) => fixture(path);

describe('loadTables', () => {
  it('replaces each file by its rows, and leaves the rest', async () => {
    const given = {
      speed: '240 rpm',
      pressure: { file: 'clean.csv', unit: 'bar' },
      crankEndPressure: { file: 'no-header.csv', unit: 'psi' },
    };
    const { engine, notes } = await loadTables(given, readFile);
    expect(engine).toMatchObject({
      speed: '240 rpm',
      pressure: { rows: cleanRows, unit: 'bar', name: 'clean.csv' },
      crankEndPressure: { rows: cleanRows, unit: 'psi' },
    });
    expect(given.pressure).toEqual({ file: 'clean.csv', unit: 'bar' });
    expect(notes[1]).toMatch(/^crankEndPressure: no-header.csv: .*in psi, as you gave/);
  });

  it.each<[object, RegExp]>([
    [{ file: 'clean.csv', colum: 2 }, /no option "colum". Did you mean "column"/],
    [{ file: 'clean.csv', pick: 0 }, /"pick" must be/],
    [{ file: 'clean.csv', unit: 'psi' }, /in bar, but "unit" is psi/],
    [{ file: 'absent.csv' }, /absent.csv cannot be read/],
    [{ file: 3 }, /must be a path/],
  ])('refuses %j', async (pressure, message) => {
    await expect(loadTables({ pressure }, readFile)).rejects.toMatchObject({
      field: 'pressure',
      message: expect.stringMatching(message),
    });
  });
});
