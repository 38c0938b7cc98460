import type { Construction, Scale } from '../definition/construction.ts';
import type { AnyEngine } from '../drafting/givens.ts';
import type { Plan } from '../drafting/plan.ts';
import { programFor } from '../drafting/program.ts';
import { record } from '../drafting/record.ts';
import { Vocabulary } from '../drafting/vocabulary.ts';

const PLANS_KEPT = 24;
/** The nth macro or set-square step, or its copy in the repeat before the dot. */
const BY_POSITION = /^\d+(\.\d+)*$/;

const plans = new WeakMap<Construction, Map<string, Plan>>();

/** Keys by name. One that is listed twice, perhaps once by position, has been opened and shut again. */
function named(keys: readonly string[], { uncounted }: Construction, plain: () => Plan): string[] {
  const toggled = new Set<string>();
  for (const key of new Set(keys)) {
    const counted = BY_POSITION.test(key) && plain().keys.filter((one) => !uncounted?.test(one));
    const name = counted
      ? key
          .split('.')
          .map((n) => counted[Number(n) - 1] ?? n)
          .join(':')
      : key;
    if (!toggled.delete(name)) toggled.add(name);
  }
  return [...toggled];
}

type Scales = Readonly<Record<string, Scale>>;

export function recordPlan(
  construction: Construction,
  engine: AnyEngine,
  scales: Scales,
  toggled: readonly string[] = [],
): Plan {
  const { figures, parameters, variant } = construction;
  const dimensions = Object.entries(scales).map(
    ([name, { dimension }]) => [name, dimension] as const,
  );
  const vocabulary = new Vocabulary(
    Object.keys(figures),
    Object.fromEntries(dimensions),
    parameters,
  );
  return record<AnyEngine>(
    (draw) => construction.draw(draw as never, variant?.(engine)),
    vocabulary,
    new Set(toggled),
  );
}

/** A construction's steps for this engine. They are recorded once for each variant and set of open macros. */
export function planFor(
  construction: Construction,
  engine: AnyEngine,
  scales: Scales,
  keys: readonly string[],
): { plan: Plan; toggled: string[] } {
  const variant = construction.variant?.(engine);
  const kept = plans.get(construction) ?? new Map<string, Plan>();
  const planWith = (toggled: string[]) => {
    const key = JSON.stringify([variant, toggled]);
    let plan = kept.get(key);
    if (plan) return plan;
    plan = recordPlan(construction, engine, scales, toggled);
    // The first thing kept on a plan changes its shape. If a setup held it before then, V8 would drop all code that reads one.
    programFor(plan, 'moving');
    if (kept.size > PLANS_KEPT) kept.clear();
    plans.set(construction, kept.set(key, plan));
    return plan;
  };
  const toggled = named(keys, construction, () => planWith([]));
  return { plan: planWith(toggled), toggled };
}
