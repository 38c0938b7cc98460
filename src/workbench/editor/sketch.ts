// The linkage as it was typed, right or wrong, with somewhere to show each joint.

import { isInputError } from '../../input/input-error.ts';
import { type EngineInput, isRecord } from '../../input/parameters.ts';
import { readQuantity } from '../../input/quantity.ts';
import type { Joint } from '../../solver/mechanism.ts';
import { mechanismSolver } from '../../solver/motion.ts';
import {
  cross,
  heading,
  minus,
  moved,
  plus,
  times,
  turned,
  type Vector,
} from '../../solver/vector.ts';

export type Kind = Joint['kind'];

/** A joint's fields as they stand in the engine file. */
export type Entry = EngineInput & { name: string; kind: Kind };

export interface Sketched {
  entry: Entry;
  at: Vector;
  /** Its links do not reach, or a size cannot be read. It is shown near where it should be. */
  isAdrift: boolean;
}

export const REFERENCES = ['from', 'to', 'through'] as const;
const LENGTHS = ['x', 'y', 'length', 'toLength', 'along', 'across'];

/** What `work` gives, or `otherwise` if it meets bad input. */
function unlessBad<T>(work: () => T, otherwise: T): T {
  try {
    return work();
  } catch (error) {
    if (isInputError(error)) return otherwise;
    throw error;
  }
}

/** In SI or degrees. It is NaN if it cannot be read. */
export const sizeIn = (given: unknown, dimension: 'length' | 'angle' = 'length'): number =>
  unlessBad(() => readQuantity(given ?? 0, dimension, ''), NaN);

export const entriesOf = (list: unknown): EngineInput[] =>
  Array.isArray(list) ? list.filter(isRecord) : [];

/** The joints that one hangs from. */
export const parentsOf = (entry: EngineInput): string[] =>
  REFERENCES.flatMap((field) => (typeof entry[field] === 'string' ? entry[field] : []));

export class Sketch {
  readonly joints: Sketched[] = [];

  constructor(entries: readonly Entry[], angle: number) {
    const solvable: Joint[] = [];
    for (const entry of entries) {
      const sizes = Object.fromEntries(LENGTHS.map((field) => [field, sizeIn(entry[field])]));
      const joint = { ...entry, ...sizes, angle: sizeIn(entry.angle, 'angle') } as Joint;
      // Those before it have been placed, and stand in as fixed points.
      const solve = () =>
        mechanismSolver({ joints: [...solvable, joint] })(angle).position(entry.name);
      const solved = unlessBad<Vector>(solve, [NaN, NaN]);
      const isAdrift = !Number.isFinite(solved[0] + solved[1]);
      const at = isAdrift ? this.#near(entry) : solved;
      if (this.find(entry.name)) continue;
      this.joints.push({ entry, at, isAdrift });
      solvable.push({ name: entry.name, kind: 'pivot', x: at[0], y: at[1] });
    }
  }

  find(name: unknown): Sketched | undefined {
    return this.joints.find(({ entry }) => entry.name === name);
  }

  at(name: unknown): Vector {
    return this.find(name)?.at ?? [0, 0];
  }

  #near(entry: Entry): Vector {
    const from = this.at(entry.from);
    if (entry.kind === 'slider') {
      const run = heading(sizeIn(entry.angle, 'angle') || 0);
      const guide: Vector = [sizeIn(entry.x) || 0, sizeIn(entry.y) || 0];
      return moved(from, turned(run), cross(run, minus(guide, from)));
    }
    const to = this.at(entry.to ?? entry.through);
    return moved(
      times(plus(from, to), 0.5),
      turned(minus(to, from)),
      entry.side === 'right' ? -0.2 : 0.2,
    );
  }
}
