import { type Parameter, playsPart } from '../../input/parameters.ts';
import { assumptionsOf } from '../../reports/warnings.ts';
import type { BenchState } from '../bench-state.ts';
import { isOwn, leftOver } from '../origin.ts';
import { asText } from './wording.ts';

/** A parameter whose value the reader did not give, and what would set it to nothing, if anything would. */
export interface Ungiven {
  name: string;
  nothing?: unknown;
}

/** A problem that leaves out a mass or a pressure means that there is none. */
const isLoad = (parameter: Parameter) =>
  'dimension' in parameter &&
  ['mass', 'force', 'pressure'].includes(parameter.dimension) &&
  !('sign' in parameter && parameter.sign === 'positive');

/** The values in the reader's own engine that are defaults, and those left from an example. */
export function ungiven(state: BenchState) {
  const { sheet, work } = state;
  if (!sheet || !isOwn(state)) return { assumed: [], leftOver: [] };
  const { parameters } = sheet.setup.construction;
  const left = leftOver(state)
    .filter((name) => playsPart(parameters[name], work.engine))
    .map((name): Ungiven => {
      const isNothing = Number.parseFloat(asText(work.engine[name])) === 0;
      return { name, nothing: isLoad(parameters[name]) && !isNothing ? 0 : undefined };
    });
  return { assumed: assumptionsOf(sheet.setup), leftOver: left };
}
