import type { ChangeDetail } from './figure-state.ts';
import { CrankpinFigure } from './figure.ts';
import type { ProgressDetail } from './practice/practice.ts';

// A page may load the script twice, and a server has no page at all.
if (typeof document !== 'undefined' && !customElements.get('crankpin-figure')) {
  customElements.define('crankpin-figure', CrankpinFigure);
}

declare global {
  interface HTMLElementTagNameMap {
    'crankpin-figure': CrankpinFigure;
  }
  interface GlobalEventHandlersEventMap {
    'crankpin-change': CustomEvent<ChangeDetail>;
    'crankpin-progress': CustomEvent<ProgressDetail>;
    'crankpin-view': Event;
  }
}
