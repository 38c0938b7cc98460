// An author's slips that only show once the steps have numbers.

import { WIDTH } from '../geometry/values.ts';
import type { Dimension } from '../input/units.ts';
import { ConstructionError } from './construction-error.ts';
import { Drawing, type Givens } from './drawing.ts';
import { Op } from './operations.ts';
import { type Plan, sourcesOf } from './plan.ts';

/** Crank angles at which nothing falls in line by chance. */
const TRIAL_ANGLES = [37.3, 101.7, 251.9];
/** A share of the point's distance from the origin, far beyond any rounding. */
const OFF_THE_LINE = 1e-6;

/** A compass cannot lay a length along a line from a point that is not on it. */
function requireCarriesOnTheirLines(plan: Plan, givens: Givens): void {
  const drawing = new Drawing(plan, givens);
  const v = drawing.values;
  for (const angle of TRIAL_ANGLES) {
    drawing.turnTo(angle);
    for (const { op, inputs, guard, name } of plan.steps) {
      if (op !== Op.Carry || !drawing.holds(guard)) continue;
      const [p, line] = inputs.map((input) => input * WIDTH);
      const off = Math.abs(v[line] * v[p] + v[line + 1] * v[p + 1] + v[line + 2]);
      const isPlaced = v[p + 2] === 1 && (v[line] !== 0 || v[line + 1] !== 0);
      if (!isPlaced || !(off > OFF_THE_LINE * (1 + Math.hypot(v[p], v[p + 1])))) continue;
      const from = plan.steps[drawing.chosen(inputs[0])].name;
      throw new ConstructionError(
        `Point "${name}" is carried from "${from}", which is not on its line. Draw the parallel through "${from}" first.`,
      );
    }
  }
}

type Scales = Readonly<Record<string, { dimension: Dimension; size: number }>>;

/** An acceleration that is read to a scale, and the scales of all the givens that it is built from. */
interface Reading {
  scale: string;
  from: string[];
}

function accelerationReadings(plan: Plan, scales: Scales): Reading[] {
  const read = [
    ...plan.measures.map(({ step, scale }) => ({ step, scale })),
    ...plan.steps.flatMap(({ meanings }, step) => meanings.map(({ scale }) => ({ step, scale }))),
  ];
  return read.flatMap(({ step, scale }) => {
    if (scale === undefined || scales[scale].dimension !== 'acceleration') return [];
    const isSource = sourcesOf(plan, [step]);
    const givens = plan.steps.filter(({ op }, index) => isSource[index] && op === Op.Scale);
    const from = givens.flatMap((given) => given.scale ?? []);
    // A length in bare divisions, or a ratio, may be a gain that suits some other scale.
    const hasGain =
      from.length < givens.length || from.some((name) => scales[name].dimension === 'ratio');
    return hasGain ? [] : [{ scale, from }];
  });
}

/** Similar triangles give v²/l on one scale only: the velocity scale squared, over the length scale. */
function requireAccelerationScales(readings: Reading[], scales: Scales): void {
  for (const { scale, from } of readings) {
    const among = (dimension: Dimension) =>
      from.filter((name) => scales[name].dimension === dimension);
    const pairs = among('velocity').flatMap((velocity) =>
      among('length').map((length) => ({
        velocity,
        length,
        size: scales[velocity].size ** 2 / scales[length].size,
      })),
    );
    const { size } = scales[scale];
    if (pairs.length === 0 || pairs.some((pair) => !(Math.abs(pair.size - size) > 1e-9 * size)))
      continue;
    const [{ velocity, length, size: wanted }] = pairs;
    throw new ConstructionError(
      `The scale "${scale}" is ${size} m/s² to a division, but what is drawn from the scales "${velocity}" and "${length}" comes out at ${velocity}² over ${length}, ${wanted} m/s².`,
    );
  }
}

/** The plans whose carries have been tried, each with its readings. */
const tried = new WeakMap<Plan, Reading[]>();

export function requireNoSlips(plan: Plan, givens: Givens, scales: Scales): void {
  let readings = tried.get(plan);
  if (!readings) {
    requireCarriesOnTheirLines(plan, givens);
    tried.set(plan, (readings = accelerationReadings(plan, scales)));
  }
  requireAccelerationScales(readings, scales);
}
