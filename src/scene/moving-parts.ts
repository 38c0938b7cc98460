import { Op } from '../drafting/operations.ts';
import { type Mark, type Placed, type Plan, sourcesOf, type Step } from '../drafting/plan.ts';
import { formatQuantity } from '../input/format.ts';
import { oncePer } from '../input/once.ts';
import { unitOf } from '../reports/results.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { hasFailed } from '../verify/checker.ts';
import type { Canvas } from './canvas.ts';
import { drawNotice, drawStroke, drawUnfinished, glowPen } from './construction-lines.ts';
import { drawCarrying, drawTrail, journeyOf } from './carrying.ts';
import { type Focus, focusOf } from './focus.ts';
import { isMachinePart, liesUnderWork } from './giving-way.ts';
import { MARGIN } from './panel.ts';
import { drawMark } from './marks.ts';
import type { Page } from './page.ts';
import { polyline } from './plane.ts';
import type { Ink, Scene } from './scene.ts';
import { productionTo, strokeOf } from './strokes.ts';
import { incidenceOf, isExposed } from './visibility.ts';

/** How far the drawing has got, and what is pointed at. */
export interface Moment {
  lastStage: number;
  /** The step that the instrument is at, and how much of it is done; infinite if there is none. */
  unfinished: number;
  share: number;
  /** The reader is going step by step, so the last stage stands out. */
  isStepping: boolean;
  lit: readonly number[];
  /** What the present step uses, if the rest is to be dimmed. */
  focus?: Focus;
}

/** These are pale on the finished sheet, but as dark as any stroke in the step that draws them. */
const FINE_MARKS = new Set<Mark['kind']>(['circle', 'tangent', 'thin', 'swing']);
const GRIP_RADIUS = 8;
/** In divisions. The sheet reads anything shorter as zero, and leaves its digits to the readout. */
const FINEST_READING = 1e-6;

/** The tests that choose between figures, repeats aside. */
const testsOf = oncePer(({ steps }: Plan) =>
  steps.flatMap(({ kind, copy }, index) => (kind === 'test' && copy === undefined ? [index] : [])),
);

/** Inks all that changes as the crank turns. */
export class MovingParts {
  readonly #sheet: Sheet;
  readonly #page: Pick<Page, 'canvases' | 'targets'>;
  readonly #moment: Moment;
  readonly #sources: boolean[];

  constructor(sheet: Sheet, page: Pick<Page, 'canvases' | 'targets'>, moment: Moment) {
    this.#sheet = sheet;
    this.#page = page;
    this.#moment = moment;
    this.#sources = sourcesOf(sheet.setup.plan, moment.lit);
  }

  /** The strokes and the marks. A detail leaves out the machine. */
  drawFigures(hasMachine = true): void {
    const { drawing } = this.#sheet;
    const { plan, values } = drawing;
    const { focus, lastStage, isStepping } = this.#moment;
    this.#hideWhatIsOffTheSheet();
    this.#drawStrokes();
    for (const mark of incidenceOf(plan).marks) {
      const canvas = this.#finishedCanvas(mark);
      if (!canvas || (!hasMachine && isMachinePart(mark))) continue;
      canvas.isFaint = focus !== undefined && !focus.marks.has(mark);
      canvas.isOutline = liesUnderWork(drawing, mark, lastStage);
      const isFresh = isStepping && mark.stage === lastStage && FINE_MARKS.has(mark.kind);
      drawMark(canvas, isFresh ? { ...mark, colour: mark.colour ?? 'ink' } : mark, values);
      canvas.isFaint = canvas.isOutline = false;
    }
  }

  /** Returns where the grips are. */
  draw(): Scene['grips'] {
    const { plan, values } = this.#sheet.drawing;
    this.drawFigures();
    this.#drawTransfers();
    // These two look for a clear corner, so they come after the lines.
    for (const mark of incidenceOf(plan).marks)
      if (mark.kind === 'reading') this.#drawReading(mark);
    for (const test of testsOf(plan)) this.#drawNotice(plan.steps[test], test);
    this.#sources.forEach((isLit, index) => {
      if (isLit && plan.steps[index].kind === 'length') this.#lightLength(plan.steps[index], index);
    });

    return plan.grips.map((grip, index) => {
      // The first grip, the crank, can be turned at any step, even before it is drawn.
      const canvas =
        index === 0 ? this.#page.canvases.get(grip.figure) : this.#finishedCanvas(grip);
      const spot = canvas?.spotOf(values, grip.point);
      if (!canvas || !spot || !canvas.shows(spot)) return undefined;
      canvas.reserve(spot, GRIP_RADIUS);
      return spot;
    });
  }

  #canvas({ stage, guard, figure }: Placed): Canvas | undefined {
    return stage <= this.#moment.lastStage && this.#sheet.drawing.holds(guard)
      ? this.#page.canvases.get(figure)
      : undefined;
  }

  /** Marks and grips wait until their stage's strokes are all made. */
  #finishedCanvas(item: Placed): Canvas | undefined {
    const { lastStage, unfinished } = this.#moment;
    return item.stage < lastStage || unfinished === Infinity ? this.#canvas(item) : undefined;
  }

  /** A point that is said to be off the sheet must not be seen in its margin. */
  #hideWhatIsOffTheSheet(): void {
    const { drawing, setup } = this.#sheet;
    for (const test of testsOf(drawing.plan)) {
      const step = drawing.plan.steps[test];
      if (step.op !== Op.OnSheet || !isExposed(drawing.plan, step)) continue;
      const canvas =
        drawing.holds(step.guard) && !drawing.holds(test) && this.#page.canvases.get(step.figure);
      if (canvas)
        canvas.endBefore(canvas.spotOf(drawing.values, step.inputs[0]), setup.frames[step.figure]);
    }
  }

  #glowOf(step: number): number {
    return !this.#sources[step] ? 0 : this.#moment.lit.includes(step) ? 0.9 : 0.3;
  }

  #drawStrokes(): void {
    const { drawing, checks } = this.#sheet;
    const { plan } = drawing;
    const { lastStage, unfinished, share, isStepping, focus } = this.#moment;
    const dotInks = new Map<number, Ink>(
      plan.traces.map(({ point, colour }) => [drawing.chosen(point), colour ?? 'ink']),
    );
    for (const point of checks.points) if (hasFailed(point)) dotInks.set(point.index, 'bad');

    const { inked, pointsOn } = incidenceOf(plan);
    const isNewCrossing = (point: number) =>
      plan.steps[point].stage === lastStage && plan.steps[point].op === Op.Meet;
    for (const index of inked) {
      const step = plan.steps[index];
      const canvas = this.#canvas(step);
      if (!canvas || index > unfinished) continue;
      // An earlier line is not produced to a new point until the ruler gets to it.
      const until = step.stage < lastStage ? unfinished : Infinity;
      const stroke = strokeOf(canvas, drawing, index, lastStage, until);
      if (index === unfinished) {
        const transfer = focusOf(drawing, lastStage).transfers.find(({ to }) => to[1] === index);
        const journey = transfer && journeyOf(drawing, this.#page.canvases, transfer);
        const segment = stroke.segment ?? productionTo(canvas, drawing, index);
        if (journey) drawCarrying(canvas, journey, share);
        else drawUnfinished(canvas, step, { ...stroke, segment }, share);
        continue;
      }
      canvas.isFaint = focus !== undefined && !focus.steps.has(index);
      drawStroke(canvas, step, index, stroke, {
        isFresh: isStepping && (step.stage === lastStage || pointsOn[index].some(isNewCrossing)),
        glow: this.#glowOf(index),
        dotInk: dotInks.get(index) ?? 'ink',
        clearance: plan.grips.some(({ point }) => point === index) ? 11 : 6,
      });
      canvas.isFaint = false;
      if (stroke.dot && canvas.shows(stroke.dot))
        this.#page.targets.push({ step: index, at: stroke.dot });
    }
  }

  /** Each length that the step has brought from another figure, with an arrow from where it was. */
  #drawTransfers(): void {
    const { drawing } = this.#sheet;
    const { canvases } = this.#page;
    for (const transfer of this.#moment.focus?.transfers ?? []) {
      const [source, canvas] = [transfer.from, transfer.to].map(([end]) =>
        canvases.get(drawing.plan.steps[end].figure),
      );
      const isDone = transfer.to[1] < this.#moment.unfinished;
      const journey = isDone && source !== canvas && journeyOf(drawing, canvases, transfer);
      if (canvas && journey) drawTrail(canvas, journey);
    }
  }

  #drawReading(mark: Mark): void {
    const { setup, checks, drawing } = this.#sheet;
    const check = checks.results.find(({ measure }) => measure.step === mark.inputs[0]);
    if (!check) return;
    const { measure, constructed } = check;
    const { dimension } = unitOf(measure, setup, setup.units);
    const isUnreadable = Math.abs(drawing.amount(measure.step)) < FINEST_READING;
    const value = formatQuantity(isUnreadable ? 0 : constructed, dimension, setup.units, 4);
    this.#finishedCanvas(mark)?.writeInCorner(
      [`${measure.symbol ?? measure.name} = ${value}`],
      MARGIN / 2,
      'ink',
    );
  }

  #drawNotice(test: Step, index: number): void {
    const { drawing } = this.#sheet;
    const canvas =
      !drawing.holds(index) && isExposed(drawing.plan, test) && this.#finishedCanvas(test);
    if (!canvas) return;
    canvas.isFaint = (this.#moment.focus?.stage ?? test.stage) > test.stage + 1;
    drawNotice(canvas, drawing, test);
    canvas.isFaint = false;
  }

  /** A compass opening leaves no stroke of its own, so the glow goes between its two ends. */
  #lightLength(step: Step, index: number): void {
    const { plan, values } = this.#sheet.drawing;
    const ends = step.inputs.filter((input) => plan.steps[input].kind === 'point');
    const canvas = ends.length === 2 && isExposed(plan, step) && this.#finishedCanvas(step);
    if (canvas)
      canvas.draw(
        glowPen(this.#glowOf(index)),
        polyline(...ends.map((end) => canvas.spotOf(values, end))),
      );
  }
}
