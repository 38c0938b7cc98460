import { InputError } from '../input/input-error.ts';
import { findConstruction } from '../definition/registry.ts';
import { type BenchState, TOO_BIG_MESSAGE } from './bench-state.ts';
import { embedCode } from './embed-code.ts';
import { openEngine } from './files.ts';
import { writeLink } from './link.ts';
import type { TableInput } from './tables/table-input.ts';

/** Puts text on the clipboard, and shows it too, since a page is not always allowed the clipboard. */
async function copy(state: BenchState, text: string, what: string, advice = ''): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    state.say({ text: `${what} is copied.${advice}`, code: text });
  } catch {
    state.say({
      text: `${what} could not be put on the clipboard, so copy it from here.${advice}`,
      code: text,
    });
  }
}

export async function copyLink(state: BenchState): Promise<void> {
  state.say(undefined);
  state.settle();
  if (writeLink(state.work) === undefined) state.say(TOO_BIG_MESSAGE);
  else await copy(state, location.href, 'The link');
}

export function copyEmbedCode(state: BenchState): Promise<void> {
  const { work } = state;
  const parameters = Object.keys(findConstruction(work.construction).parameters);
  const code = embedCode(work, parameters, new URL('crankpin.js', location.href).href);
  return copy(
    state,
    code,
    'The embed code',
    ' To publish it, put a copy of crankpin.js on your own site and change the script’s address.',
  );
}

/** Opens an engine file with any tables that it names, or hands a lone table to the dialog that reads it. */
export function openFiles(
  state: BenchState,
  files: readonly File[],
  page: ParentNode,
): Promise<void> {
  return state.attempt(async () => {
    const engineFile = files.find(({ name }) => /\.json$/i.test(name));
    if (engineFile) {
      const { work, notes } = await openEngine(engineFile, files, state.work);
      state.replace(work);
      if (!state.message) state.say({ text: [`Opened ${engineFile.name}.`, ...notes].join(' ') });
    } else if (files.length > 0) {
      const input =
        page.querySelector<TableInput>('[data-parameter=pressure]') ??
        page.querySelector<TableInput>('crankpin-table-input');
      if (!input)
        throw new InputError(
          `${files[0].name} is not an engine file (.json), and this sheet takes no table.`,
        );
      input.closest('details')?.setAttribute('open', '');
      await input.open(files[0]);
    }
  });
}
