import { quoted, suggestion } from '../input-error.ts';
import type { Columns } from './columns.ts';
import type { Column } from './layout.ts';
import type { ReadOptions } from './reading.ts';
import type { Complaint } from './series.ts';

const IN_CYLINDER = /cyl|zyl|cil|цил|chamber|brennraum|(?<!un)fired|firing|gefeuert/i;
const NOT_OF_THE_CYCLE =
  /intake|inlet|exhaust|manifold|saug|abgas|einlass|auslass|rail|boost|oil|fuel|\bline\b|inj|einspritz|kraftstoff|ambient|baro|coolant|crankcase|motored|motoring|unfired|schlepp/i;
const END = { head: /head|cover|deckel/i, crank: /crank.?(end|side)|rod.?(end|side)|kurbelseit/i };
const CYCLE = /cyc|zyk|cicl|spiel|цикл/i;
const RUN = /load|last\b|rpm|speed|run|test|case|point|%/i;
const NUMBERS = /\d+(?:[.,]\d+)?/g;
/** In Pa. A manifold's pressure swings by less. */
const QUIET = 3e5;
const MOST_LISTED = 8;

/** `column 2, "pressure [bar]"`, for a sentence. */
export const describe = ({ number, label }: Column): string =>
  label ? `column ${number}, ${quoted(label)}` : `column ${number}`;

export function listed(columns: Column[], most = MOST_LISTED): string {
  const more = columns.length > most ? `; and ${columns.length - most} more` : '';
  return columns.slice(0, most).map(describe).join('; ') + more;
}

export const isNamedAsCycle = (column: Column): boolean => CYCLE.test(column.label);

export function findColumn(
  columns: Column[],
  wanted: string | number,
  complain: Complaint,
): Column {
  const text = String(wanted).trim().toLowerCase();
  const column =
    typeof wanted === 'number'
      ? (columns.find(({ number }) => number === wanted) ??
        columns.find(({ name }) => name === text))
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

const askForColumn = (problem: string, columns: Column[], complain: Complaint) =>
  complain(`${problem}. Give "column", to choose from: ${listed(columns)}.`);

/** The columns that have the best claim to be the values, by their headings. */
export function chooseCandidates(
  columns: Column[],
  place: Column,
  { column, quantity, side = 'head' }: ReadOptions,
  complain: Complaint,
): Column[] {
  if (column !== undefined) {
    const chosen = findColumn(columns, column, complain);
    if (chosen !== place) return [chosen];
    throw complain(`${describe(place)} cannot be both the angle and the ${quantity}.`);
  }
  const rank = ({ role, label }: Column) => {
    if (role !== quantity) return role ? 0 : 1;
    if (NOT_OF_THE_CYCLE.test(label)) return 2;
    const end = END[side].test(label)
      ? 2
      : END[side === 'head' ? 'crank' : 'head'].test(label)
        ? -2
        : 0;
    return (IN_CYLINDER.test(label) ? 6 : 5) + end;
  };
  const others = columns.filter((other) => other !== place);
  const best = Math.max(...others.map(rank));
  if (best > 0) return others.filter((other) => rank(other) === best);
  throw askForColumn(`no column is headed as a ${quantity}`, others, complain);
}

/** The first candidate, with those that may be its other cycles. It asks if they are named as runs. */
export function cyclesAmong(
  candidates: Column[],
  pick: number | undefined,
  complain: Complaint,
): Column[] {
  const [first] = candidates;
  const stem = ({ name }: Column) => name.toLowerCase().replaceAll(NUMBERS, '');
  const siblings = candidates.filter(
    (other) => stem(other) === stem(first) && (!other.unit || other.unit.name === first.unit?.name),
  );
  if (siblings.length === 1 || isNamedAsCycle(first)) return siblings;
  if (/(cyl|zyl)[a-z]*[ ._#]*\d+$/i.test(first.name) && siblings.length <= 20) return [first];

  const numbers = siblings.map(({ label }) => label.match(NUMBERS) ?? []);
  const counter = numbers[0].findIndex((number, k) => number !== numbers[1][k]);
  const counts = numbers.every(
    (own, i) => Number(own[counter]) === Number(numbers[0][counter]) + i,
  );
  if (pick === undefined && counter >= 0 && (!counts || RUN.test(stem(first)))) {
    throw askForColumn('its columns are named as different runs', siblings, complain);
  }
  return siblings.length > 2 ? siblings : [first];
}

/**
 * Doubts about taking the first of several candidates. It asks where the choice would change the
 * answer. `size` is that of the first one's unit.
 */
export function doubtsAboutFirst(
  columns: Columns,
  [first, ...others]: Column[],
  { quantity, column }: ReadOptions,
  size: number,
  complain: Complaint,
): string[] {
  const taken = `${describe(first)} was read as the ${quantity}`;
  if (column === undefined && NOT_OF_THE_CYCLE.test(first.label) && others.length === 0) {
    return [`${taken}, but is not headed as a firing cylinder's. Give "column" to confirm.`];
  }
  if (others.length === 0) return [];
  const doubt = (rivals: Column[]) => [
    `${taken}, but that could be ${listed(rivals, 3)}. Give "column" to confirm or change it.`,
  ];
  if (!first.role) return doubt(others);

  const [own, ...swings] = columns.profiles([first, ...others]).map(({ least, greatest }, k) => {
    return (greatest - least) * (others[k - 1]?.unit?.size ?? size);
  });
  const isQuiet = (swing: number) => quantity === 'pressure' && swing < Math.min(QUIET, own / 3);
  const rivals = others.filter((_, k) => !isQuiet(swings[k]));
  if (swings.every((swing) => isQuiet(swing) || Math.abs(swing - own) <= own / 8)) {
    return rivals.length > 0 ? doubt(rivals) : [];
  }
  const problem = `several columns are headed as a ${quantity}, and they differ too much to be cycles of one run`;
  throw askForColumn(problem, [first, ...rivals], complain);
}
