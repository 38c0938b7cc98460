import type { Band } from '../../scene/backdrop.ts';
import { CheckPanel } from './check-panel.ts';
import type { Destination } from './panel.ts';
import { PencilPanel } from './pencil-panel.ts';
import { VerificationPanel } from './verification-panel.ts';

for (const [name, element] of [
  ['crankpin-verification', VerificationPanel],
  ['crankpin-pencil', PencilPanel],
  ['crankpin-check-drawing', CheckPanel],
] as const) {
  if (!customElements.get(name)) customElements.define(name, element);
}

declare global {
  interface HTMLElementTagNameMap {
    'crankpin-verification': VerificationPanel;
    'crankpin-pencil': PencilPanel;
    'crankpin-check-drawing': CheckPanel;
  }
  interface HTMLElementEventMap {
    'go-to': CustomEvent<Destination>;
    'bands-change': CustomEvent<Band[] | undefined>;
  }
}
