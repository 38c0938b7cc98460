import {
  balancing,
  InputError,
  newton,
  oncePer,
  type Prediction,
  type Sizes,
  type Vector,
  vectors,
  wrapped,
} from '../../src/api.ts';
import type { Body } from '../balancing/parameters.ts';
import { corners, placeBody, type Points } from '../balancing/prediction.ts';
import {
  type Branch,
  type Closure,
  cornerName,
  type Method,
  methodFor,
  type Trial,
} from './method.ts';
import { type Problem, SEEKABLE, SOLUTIONS, TRIAL_SIZE } from './parameters.ts';
import { type Known, sideOf, type Start, startsFor } from './prediction-starts.ts';

const { dot, heading, minus, norm, plus, times, turned } = vectors;
const { couples, forces, total } = balancing;

/** Newton's method on the conditions of balance, with every unknown at once. Each `mass` here is an m·r. */
function balanced({ bodies }: Start, { sought, reference }: Method) {
  const start = bodies.map(({ force = 0, angle = 0, distance = 0 }) => ({
    mass: force,
    angle: angle % 360,
    position: distance,
  }));
  // It settles on unknowns of about 1.
  const greatest = (field: 'mass' | 'position') =>
    Math.max(...start.map((each) => Math.abs(each[field]))) || 1;
  const units = { mass: greatest('mass'), angle: 60, position: greatest('position') };
  const unknowns = sought.flatMap((seeks, n) =>
    SEEKABLE.filter((field) => seeks[field]).map((field) => ({ n, field })),
  );
  const cranksAt = (values: number[]) => {
    const cranks = start.map((each) => ({ ...each }));
    unknowns.forEach(({ n, field }, place) => (cranks[n][field] = values[place] * units[field]));
    return cranks;
  };
  const conditions = (values: number[]) => {
    const cranks = cranksAt(values);
    const couple =
      reference === undefined ? [] : times(total(couples(cranks, 1, 0)), 1 / units.position);
    return [...total(forces(cranks, 1)), ...couple];
  };
  return cranksAt(
    newton(
      conditions,
      unknowns.map(({ n, field }) => start[n][field] / units[field]),
    ),
  );
}

function solveAfresh(problem: Problem) {
  const { masses } = problem;
  const method = methodFor(problem);
  const starts = startsFor(problem, method);
  const start = starts[SOLUTIONS.indexOf(problem.solution)];
  if (!start) {
    const fix = `Choose ${SOLUTIONS.slice(0, starts.length).join(' or ')}.`;
    throw new InputError(
      `these masses have only ${starts.length === 1 ? 'one solution' : `${starts.length} solutions`}. ${fix}`,
      'solution',
    );
  }
  const cranks = balanced(start, method);
  const plane = masses[method.reference ?? 0].position ?? 0;
  const bodies = masses.map(({ mass, radius, position }, n): Body => ({
    mass: mass ?? cranks[n].mass / radius,
    radius,
    angle: wrapped(cranks[n].angle),
    position: position ?? plane + cranks[n].position,
  }));
  const sameWay = (one: Branch[], other: Branch[]) => JSON.stringify(one) === JSON.stringify(other);
  const branches = start.branches.map((branch, n) => {
    const twin = [...start.branches.slice(0, n), { ...branch, cut: -branch.cut }];
    return {
      ...branch,
      hasTwin: starts.some((other) => sameWay(other.branches.slice(0, n + 1), twin)),
    };
  });
  const sides = { force: forces(cranks, 1), couple: couples(cranks, 1, 0) };
  return { method, branches, solutions: starts.length, cranks, bodies, sides, parts: start.trial };
}

/** The chosen solution, and the way to it. It throws an `InputError` if there is none. */
export const solve = oncePer(solveAfresh);

/** The corners of a closed polygon whose `sides` go by mass. `angle` is that of the first open one. */
function cornersOf(closure: Closure, sides: Vector[], size: number, angle = 0, cut = 'X'): Points {
  const given = closure.known.map((n) => sides[n]);
  const end = times(total(given), 1 / size);
  const X = plus(end, times(sides[closure.open[0]], 1 / size));
  // The other cut is the image of X in the line of centres, or in the radius that is square to the line.
  const across = closure.byAngle.length === 2 ? turned(times(end, 1 / norm(end))) : heading(angle);
  return {
    ...corners(given, size, cornerName(cut)),
    [cut]: X,
    [`${cut}′`]: minus(X, times(across, 2 * dot(X, across))),
  };
}

function trialPoints(
  { tried, growing, couple, force }: Trial,
  { alone, others, together }: NonNullable<Start['trial']>,
  sizes: Sizes,
): Record<string, Points> {
  const sides = (bodies: Known[], polygon: Closure['polygon']) =>
    bodies.map((body) => sideOf(body, polygon));
  const gain = force ? TRIAL_SIZE * sizes.moment : 1;
  const part = (known: number[], bodies: Known[], size: number, cut: string) =>
    cornersOf({ ...couple, known }, sides(bodies, 'couple'), size, 0, cut);
  const lone = growing.map((n) => sideOf(alone[n], 'force'));
  const rest = couple.known.filter((n) => n !== tried);
  return {
    trialCouple: {
      ...part([tried], alone, sizes.couple / gain, 'Y'),
      ...(force && part(rest, others, sizes.couple, 'X')),
    },
    trialForce: {
      ...corners(lone, sizes.moment / gain, cornerName('Y')),
      ...(force && cornersOf(force, sides(together, 'force'), sizes.moment, together[tried].angle)),
    },
  };
}

export function predict(problem: Problem, sizes: Sizes): Prediction {
  const { method, cranks, bodies, sides, parts } = solve(problem);
  const points: Record<string, Points> = { end: {}, side: {} };
  const results: Record<string, number> = {};
  bodies.forEach((body, n) => {
    placeBody(points, n + 1, body, sizes);
    for (const field of SEEKABLE) results[field + (n + 1)] = body[field];
    results[`moment${n + 1}`] = cranks[n].mass;
    results[`couple${n + 1}`] = cranks[n].mass * cranks[n].position;
  });
  for (const closure of method.closures) {
    const { polygon, open } = closure;
    const size = polygon === 'force' ? sizes.moment : sizes.couple;
    points[polygon] = cornersOf(closure, sides[polygon], size, bodies[open[0]].angle);
  }
  if (method.trial && parts) Object.assign(points, trialPoints(method.trial, parts, sizes));
  return { points, results };
}
