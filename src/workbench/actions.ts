import { InputError } from '../input/input-error.ts';
import { linkTo } from './address.ts';
import { type BenchState, isKnown, tooBig } from './bench-state.ts';
import { chooseFile, engineIn, readEngine } from './files.ts';
import { runConstructionFile } from './own-code.ts';
import type { TableInput } from './tables/table-input.ts';

/** Whether the text reached the clipboard. A page is not always allowed it. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export async function copyLink(state: BenchState): Promise<void> {
  state.settle();
  const link = linkTo(state.work);
  if (link === undefined) return state.say(tooBig(state.work));
  const text = (await copy(link))
    ? 'The link is copied.'
    : 'The link could not be put on the clipboard, so copy it from here.';
  state.say({ text, code: link });
}

function openConstruction(state: BenchState, file: File): Promise<void> {
  return state.attempt(async () => {
    const wanted = state.awaited?.construction;
    const added = await runConstructionFile(file);
    if (!added.some(({ name }) => name === wanted)) state.chooseSheet(added[0]);
    state.say({
      text: `Opened ${file.name}. It stays among the sheets until this page is reloaded.`,
    });
  });
}

export const chooseConstructionFile = (state: BenchState): void =>
  chooseFile('.js,.mjs', (file) => void openConstruction(state, file));

async function openEngine(state: BenchState, file: File, beside: readonly File[]): Promise<void> {
  const saved = await readEngine(file);
  const { construction } = saved;
  if (construction !== undefined && !isKnown(construction)) {
    state.awaited = { construction, source: file.name, open: () => void openFiles(state, beside) };
    return state.say(undefined);
  }
  const { work, notes } = await engineIn(saved, file.name, beside, state.work);
  state.replace(work);
  if (!state.message) state.say({ text: [`Opened ${file.name}.`, ...notes].join(' ') });
}

async function openTable(state: BenchState, file: File): Promise<void> {
  const inputs = [...document.querySelectorAll<TableInput>('crankpin-table-input')];
  const input = inputs.find(({ quantity }) => quantity === 'pressure') ?? inputs.at(0);
  if (!input)
    throw new InputError(
      `${file.name} is not an engine file (.json), and this sheet takes no table.`,
    );
  state.showTab('Givens');
  await input.open(file);
}

/** Opens an engine file with any tables that it names, or a lone table. A program waits for the reader's word. */
export function openFiles(state: BenchState, files: readonly File[]): Promise<void> {
  return state.attempt(async () => {
    const [engine, program] = [/\.json$/i, /\.m?js$/i].map((ending) =>
      files.find(({ name }) => ending.test(name)),
    );
    if (engine) await openEngine(state, engine, files);
    else if (!program && files.length > 0) await openTable(state, files[0]);
    if (program)
      state.say({
        text: `${program.name} is a program. Run it only if you trust its author.`,
        offer: { label: 'Run it', act: () => void openConstruction(state, program) },
      });
  });
}
