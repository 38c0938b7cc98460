import type { InlineTable } from '../../input/tables/types.ts';
import { TableInput } from './table-input.ts';

if (!customElements.get('crankpin-table-input')) {
  customElements.define('crankpin-table-input', TableInput);
}

declare global {
  interface HTMLElementTagNameMap {
    'crankpin-table-input': TableInput;
  }
  interface HTMLElementEventMap {
    'table-change': CustomEvent<InlineTable>;
  }
}
