import type { Drawing } from '../drafting/drawing.ts';
import { Op } from '../drafting/operations.ts';
import type { Plan } from '../drafting/plan.ts';
import { WIDTH } from '../geometry/values.ts';
import { oncePer } from '../input/once.ts';
import type { Canvas } from './canvas.ts';
import { apart, bearing, clipSegment, shifted } from './plane.ts';
import type { Spot } from './scene.ts';
import { incidenceOf, isExposed } from './visibility.ts';

const OVERSHOOT = 7;
/** In pixels. A line to a point at infinity keeps its digits if it stops here. */
const FARTHEST = 1e7;
/** An arc of the last stage is longer, so that it shows beyond a pin or a grip. */
const [CUT_ARC, FRESH_ARC] = [13, 30];
const CARRY_ARC = 6;

export interface Arc {
  centre: Spot;
  radius: number;
  from: number;
  to: number;
}

/** What a step's pencil leaves on the paper. */
export interface Stroke {
  segment?: [Spot, Spot];
  arcs: Arc[];
  dot?: Spot;
}

/** For each line and circle, those of its points that show in its figure. An axis may have hundreds more, in shut macros. */
const pointsSeenOn = oncePer((plan: Plan) =>
  incidenceOf(plan).pointsOn.map((points, index) =>
    points.filter(
      (point) =>
        plan.steps[point].figure === plan.steps[index].figure && isExposed(plan, plan.steps[point]),
    ),
  ),
);

function arcThrough(centre: Spot, spot: Spot, halfLength: number): Arc[] {
  const radius = apart(centre, spot);
  const half = Math.min(0.5, halfLength / radius);
  const middle = bearing(centre, spot);
  return radius > 4 && radius < 1e6
    ? [{ centre, radius, from: middle - half, to: middle + half }]
    : [];
}

/** A line is drawn as far as the points on it, and a circle only where it cuts. Points from step `until` on do not count. */
export function strokeOf(
  canvas: Canvas,
  drawing: Drawing,
  index: number,
  lastStage: number,
  until = Infinity,
): Stroke {
  const { plan, values } = drawing;
  const { op, kind, inputs, stage } = plan.steps[index];
  if (Number.isNaN(values[index * WIDTH])) return { arcs: [] };

  if (kind === 'point') {
    const dot = canvas.spotOf(values, index);
    return {
      dot,
      arcs: op === Op.Carry ? arcThrough(canvas.spotOf(values, inputs[0]), dot, CARRY_ARC) : [],
    };
  }

  const spots: Spot[] = [];
  for (const point of pointsSeenOn(plan)[index]) {
    const step = plan.steps[point];
    const isDrawn = point < until && step.stage <= lastStage && drawing.holds(step.guard);
    if (isDrawn && !Number.isNaN(values[point * WIDTH])) spots.push(canvas.spotOf(values, point));
  }
  if (kind === 'circle') {
    const centre = canvas.spotOf(values, index, false);
    const length = stage === lastStage ? FRESH_ARC : CUT_ARC;
    return { arcs: spots.flatMap((spot) => arcThrough(centre, spot, length)) };
  }

  const { through, run } = canvas.lineOf(values, index);
  let first = Infinity;
  let last = -Infinity;
  for (const spot of spots) {
    const reach = (spot[0] - through[0]) * run[0] + (spot[1] - through[1]) * run[1];
    first = Math.max(-FARTHEST, Math.min(first, reach));
    last = Math.min(FARTHEST, Math.max(last, reach));
  }
  if (!(last - first > 0.5)) return { arcs: [] };
  const from = shifted(through, run, first - OVERSHOOT);
  const to = shifted(through, run, last + OVERSHOOT);
  return { segment: clipSegment(canvas.rect, from, to), arcs: [] };
}

/** The stretch by which a line of an earlier stage must be produced to reach a new point, if there is one. */
export function productionTo(
  canvas: Canvas,
  drawing: Drawing,
  point: number,
): [Spot, Spot] | undefined {
  const { steps } = drawing.plan;
  const { op, inputs, stage } = steps[point];
  if (op !== Op.Meet) return undefined;
  for (const line of inputs.filter((input) => steps[input].stage < stage)) {
    const [before, after] = [point, point + 1].map(
      (until) => strokeOf(canvas, drawing, line, stage, until).segment,
    );
    const end =
      before && after ? [0, 1].find((n) => apart(before[n], after[n]) > OVERSHOOT) : undefined;
    if (before && after && end !== undefined) return [before[end], after[end]];
  }
  return undefined;
}
