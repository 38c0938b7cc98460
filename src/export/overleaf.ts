// The pages that follow a sheet which has no room for its steps.

import { type Block, flow, note, setBlocks, shortened } from './columns.ts';
import { stepNotes } from './notes.ts';
import type { PrintedPage } from './page.ts';

export const STEPS_OVERLEAF = 'They are on page 2.';

/** In millimetres. With a page to themselves, the steps are set at 9 points. */
const [PIXEL, MARGIN] = [0.265, 20];
/** In pixels: the room for the running head, and between the columns of a page on its side. */
const [HEAD, GUTTER] = [30, 36];

/** On paper of the same size and way up as the sheet's. */
export function pagesOverleaf({ title, width, height, crowdedOut }: PrintedPage): PrintedPage[] {
  if (!crowdedOut) return [];
  const [edge, right, bottom] = [MARGIN, width - MARGIN, height - MARGIN].map((mm) => mm / PIXEL);
  const count = width > height ? 2 : 1;
  const measure = (right - edge - (count - 1) * GUTTER) / count;
  const columns = Array.from({ length: count }, (_, n) => {
    const left = edge + n * (measure + GUTTER);
    return { left, right: left + measure, top: edge + HEAD, bottom };
  });

  const leaves: Block[][] = [];
  for (const block of stepNotes(crowdedOut, measure)) {
    const last = leaves.at(-1);
    if (last && flow([...last, block], columns)) last.push(block);
    else leaves.push([block]);
  }
  return leaves.map((blocks, n) => {
    const { paths, texts } = setBlocks(flow(blocks, columns) ?? [[blocks[0], columns[0]]]);
    const head = [
      note(shortened(title, 'note', 0.85 * (right - edge)), edge, 0, { y: edge, ink: 'muted' }),
      note(`Page ${n + 2}`, right, 0, { y: edge, anchor: 'end', ink: 'muted' }),
    ];
    return { title, width, height, pixel: PIXEL, picture: { paths, texts: [...head, ...texts] } };
  });
}
