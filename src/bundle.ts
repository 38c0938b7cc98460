// dist/crankpin.js: the library and the element, for a page to load with one tag.

import './built-in.ts';
// These only keep each folder's modules together in the file, where gzip finds 2 kB more to share.
import './pencil/index.ts';
import './practice/desk.ts';
import './export/library.ts';
import './board/board.ts';
import './elements/register.ts';

export * from './index.ts';
export { CrankpinFigure } from './elements/figure.ts';
export type { ProgressDetail } from './elements/practice/practice.ts';
export type { ChangeDetail } from './elements/figure-state.ts';
