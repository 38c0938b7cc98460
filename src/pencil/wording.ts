// Sentences that the command and the workbench share.

import type { PencilSettings } from './settings.ts';

export const TOO_WIDE = 'too wide to tell right from wrong';

/** How normals were drawn, as a sentence after another. Nothing if the sheet has none. */
export function aboutNormals({ normals, positions, gap }: PencilSettings): string {
  if (normals === 'none') return '';
  return normals === 'faired'
    ? ` Normals and tangents are laid to a curve faired through ${positions} points a turn.`
    : ` Normals and tangents come from the chord between neighbours ${gap}° to each side.`;
}

/** What would narrow a band that is too wide. */
export const remedy = ({ normals }: PencilSettings): string =>
  ({
    faired: 'A larger division, a smaller slip or more positions may narrow it.',
    chord: 'Leave out the gap, so that a curve is faired, or draw to a larger division.',
    none: 'A larger division or a smaller slip may narrow it.',
  })[normals];
