import { quoted, suggestion } from '../input-error.ts';
import type { Column, Layout } from './layout.ts';
import { type DecimalMark, readNumber } from './numerals.ts';
import type { TableOptions } from './options.ts';
import type { Complaint } from './series.ts';
import { AGAINST, type TableQuantity } from './types.ts';

const IN_CYLINDER = /cyl|zyl|cil|chamber|brennraum/i;
const OUTSIDE_CYLINDER = /intake|inlet|exhaust|manifold|saug|abgas|einlass|auslass|rail|boost|oil/i;
const CYCLE = /cyc|zyk|cicl|spiel/i;

/** `column 2, "pressure [bar]"`, for a sentence. */
export const describe = ({ number, label }: Column): string =>
  label ? `column ${number}, ${quoted(label)}` : `column ${number}`;

export const isNamedAsCycle = (column: Column): boolean => CYCLE.test(column.label);

function findColumn(columns: Column[], wanted: string | number, complain: Complaint): Column {
  const text = String(wanted).trim().toLowerCase();
  const column =
    typeof wanted === 'number'
      ? columns.find(({ number }) => number === wanted)
      : (columns.find(({ label }) => label.toLowerCase() === text) ??
        columns.find(({ name }) => name.toLowerCase() === text) ??
        columns.find(({ number }) => String(number) === text));
  if (column) return column;
  const known = columns.map(
    ({ name, number }) => (typeof wanted === 'string' && name) || `${number}`,
  );
  const fix =
    typeof wanted === 'string'
      ? suggestion(wanted, known.slice(0, 20))
      : `Choose from: ${known.slice(0, 20).join(', ')}.`;
  throw complain(`it has no column of numbers ${quoted(wanted)}. ${fix}`);
}

/** The share of the steps that go the commoner way. An angle scores nearly 1; a loop, about ½. */
export function steadiness(numbers: ArrayLike<number>): number {
  let [up, down] = [0, 0];
  for (let i = 1; i < numbers.length; i++) {
    if (numbers[i] > numbers[i - 1]) up++;
    if (numbers[i] < numbers[i - 1]) down++;
  }
  return Math.max(up, down) / Math.max(up + down, 1);
}
export const STEADY = 0.75;

/** With no names to go by: 2 for even steps, 1 for steady ones, less for a count or a clock. */
function likenessToAngle(numbers: number[]): number {
  const steps = numbers.slice(1).map((number, i) => Math.abs(number - numbers[i]));
  const median = steps.toSorted((a, b) => a - b)[steps.length >> 1];
  if (!(median > 0) || steadiness(numbers) < STEADY) return 0;
  const even = steps.filter((step) => Math.abs(step - median) <= median / 50).length;
  const isCount = median === 1 && (numbers[0] === 0 || numbers[0] === 1);
  const score = even >= STEADY * steps.length ? 2 : 1;
  return score - (median < 0.02 ? 0.5 : 0) - (isCount ? 0.25 : 0);
}

/** The column of crank angle, travel or volume. */
export function choosePlaceColumn(
  { columns, body }: Layout,
  { angleColumn, column, against }: TableOptions,
  decimal: DecimalMark,
  complain: Complaint,
): Column {
  if (angleColumn !== undefined) return findColumn(columns, angleColumn, complain);
  const taken = column === undefined ? undefined : findColumn(columns, column, complain);
  const free = columns.filter((candidate) => candidate !== taken);
  for (const role of against ? [against] : AGAINST) {
    const named = free.find((candidate) => candidate.role === role);
    if (named) return named;
  }
  const unnamed = free.filter(({ role }) => !role || (against && AGAINST.some((a) => a === role)));
  if (unnamed.length === 0) {
    const wanted = against ?? 'crank angle, travel or volume';
    throw complain(`no column is headed as ${wanted}. Add one, or say which is the angle column.`);
  }
  if (against && against !== 'angle') return unnamed[0];
  const scores = unnamed.map(({ number, unit }) =>
    likenessToAngle(
      body.map(({ cells }) => readNumber(cells[number - 1], decimal, unit)).filter(Number.isFinite),
    ),
  );
  return unnamed[scores.indexOf(Math.max(...scores))];
}

/** The columns that differ from `first` only by a number, and so may be its other cycles. */
function siblingsOf(first: Column, candidates: Column[]): Column[] {
  const stem = ({ name }: Column) => name.toLowerCase().replace(/\d+(?=\D*$)/, '');
  const siblings = candidates.filter(
    (other) => stem(other) === stem(first) && (!other.unit || other.unit.name === first.unit?.name),
  );
  const areCylinders = /(cyl|zyl)[a-z]*[ ._#]*\d+$/i.test(first.name) && siblings.length <= 20;
  const isEnough = siblings.length > 2 || isNamedAsCycle(first);
  return isEnough && !areCylinders ? siblings : [first];
}

/** The column of values, or several if each may be one cycle. */
export function chooseValueColumns(
  { columns }: Layout,
  place: Column,
  { column, quantity }: TableOptions & { quantity: TableQuantity },
  complain: Complaint,
): Column[] {
  if (column !== undefined) {
    const chosen = findColumn(columns, column, complain);
    if (chosen !== place) return [chosen];
    throw complain(`${describe(place)} cannot be both the angle and the ${quantity}.`);
  }
  const others = columns.filter((other) => other !== place);
  const rank = ({ role, label }: Column) => {
    if (role !== quantity) return role ? 0 : 1;
    return OUTSIDE_CYLINDER.test(label) ? 2 : IN_CYLINDER.test(label) ? 4 : 3;
  };
  const first = others.reduce((best, other) => (rank(other) > rank(best) ? other : best));
  if (rank(first) > 0) return siblingsOf(first, others.slice(others.indexOf(first)));
  const found = others.slice(0, 5).map(describe).join('; ');
  throw complain(`no column is headed as a ${quantity} (found ${found}). Say which column it is.`);
}
