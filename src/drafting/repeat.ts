import { Op } from './operations.ts';
import { ancestry, CRANK_ANGLE, NONE, type Step } from './plan.ts';
import type { Recorder } from './recorder.ts';

/**
 * Records again every step that leads to `target` and moves with the crank, at a crank position
 * shifted by the given in `shift`, or by its `sense` close gaps if it has none. Returns the new target.
 */
export function repeatSteps(
  recorder: Recorder,
  target: number,
  name: string,
  shift: Partial<Step>,
): number {
  const { steps, groups } = recorder.plan;
  const { guard, group: repeat } = recorder;

  // The target is wanted as it was drawn, so the branches that it stands in are not tested again.
  const copies = new Map<number, number>([[NONE, guard]]);
  for (let branch = steps[target].guard; branch !== NONE; branch = steps[branch].inputs[1]) {
    copies.set(branch, guard);
  }
  const macroInputs = (step: Step) =>
    (step.roles ?? []).flatMap(({ group }) => Object.values(groups[group].inputs));
  const needed = ancestry(steps, [target], (step) =>
    [...step.inputs, step.guard, ...macroInputs(step)].filter((index) => !copies.has(index)),
  );

  const station = recorder.add('', {
    ...shift,
    op: Op.ShiftedAngle,
    kind: 'angle',
    inputs: [CRANK_ANGLE],
  });
  copies.set(CRANK_ANGLE, station);
  const copyOf = (index: number) => copies.get(index) ?? index;

  const groupCopies = new Map<number, number>([[NONE, repeat]]);
  const copyOfGroup = (index: number): number => {
    if (!groupCopies.has(index)) {
      const original = groups[index];
      const key = `${groups[repeat].key}:${original.key}`;
      const parent = copyOfGroup(original.parent);
      const inputs = Object.fromEntries(
        Object.entries(original.inputs).map(([role, input]) => [role, copyOf(input)]),
      );
      const open = original.open !== recorder.isToggled(key);
      groupCopies.set(index, groups.push({ ...original, key, parent, inputs, open }) - 1);
    }
    return groupCopies.get(index) ?? repeat;
  };

  needed.forEach((isNeeded, index) => {
    const step = steps[index];
    if (!isNeeded || step.phase !== 'moving' || copies.has(index)) return;
    const copy = recorder.add(step.figure, {
      ...step,
      inputs: step.inputs.map(copyOf),
      guard: step.op === Op.Branch ? NONE : copyOf(step.guard),
      station: copyOf(step.station),
      group: copyOfGroup(step.group),
      owner: copyOfGroup(step.owner),
      roles: step.roles?.map(({ group, role }) => ({ group: copyOfGroup(group), role })),
      copy: step.copy === undefined ? name : `${step.copy}, ${name}`,
      original: step.original ?? index,
      opens: undefined,
      heldTo: [...step.heldTo],
      meanings: [],
    });
    copies.set(index, copy);
  });
  recorder.repeats.push(copies);
  return copyOf(target);
}

/** Gives each repeated point its original's meanings, once all have been stated. */
export function repeatMeanings({ plan: { steps }, repeats }: Recorder): void {
  for (const copies of repeats) {
    const copyOf = (index: number) =>
      index === NONE || steps[index].phase !== 'moving' ? index : copies.get(index);
    for (const [original, copy] of copies) {
      if (steps[original]?.kind !== 'point') continue;
      for (const standing of steps[original].meanings) {
        const [from, test] = [copyOf(standing.from), copyOf(standing.test)];
        if (from !== undefined && test !== undefined)
          steps[copy].meanings.push({ ...standing, from, test });
      }
    }
  }
}
