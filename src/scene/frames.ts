import type { Drawing } from '../drafting/drawing.ts';
import type { Box } from '../drafting/perform.ts';
import { WIDTH } from '../geometry/values.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { incidenceOf, isExposed } from './visibility.ts';

export type Frames = Readonly<Record<string, Box>>;

/** A point that goes this many times its usual distance is on its way to infinity. */
const RUNAWAY = 8;
/** Every so many of the curves' crank positions are enough to find a frame. */
const SURVEY_STEP = 3;
const LEAST_SIDE = 0.4;
/** Clear paper above and below the curves of a graph, in divisions. */
const HEADROOM = 0.2;

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A curve's finite places; for one with poles, only those of about its usual height. */
function placesOn(curve: Float64Array, hasPoles = false): number[] {
  const heights = hasPoles ? curve.filter((y, n) => n % 2 === 1 && !Number.isNaN(y)) : [Infinity];
  const tallest = 2 * median(Array.from(heights, Math.abs));
  const places: number[] = [];
  for (let n = 0; n < curve.length; n += 2)
    if (Math.abs(curve[n + 1]) <= tallest) places.push(curve[n], curve[n + 1]);
  return places;
}

/** Adds where a point is, or the corners of the square round a circle. */
function notePlace(drawing: Drawing, step: number, places: number[]): void {
  const { kind, guard } = drawing.plan.steps[step];
  if (!drawing.holds(guard)) return;
  const x = drawing.values[step * WIDTH];
  const y = drawing.values[step * WIDTH + 1];
  const third = drawing.values[step * WIDTH + 2];
  if (kind === 'circle' && third >= 0) places.push(x - third, y - third, x + third, y + third);
  else if (third === 1) places.push(x, y);
}

/** Every place that a point or a whole circle takes in the cycle, as x, y, x, y…. */
function visits(sheet: Sheet, angles: readonly number[]): Map<number, number[]> {
  const { drawing } = sheet;
  const { plan } = drawing;
  const poles = plan.traces.filter((trace) => trace.poles).map(({ point }) => point);
  const isPole = (step: number) =>
    poles.some((pole) => plan.steps[pole].inputs.includes(step) || pole === step);
  const points = incidenceOf(plan).inked.filter(
    (step) => plan.steps[step].kind === 'point' && !isPole(step),
  );
  const circles = plan.marks
    .filter((mark) => mark.kind === 'circle' && isExposed(plan, mark))
    .map(({ inputs }) => inputs[0]);

  const visited = new Map([...points, ...circles].map((step) => [step, [] as number[]]));
  for (const angle of angles) {
    drawing.turnTo(angle);
    for (const [step, places] of visited) notePlace(drawing, step, places);
  }
  plan.traces.forEach(({ point, poles: hasPoles }, n) =>
    visited.set(point, placesOn(sheet.curves[n], hasPoles)),
  );
  return visited;
}

function fit(fixed: Box, headroom: number, tracks: number[][]): Box {
  const distances = tracks.map((places) =>
    Array.from(
      { length: places.length / 2 },
      (_, n) => Math.abs(places[2 * n]) + Math.abs(places[2 * n + 1]),
    ),
  );
  const farthest = distances.map((list) =>
    list.reduce((most, distance) => Math.max(most, distance)),
  );
  const usual = median(farthest);
  const box = { left: 0, right: LEAST_SIDE, bottom: 0, top: LEAST_SIDE };
  for (const [track, places] of tracks.entries()) {
    const own = Math.max(usual, median(distances[track]));
    const limit = farthest[track] > RUNAWAY * own ? 1.5 * usual : Infinity;
    for (let n = 0; n < places.length; n += 2) {
      const [x, y] = [places[n], places[n + 1]];
      const isOutside = x < fixed.left || x > fixed.right || y < fixed.bottom || y > fixed.top;
      if (isOutside || distances[track][n / 2] > limit) continue;
      box.left = Math.min(box.left, x);
      box.right = Math.max(box.right, x);
      box.bottom = Math.min(box.bottom, y);
      box.top = Math.max(box.top, y);
    }
  }
  box.top += headroom;
  if (box.bottom < 0) box.bottom -= headroom / 2;
  for (const side of ['left', 'right', 'bottom', 'top'] as const) {
    if (Number.isFinite(fixed[side])) box[side] = fixed[side];
  }
  return box;
}

/** For each figure, a frame that holds its drawing at these crank angles, or at all. */
export function fitFrames(
  sheet: Sheet,
  angles = sheet.curveAngles.filter((_, n) => n % SURVEY_STEP === 0),
): Frames {
  const { plan, frames, construction } = sheet.setup;
  const visited = [...sheet.aside(() => visits(sheet, angles))];
  const fitted = Object.entries(frames).map(([figure, fixed]) => {
    if (angles.length > 1 && construction.figures[figure].fills) {
      // No one frame suits its whole cycle, so it gets room to spare at the present angle.
      const { left, right, bottom, top } = presentFrame(sheet, figure);
      return [figure, { left: left - 1, right: right + 1, bottom: bottom - 1, top: top + 1 }];
    }
    const own = visited.filter(
      ([step, places]) => plan.steps[step].figure === figure && places.length > 0,
    );
    const headroom = construction.figures[figure].graph ? HEADROOM : 0;
    return [
      figure,
      fit(
        fixed,
        headroom,
        own.map(([, places]) => places),
      ),
    ];
  });
  return Object.fromEntries(fitted) as Frames;
}

/** The frame that holds a figure's points at the present crank angle. */
export function presentFrame({ drawing, setup }: Sheet, figure: string): Box {
  const { steps } = drawing.plan;
  const places = incidenceOf(drawing.plan)
    .inked.filter((step) => steps[step].kind === 'point' && steps[step].figure === figure)
    .filter((step) => drawing.holds(steps[step].guard))
    .map((step) => drawing.position(step))
    .filter(([x]) => Number.isFinite(x));
  return fit(setup.frames[figure], 0, places);
}
