import { figuresDrawn } from '../definition/construction.ts';
import { InputError, quoted, suggestion } from '../input/input-error.ts';
import type { Setup } from '../setup/setup.ts';
import type { Grouping } from './packing.ts';

/** The rows of columns of the figures that are shown. */
export function arrange(
  { construction, plan }: Setup,
  figures: readonly string[] | undefined,
): string[][][] {
  const all = Object.keys(construction.figures);
  for (const figure of figures ?? []) {
    if (!all.includes(figure))
      throw new InputError(
        `there is none called ${quoted(figure)}. ${suggestion(figure, all)}`,
        'figures',
      );
  }
  const shown = figures?.length ? figures : figuresDrawn(construction, plan);
  const isShown = (figure: string) => shown.includes(figure);
  return (construction.layout ?? [all.map((figure) => [figure])])
    .map((row) => row.map((column) => column.filter(isShown)).filter((column) => column.length > 0))
    .filter((row) => row.length > 0);
}

/** One way to order the boxes: the figures by their numbers, and after them these blocks of berths. */
export interface Choice {
  grouping: Grouping;
  blocks: string[][];
  isAuthors?: boolean;
}

/** The author's arrangement first, and then free ones. A figure's berths come after it or, unless the figures are stacked, before it or with all the others at the end. */
export function choicesFor(
  rows: string[][][],
  berths: readonly string[],
  isStacked: boolean,
): Choice[] {
  const names = rows.flat(2);
  const owners = [...new Set(berths)];
  const blocks = owners.map((owner) => berths.filter((figure) => figure === owner));
  const after = (name: string) => [
    names.indexOf(name),
    ...(owners.includes(name) ? [names.length + owners.indexOf(name)] : []),
  ];
  const free = (parts: Grouping[]): Grouping => ({ way: 'any', parts });
  const authors = (partsOf: (name: string) => number[], last: number[] = []): Grouping => ({
    way: 'column',
    parts: rows.map((row, n) => ({
      way: 'row',
      parts: [
        ...row.map((column): Grouping => ({
          way: 'column',
          parts: column.map((name) => free(partsOf(name))),
        })),
        ...(n === rows.length - 1 ? last : []),
      ],
    })),
  });
  const own = { grouping: authors(after), blocks, isAuthors: true };
  const loose = { grouping: free(names.flatMap(after)), blocks };
  if (berths.length === 0 || isStacked) return [own, loose];
  const gathered = [[...berths]];
  return [
    own,
    {
      grouping: authors((name) => [names.indexOf(name)], [names.length]),
      blocks: gathered,
      isAuthors: true,
    },
    loose,
    { grouping: free(names.flatMap((name) => after(name).reverse())), blocks },
    { grouping: free([...names.keys(), names.length]), blocks: gathered },
  ];
}
