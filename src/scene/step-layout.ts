import type { Box } from '../drafting/perform.ts';
import type { Mark, Trace } from '../drafting/plan.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { tightestOf } from './berths.ts';
import { findCrowds } from './crowding.ts';
import { filled, fills } from './filling.ts';
import type { Focus } from './focus.ts';
import type { Frames } from './frames.ts';
import { type Layout, layOut, meanUnit, STACK_BELOW } from './layout.ts';
import { Lettering } from './lettering.ts';
import { MovingParts } from './moving-parts.ts';
import { Page } from './page.ts';
import { incidenceOf } from './visibility.ts';

export interface StepRoom {
  width: number;
  height: number;
  /** The figures that may be shown, if not all. */
  figures?: readonly string[];
  /** The crank is running, so each figure needs its whole frame. */
  isRunning?: boolean;
}

const WORKING_HEIGHT = 56;
/** Pixels to a division at which a step is drawn on trial, to see how much paper it takes. */
const TRIAL_UNIT = 120;
/** In divisions: the least that is shown of a figure, and of a new curve on each side of its point, and the clear paper round what it uses. */
const [LEAST_SIDE, CURVE_REACH, CLEARANCE] = [0.7, 1.1, 0.08];
const MOST_BERTHS = 8;
const WORTH_CUTTING = 1.28;
const ENDLESS = new Set<Mark['kind']>(['centreLine', 'guide']);
const SPRAWLING = new Set<Mark['kind']>([...ENDLESS, 'cylinder', 'circle']);

/** What must be in view: what the step uses, but for the far ends of old lines. In `whole` figures, all the other points and marks too. */
function essentials({ drawing: { plan } }: Sheet, focus: Focus, whole: readonly string[]): Focus {
  const { inked, marks } = incidenceOf(plan);
  const isNeeded = (index: number) => {
    const { kind, stage, figure } = plan.steps[index];
    if (kind === 'point') return focus.steps.has(index) || whole.includes(figure);
    return stage === focus.stage;
  };
  const isWanted = (mark: Mark) =>
    mark.stage === focus.stage
      ? !ENDLESS.has(mark.kind)
      : !SPRAWLING.has(mark.kind) && (focus.marks.has(mark) || whole.includes(mark.figure));
  return {
    ...focus,
    steps: new Set(inked.filter(isNeeded)),
    marks: new Set(marks.filter(isWanted)),
  };
}

/** The part of a figure's frame that a step inks. */
function cropOf(
  sheet: Sheet,
  frames: Frames,
  figure: string,
  focus: Focus,
  isNarrow: boolean,
): Box {
  const { plan } = sheet.setup;
  const frame = frames[figure];
  const isOwn = (placed: { figure: string; stage: number }) =>
    placed.figure === figure && placed.stage === focus.stage;
  // A new curve is shown whole with its fellows, unless the step has triangles to show or the page is too narrow.
  const hasTriangles = [...focus.marks].some((mark) => isOwn(mark) && mark.kind === 'similar');
  const reach = hasTriangles ? CURVE_REACH / 2 : isNarrow ? CURVE_REACH : Infinity;
  const isDrawn = (trace: Trace) => trace.figure === figure && trace.stage <= focus.stage;
  const curves = plan.traces.flatMap((trace, n) => {
    const curve = isDrawn(trace) && plan.traces.some(isOwn) ? [...sheet.curves[n]] : [];
    const [x] = sheet.drawing.position(trace.point);
    return curve.filter((_, at) => !(Math.abs(curve[at - (at % 2)] - x) > reach));
  });

  const layout = layOut(sheet.setup, frames, { width: 0, unit: TRIAL_UNIT, figures: [figure] });
  const page = new Page(layout, new Lettering(0, 0));
  const moment = { lastStage: focus.stage, unfinished: Infinity, share: 0, lit: [] };
  new MovingParts(sheet, page, { ...moment, isStepping: true, focus }).drawFigures();
  const inked = page.picture.paths
    .filter(({ pen }) => !pen.isFaint)
    .flatMap(({ points }) => points);
  if (inked.length + curves.length === 0) return frame;
  const [{ origin }] = layout.panels;
  const range = (axis: number, least: number, most: number) => {
    const places = inked
      .filter((_, n) => n % 2 === axis)
      .map((value) => ((value - origin[axis]) / TRIAL_UNIT) * (axis === 0 ? 1 : -1))
      .concat(curves.filter((value, n) => n % 2 === axis && Number.isFinite(value)));
    const [low, high] = [Math.min, Math.max].map((pick) => places.reduce((a, b) => pick(a, b)));
    const spare = Math.max(CLEARANCE, (LEAST_SIDE - high + low) / 2);
    return [low - spare, high + spare].map((side) => Math.min(most, Math.max(least, side)));
  };
  const [left, right] = range(0, frame.left, frame.right);
  const [bottom, cut] = range(1, frame.bottom, frame.top);
  // A curve whose crest is shaved off looks broken.
  const top = plan.traces.reduce((most, trace, n) => {
    if (!isDrawn(trace)) return most;
    const crest = sheet.curves[n].reduce((high, y, at) => (at % 2 && y > high ? y : high), cut);
    return crest < cut + 3 * CLEARANCE ? Math.max(most, crest) : most;
  }, cut);
  return left < right && bottom < top ? { left, right, bottom, top } : frame;
}

/** A step's own view: the parts of the figures that it uses, its details and its proportion. There is none if it uses no figure that may be shown. */
export function layOutStep(
  sheet: Sheet,
  frames: Frames,
  focus: Focus,
  { width, height, figures: allowed, isRunning }: StepRoom,
): Layout | undefined {
  const figures = focus.figures.filter((figure) => !allowed?.length || allowed.includes(figure));
  if (figures.length === 0) return undefined;
  const isNarrow = width < STACK_BELOW;
  const cropsWith = (whole: string[]) => {
    const needed = essentials(sheet, focus, whole);
    return Object.fromEntries(
      figures.map((figure) => [
        figure,
        fills(sheet, figure) ? frames[figure] : cropOf(sheet, frames, figure, needed, isNarrow),
      ]),
    );
  };
  const hasWorking = [...focus.marks].some(
    ({ kind, stage, figure }) =>
      kind === 'similar' && stage === focus.stage && figures.includes(figure),
  );
  const band = hasWorking ? WORKING_HEIGHT : 0;
  const brief = figures.filter((figure) => isNarrow || !focus.own.includes(figure));
  const options = { width, height: height - band, figures, brief, bounds: frames };

  // A plain figure is easier to know whole, so it is cut only where that draws the step much larger.
  const plain = figures.filter((figure) => !sheet.setup.construction.figures[figure].graph);
  const [whole, cut] = (isRunning ? [frames] : [plain, []].map(cropsWith)).map((crops) => ({
    crops,
    layout: layOut(sheet.setup, crops, options),
  }));
  const chosen = cut && meanUnit(cut.layout) > WORTH_CUTTING * meanUnit(whole.layout) ? cut : whole;

  // Making room for a detail shrinks the figures, which may call for another.
  let { layout } = chosen;
  while (layout.berths.length < MOST_BERTHS) {
    const radius = tightestOf(layout.berths);
    const crowds = findCrowds(sheet.drawing, filled(sheet, layout.panels), radius, {
      lastStage: focus.stage,
      focus,
    });
    if (crowds.length <= layout.berths.length) break;
    const berths = crowds.slice(0, layout.berths.length + 1).map(({ panel }) => panel.figure);
    layout = layOut(sheet.setup, chosen.crops, { ...options, berths });
  }
  const bottom = layout.height + band;
  const working = hasWorking ? { left: 0, right: width, top: layout.height, bottom } : undefined;
  return { ...layout, height: bottom, working };
}
