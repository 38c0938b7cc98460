import { nothing, type TemplateResult } from 'lit';
import type { BenchState } from './bench-state.ts';
import { dialog, isDialogOpen } from './dialog.ts';
import { embedCode } from './embed-code.ts';
import { textToCopy } from './message.ts';

function code({ work, construction }: BenchState): TemplateResult {
  const script = new URL('crankpin.js', location.href).href;
  return textToCopy(embedCode(work, Object.keys(construction.parameters), script), 8);
}

/** The code that puts this sheet, live, in another page. */
export const shareDialog = (state: BenchState): TemplateResult =>
  dialog('embed', 'Embed this sheet', isDialogOpen('embed') ? code(state) : nothing);
