import type { Measure } from '../drafting/plan.ts';
import { InputError, nearestName, quoted } from '../input/input-error.ts';

const ANGLE_NAMES = ['angle', 'crankangle', 'θ', 'theta', 'at'];
const GREEK = { ω: 'omega', φ: 'phi', γ: 'gamma', θ: 'theta' };

/** A name as a keyboard can type it: `S′ − S` as `S'-S`, `k²` as `k^2` or `k2`. */
const keyed = (name: string) =>
  name
    .normalize('NFKC')
    .replaceAll(/[′’]/g, "'")
    .replaceAll(/[−–]/g, '-')
    .replaceAll(/[ωφγθ]/g, (letter) => GREEK[letter as keyof typeof GREEK])
    .replaceAll(/[\s·⋅*^_]/g, '');

/** What a name stands for: a result, by its name or symbol, or the crank angle. Case counts only where it must. */
export function findName(
  name: string,
  measures: readonly Measure[],
): Measure | 'angle' | undefined {
  for (const plain of [keyed, (text: string) => keyed(text).toLowerCase()]) {
    const typed = plain(name);
    const byName = measures.filter((measure) => plain(measure.name) === typed);
    const found =
      byName.length > 0
        ? byName
        : measures.filter(({ symbol }) => symbol && plain(symbol) === typed);
    if (found.length === 1) return found[0];
  }
  return ANGLE_NAMES.includes(keyed(name).toLowerCase()) ? 'angle' : undefined;
}

export function unknownName(name: string, measures: readonly Measure[], where: string): InputError {
  const nearest = nearestName(
    name,
    measures.map((measure) => measure.name).filter((known) => known.length > 2),
  );
  const all = measures.map(({ name: known, symbol }) => (symbol ? `${known} (${symbol})` : known));
  const fix = nearest ? `Did you mean "${nearest}"?` : `Choose from: ${all.join(', ')}.`;
  return new InputError(`this sheet has no result called ${quoted(name)}. ${fix}`, where);
}
