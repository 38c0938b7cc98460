import { InputError, quoted, suggestion } from '../input/input-error.ts';
import type { Setup } from '../setup/setup.ts';

const CONTROLS = ['play', 'steps', 'zoom', 'readout', 'list', 'checks'] as const;
const USUAL_CONTROLS = CONTROLS.slice(0, 4);

export type Control = (typeof CONTROLS)[number];

/** What an element's attributes choose to show. A wrong one is reported, and the rest still hold. */
export interface Display {
  controls: readonly string[];
  figures: readonly string[];
  step: number | undefined;
  enlarged: string | undefined;
  error: InputError | undefined;
}

export const words = (text: string | null | undefined): string[] =>
  text?.split(/[\s,]+/).filter(Boolean) ?? [];

function unknownAmong(
  given: string[],
  known: readonly string[],
  field: string,
): InputError | undefined {
  const unknown = given.find((name) => !known.includes(name));
  return unknown === undefined
    ? undefined
    : new InputError(
        `there is none called ${quoted(unknown)}. ${suggestion(unknown, known)}`,
        field,
      );
}

export function readDisplay(
  given: Record<'controls' | 'figures' | 'follow' | 'enlarged', string | undefined> & {
    step: number | undefined;
  },
  setup: Setup | undefined,
): Display {
  const [controls, figures] = [words(given.controls), words(given.figures)];
  const known = setup ? Object.keys(setup.construction.figures) : figures;
  const enlarged = words(given.enlarged).slice(0, 1);
  const step = given.step ?? undefined;
  const isStep = step === undefined || (Number.isInteger(step) && step >= 0);
  return {
    controls: controls.includes('all')
      ? CONTROLS
      : controls.length === 0
        ? USUAL_CONTROLS
        : controls,
    figures: figures.filter((figure) => known.includes(figure)),
    step: step !== undefined && isStep ? Math.min(step, setup?.plan.stages.length ?? 0) : undefined,
    enlarged: enlarged.find((figure) => known.includes(figure)),
    error:
      unknownAmong(controls, [...CONTROLS, 'all', 'none'], 'controls') ??
      unknownAmong(figures, known, 'figures') ??
      (setup && unknownAmong(enlarged, known, 'enlarged')) ??
      unknownAmong(words(given.follow), ['on', 'off'], 'follow') ??
      (isStep
        ? undefined
        : new InputError('it must be a whole number of steps, such as 3.', 'step')),
  };
}
