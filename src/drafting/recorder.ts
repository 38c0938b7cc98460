import { ConstructionError } from './construction-error.ts';
import type { Handle } from './handles.ts';
import { type Kind, Op, OPERATIONS } from './operations.ts';
import {
  CRANK_ANGLE,
  type Group,
  NONE,
  type Phase,
  type Placed,
  type Plan,
  type Step,
} from './plan.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A repeat of a repeat doubles the steps, so a short construction could otherwise fill the memory. */
const MOST_STEPS = 50_000;

export type StepDetails = Partial<Step> & Pick<Step, 'op' | 'kind'>;

/** The macro that is being recorded, and the names that its points take outside it. */
interface Scope {
  group: number;
  names: Readonly<Record<string, string | undefined>>;
}

const withArticle = (kind: Kind) => (kind === 'angle' ? 'an angle' : `a ${kind}`);

const wrongKind = (user: string, wanted: Kind[], given: Kind) =>
  new ConstructionError(
    `${user} needs ${wanted.map(withArticle).join(' or ')}, but was given ${withArticle(given)}.`,
  );

/** Keeps the list of steps while a construction function runs. */
export class Recorder {
  readonly plan: Plan = {
    steps: [],
    groups: [],
    stages: [],
    marks: [],
    traces: [],
    measures: [],
    grips: [],
    keys: [],
  };
  readonly vocabulary: Vocabulary;
  /** For each repeat, the copy of each step that it draws again. */
  readonly repeats: Map<number, number>[] = [];
  guard = NONE;
  offSheet = false;
  readonly #scopes: Scope[] = [];
  readonly #indices = new Map<Handle, number>();
  readonly #guardsByName = new Map<string, number[]>();
  readonly #toggled: ReadonlySet<string>;
  readonly #keyCounts = new Map<string, number>();

  /** `toggled` holds the keys of the macros and set-square steps that the reader has opened or shut. */
  constructor(vocabulary: Vocabulary, toggled: ReadonlySet<string>) {
    this.vocabulary = vocabulary;
    this.#toggled = toggled;
    this.add('', { op: Op.CrankAngle, kind: 'angle', phase: 'moving' });
  }

  get group(): number {
    return this.#scopes.at(-1)?.group ?? NONE;
  }

  /** A key for something that opens. It is made of names, so that steps added elsewhere leave it alone. */
  newKey(figure: string, name: string): string {
    const key = `${figure}.${name}`.replaceAll(/[\s,:"]+/g, '-');
    const count = (this.#keyCounts.get(key) ?? 0) + 1;
    this.#keyCounts.set(key, count);
    this.plan.keys.push(count === 1 ? key : `${key}~${count}`);
    return this.plan.keys[this.plan.keys.length - 1];
  }

  /** A name as it is known outside the macros that are being recorded. */
  within(name: string): string {
    return [...this.#scopes.map(({ group }) => this.plan.groups[group].name), name].join('/');
  }

  /** What a point is called, whichever figure is in use. */
  nameOf(point: number): string {
    const { name, copy, inputs } = this.plan.steps[point];
    if (name === undefined) return this.nameOf(inputs[1]);
    return copy === undefined ? name : `${name}@${copy}`;
  }

  isToggled(key: string): boolean {
    return this.#toggled.has(key);
  }

  place(figure: string): Placed {
    const { guard, offSheet, group: owner } = this;
    return { figure, stage: this.plan.stages.length, guard, owner, offSheet };
  }

  isHandle(value: unknown): value is Handle {
    return this.#indices.has(value as Handle);
  }

  /** The step behind a handle, which must be of one of the `kinds` if any are named. */
  indexOf(handle: Handle, user = 'A step', ...kinds: Kind[]): number {
    const index = this.#indices.get(handle);
    if (index === undefined) {
      throw new ConstructionError(
        `${user} needs something drawn on this sheet, but was given ${typeof handle}.`,
      );
    }
    if (kinds.length === 0 || kinds.includes(handle.kind)) return index;
    throw wrongKind(user, kinds, handle.kind);
  }

  handleFor<K extends Kind>(index: number): Handle<K> {
    const handle = Object.freeze({ kind: this.plan.steps[index].kind as K });
    this.#indices.set(handle, index);
    return handle;
  }

  add(figure: string, details: StepDetails): number {
    const { steps } = this.plan;
    const { group } = this;
    // Every step has every field, in one order: code that reads steps of many shapes is twice as slow.
    const step: { [Field in keyof Required<Step>]: Step[Field] } = {
      figure,
      stage: this.plan.stages.length,
      guard: details.guard ?? this.guard,
      owner: details.owner ?? group,
      offSheet: details.offSheet ?? this.offSheet,
      op: details.op,
      kind: details.kind,
      inputs: details.inputs ?? [],
      phase: 'fixed',
      group: details.group ?? group,
      station: details.station ?? CRANK_ANGLE,
      sense: details.sense ?? 1,
      name: details.name,
      roles: details.roles,
      label: details.label,
      source: details.source,
      isCalculated: details.isCalculated,
      meanings: details.meanings ?? [],
      scale: details.scale,
      inputScale: details.inputScale,
      copy: details.copy,
      original: details.original,
      opens: details.opens,
      heldTo: details.heldTo ?? [],
    };
    OPERATIONS[step.op].takes.forEach((kind, position) => {
      const given = steps[step.inputs[position]].kind;
      if (given === kind) return;
      const user = step.name === undefined ? `A step "${step.op}"` : `Point "${step.name}"`;
      throw wrongKind(user, [kind], given);
    });
    if (steps.length >= MOST_STEPS)
      throw new ConstructionError(`A construction may have at most ${MOST_STEPS} steps.`);
    step.phase = details.phase ?? this.#phaseOf(step);
    return steps.push(step) - 1;
  }

  /** A point's name and roles, from what the innermost macro calls it. */
  naming(figure: string, localName: string): Pick<Step, 'name' | 'roles'> {
    const roles = [];
    let name = localName;
    for (const { group, names } of this.#scopes.toReversed()) {
      roles.push({ group, role: name });
      const outside = Object.hasOwn(names, name) ? names[name] : undefined;
      name = outside ?? `${this.plan.groups[group].name}/${name}`;
    }
    // The two branches of an alternative may use one name, since only one of them is ever drawn.
    const key = `${figure} ${name}`;
    const guards = this.#guardsByName.get(key) ?? [];
    if (guards.some((guard) => guard === this.guard || guard === NONE || this.guard === NONE)) {
      throw new ConstructionError(`Figure "${figure}" already has a point called "${name}".`);
    }
    this.#guardsByName.set(key, [...guards, this.guard]);
    return { name, roles };
  }

  /** Records `body` as a group. What it returns shows even while the group is shut. */
  inGroup<T>(group: Omit<Group, 'parent'>, names: Scope['names'], body: () => T): T {
    const parent = this.group;
    const index = this.plan.groups.push({ ...group, parent }) - 1;
    this.#scopes.push({ group: index, names });
    const made = body();
    this.#scopes.pop();
    const handles: unknown[] = this.isHandle(made) ? [made] : Object.values(made ?? {});
    for (const handle of handles) {
      if (this.isHandle(handle)) this.#hoist(this.indexOf(handle), index, parent);
    }
    return made;
  }

  #hoist(index: number, from: number, to: number): void {
    const step = this.plan.steps[index];
    if (step.owner !== from) return;
    step.owner = to;
    if (step.op === Op.Choose) for (const input of step.inputs) this.#hoist(input, from, to);
  }

  #phaseOf({ inputs, guard }: Step): Phase {
    const phases = new Set([...inputs, guard].map((index) => this.plan.steps[index]?.phase));
    return phases.has('moving') ? 'moving' : phases.has('summary') ? 'summary' : 'fixed';
  }
}
