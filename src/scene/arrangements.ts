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
}

/** The author's arrangement first, and then free ones. A figure's berths come after it or before it, or all come last. */
export function choicesFor(rows: string[][][], berths: readonly string[]): Choice[] {
  const names = rows.flat(2);
  const owners = [...new Set(berths)];
  const blocks = owners.map((owner) => berths.filter((figure) => figure === owner));
  const after = (name: string) => [
    names.indexOf(name),
    ...(owners.includes(name) ? [names.length + owners.indexOf(name)] : []),
  ];
  const free = (parts: Grouping[]): Grouping => ({ way: 'any', parts });
  const authors: Grouping = {
    way: 'column',
    parts: rows.map((row) => ({
      way: 'row',
      parts: row.map((column) => ({
        way: 'column',
        parts: column.map((name) => free(after(name))),
      })),
    })),
  };
  const usual = [authors, free(names.flatMap(after))].map((grouping) => ({ grouping, blocks }));
  if (berths.length === 0) return usual;
  return [
    ...usual,
    { grouping: free(names.flatMap((name) => after(name).reverse())), blocks },
    { grouping: free([...names.keys(), names.length]), blocks: [[...berths]] },
  ];
}
