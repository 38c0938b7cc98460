// dist/crankpin.js: the library and the element, for a page to load with one tag.

import './built-in.ts';
import './elements/register.ts';

export * from './index.ts';
export { CrankpinFigure } from './elements/figure.ts';
export type { ProgressDetail } from './elements/practice/practice.ts';
export type { ChangeDetail } from './elements/figure-state.ts';
