// A plan document's calls, taken as plain strokes: with no macros, alternatives, marks or captions.

import { type Call, HAS_BODIES, mapParts } from '../document/calls.ts';
import { isRecord } from '../input/parameters.ts';

/** Something drawn earlier, as a document refers to it. */
export interface Use {
  use: string;
}

const isUse = (value: unknown): value is Use => isRecord(value) && typeof value.use === 'string';
const hasParts = (value: unknown): value is object => typeof value === 'object' && value !== null;

export const usesOf = (value: unknown): string[] =>
  isUse(value) ? [value.use] : hasParts(value) ? Object.values(value).flatMap(usesOf) : [];

export function withUses<T>(value: T, change: (name: string) => unknown): T {
  if (isUse(value)) return change(value.use) as T;
  return hasParts(value) ? (mapParts(value, (part) => withUses(part, change)) as T) : value;
}

export const namesOf = ({ as = {} }: Call): string[] =>
  typeof as === 'string' ? [as] : Object.values(as);

/** Whether a call's first argument is the name of what it makes. */
export const isNaming = (call: Call): boolean =>
  call.do !== 'scale' && typeof call.with[0] === 'string';

/** Each stroke by the name of what it makes. Of two alternatives, one is followed at every crank angle. */
export function strokesOf(
  calls: readonly Call[],
  takesMain: (test: string) => boolean = () => true,
): Map<string, Call> {
  const strokes = new Map<string, Call>();
  const aliases = new Map<string, unknown>();
  const resolved = <T>(value: T) => withUses(value, (use) => aliases.get(use) ?? { use });
  let next = 0;
  const run = (): unknown => {
    while (next < calls.length) {
      const call = calls[next++];
      if (call.do === 'end') return resolved(call.with[0]);
      if (HAS_BODIES[call.do]) {
        let made = run();
        if (call.do === 'either') made = [made, run()][takesMain(usesOf(call.with)[0]) ? 0 : 1];
        if (typeof call.as === 'string') aliases.set(call.as, made);
        else
          for (const [key, name] of Object.entries(call.as ?? {}))
            aliases.set(name, (made as Record<string, unknown>)[key]);
        continue;
      }
      const names = namesOf(call);
      const taken = resolved(call.with);
      if (isNaming(call)) taken[0] = names[0];
      for (const name of names) strokes.set(name, { ...call, with: taken });
    }
    return undefined;
  };
  run();
  return strokes;
}

/** The strokes that some things are built from, each after all that it takes. */
export function leadingTo(strokes: ReadonlyMap<string, Call>, names: readonly string[]): Call[] {
  const [seen, ordered] = [new Set<Call>(), [] as Call[]];
  const visit = (name: string) => {
    const stroke = strokes.get(name);
    if (!stroke || seen.has(stroke)) return;
    seen.add(stroke);
    usesOf(stroke.with).forEach(visit);
    ordered.push(stroke);
  };
  names.forEach(visit);
  return ordered;
}

const OTHER_WAY: Record<string, string> = {
  ahead: 'behind',
  behind: 'ahead',
  left: 'right',
  right: 'left',
};

/** The same length laid off the other way, or the other of two crossings. */
export function reversed(call: Call): Call | undefined {
  const at = { carry: 4, cut: 3, touching: 2 }[call.do as string];
  const way = at && (call.with[at] ?? 'ahead');
  if (!at || typeof way !== 'string') return undefined;
  return { ...call, with: [...call.with.slice(0, at), OTHER_WAY[way]] };
}

/** How many calls there are up to the end of each captioned step. */
export function stageEnds(calls: readonly Call[]): number[] {
  let depth = 0;
  return calls.flatMap((call, index) => {
    depth += call.do === 'end' ? -1 : call.do === 'either' ? 2 : Number(HAS_BODIES[call.do]);
    return call.do === 'say' && depth === 0 ? index + 1 : [];
  });
}
