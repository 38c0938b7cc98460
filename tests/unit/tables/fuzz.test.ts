import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isInputError } from '../../../src/input/input-error.ts';
import { readPressure, readSpeed } from '../../../src/input/tables/cyclic.ts';
import type { TableOptions } from '../../../src/input/tables/read-table.ts';
import type { AngleCurve, IndicatorDiagram } from '../../../src/input/tables/types.ts';
import { cleanRows, fixture, read, sheetXml, workbook } from './files.ts';
import { steps } from './helpers.ts';

const RUNS = { seed: 7, numRuns: 300 };

function expectBounded(curve: AngleCurve | IndicatorDiagram): void {
  const values =
    curve.against === 'angle'
      ? [...steps(-5, 725, 7.3), ...curve.landmarks].map((angle) => curve.at(angle))
      : [0, 1, 2, 3].flatMap((stroke) => steps(0, 1, 0.05).map((t) => curve.at(stroke, t)));
  const rounding = 1e-12 * Math.max(Math.abs(curve.least), Math.abs(curve.greatest), 1e-30);
  expect(Math.min(...values)).toBeGreaterThanOrEqual(curve.least - rounding);
  expect(Math.max(...values)).toBeLessThanOrEqual(curve.greatest + rounding);
}

function refusal(error: unknown): undefined {
  if (!isInputError(error)) throw error;
  expect(error.message).not.toMatch(/(?<!"[^"]*)(NaN|undefined)/);
}

/** Whatever the file reader accepts, the engine must accept too. */
async function expectResultOrRefusal(data: Uint8Array | string, options: TableOptions) {
  const reading = await read(data, options).catch(refusal);
  if (!reading) return;
  expect(reading.notes.join(' ')).not.toMatch(/NaN|undefined|Infinity/);
  expectBounded(readPressure(reading.table, 'pressure', 'head'));
}

const options: fc.Arbitrary<TableOptions> = fc.oneof(
  fc.constant({ unit: 'bar' }),
  fc.record(
    {
      unit: fc.constant('bar'),
      column: fc.integer({ min: 1, max: 3 }),
      against: fc.constantFrom('angle', 'travel', 'volume'),
      cycle: fc.constantFrom(360, 720),
      pick: fc.integer({ min: 1, max: 2 }),
      fill: fc.constant('1 bar'),
      deadCentre: fc.constantFrom(180, -7.5),
      factor: fc.constantFrom(10, -1),
      between: fc.constant('straight'),
      decimal: fc.constantFrom('point', 'comma'),
    },
    { requiredKeys: ['unit'] },
  ),
);
const number = fc.oneof(
  { weight: 30, arbitrary: fc.integer({ min: -2, max: 16 }).map((k) => 45 * k) },
  { weight: 3, arbitrary: fc.double({ min: 0, max: 720, noNaN: true }) },
  { weight: 1, arbitrary: fc.double() },
);
const rows = fc.array(fc.tuple(number, number), { maxLength: 9 });

describe('any input gives a bounded curve or a message', () => {
  it('damaged files', async () => {
    const samples = ['clean.csv', 'decimal-comma.txt', 'simulator.dat', 'title-and-time.csv'];
    const files = fc.constantFrom(...samples.map(fixture), workbook({ A: sheetXml(cleanRows) }));
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\n\t ,;."-e09#[')));
    const edits = fc.array(fc.tuple(fc.nat(), byte), { maxLength: 4 });
    const property = fc.asyncProperty(files, edits, options, (file, changes, given) => {
      const bytes = Uint8Array.from(file);
      for (const [place, value] of changes) bytes[place % bytes.length] = value;
      return expectResultOrRefusal(bytes, given);
    });
    await fc.assert(property, RUNS);
  }, 60_000);

  it('files of arbitrary numbers, text or bytes', async () => {
    const data = fc.oneof(
      { weight: 5, arbitrary: rows.map((pairs) => pairs.join('\n')) },
      fc.string({ unit: fc.constantFrom(...'0123\n\n,,;. "#e-p'.split('')), size: 'medium' }),
      fc.uint8Array(),
    );
    await fc.assert(fc.asyncProperty(data, options, expectResultOrRefusal), RUNS);
  }, 60_000);

  it('inline tables', () => {
    const against = fc.constantFrom('angle', 'travel', 'volume');
    const table = fc.record({
      rows: fc.oneof({ weight: 5, arbitrary: rows }, fc.jsonValue()),
      against,
    });
    const property = fc.property(table, fc.jsonValue(), (given, anything) => {
      const readers = [
        () => readPressure({ ...given, unit: 'bar' }, 'pressure', 'crank'),
        () => readSpeed({ ...given, unit: 'rpm' }, 'speed'),
        () => readPressure(anything, 'pressure', 'head'),
      ];
      for (const reader of readers) {
        try {
          expectBounded(reader());
        } catch (error) {
          refusal(error);
        }
      }
    });
    fc.assert(property, RUNS);
  }, 60_000);
});
