import { ancestry, type Placed } from '../engine/plan.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { hasFailed } from '../verify/checker.ts';
import { type Band, drawBand, drawCaption, drawCurve, drawGraphPaper } from './backdrop.ts';
import { Canvas, type Page } from './canvas.ts';
import { drawNotice, drawStroke, drawUnfinished, glowPen } from './construction-lines.ts';
import type { Layout } from './layout.ts';
import { Lettering } from './lettering.ts';
import { drawMark } from './marks.ts';
import { polyline } from './plane.ts';
import { type Ink, Layer, type Pen, type Picture, type Scene, type Target } from './scene.ts';
import { strokeOf } from './strokes.ts';
import { incidenceOf, isExposed } from './visibility.ts';

export interface View {
  /** How many captioned steps to show, if not all. A fraction shows the last of them being drawn. */
  stages?: number;
  /** The steps to light up. What they were built from is lit more faintly. */
  lit?: readonly number[];
  bands?: readonly Band[];
}

/** The share of a stage's time that goes to tracing its curves, if it has any. */
const TRACING = 0.3;
const LEADER: Pen = { layer: Layer.Dot, stroke: 'ink', width: 0.8, dash: [1.5, 2] };

function canvasesFor(page: Page): Map<string, Canvas> {
  return new Map(page.layout.panels.map((panel) => [panel.figure, new Canvas(page, panel)]));
}

/** Sets the waiting labels, points' letters first, and returns where they can be pointed at. */
function setLabels({ labels, lettering, picture }: Page): Target[] {
  const targets: Target[] = [];
  for (const label of labels.toSorted(
    (a, b) => Number(a.step === undefined) - Number(b.step === undefined),
  )) {
    const { text, leader } = lettering.place(label) ?? {};
    if (text) picture.texts.push(text);
    if (leader) picture.paths.push({ pen: LEADER, points: leader });
    if (text && label.step !== undefined) targets.push({ step: label.step, at: [text.x, text.y] });
  }
  return targets;
}

/** Makes the scenes of one sheet in one layout, as its crank turns. */
export class Composer {
  readonly sheet: Sheet;
  readonly layout: Layout;
  readonly #lettering: Lettering;
  #backdrop:
    { key: string; bands: View['bands']; picture: Picture; lettering: Lettering } | undefined;

  constructor(sheet: Sheet, layout: Layout) {
    this.sheet = sheet;
    this.layout = layout;
    this.#lettering = new Lettering(layout.width, layout.height);
  }

  /** The exposed steps of a stage that leave a stroke at this crank angle, in order. */
  strokesIn(stage: number): number[] {
    const { drawing } = this.sheet;
    const canvases = canvasesFor(this.#page(this.#lettering));
    return incidenceOf(drawing.plan).inked.filter((index) => {
      const step = drawing.plan.steps[index];
      const canvas = canvases.get(step.figure);
      if (step.stage !== stage || !canvas || !drawing.holds(step.guard)) return false;
      const { segment, arcs, dot } = strokeOf(canvas, drawing, index, stage);
      return segment !== undefined || arcs.length > 0 || (dot !== undefined && canvas.shows(dot));
    });
  }

  compose(view: View = {}): Scene {
    const { drawing, setup, checks } = this.sheet;
    const { plan } = setup;
    const stages = Math.min(view.stages ?? Infinity, plan.stages.length);
    const lastStage = Math.ceil(stages) - 1;
    const progress = stages - lastStage;
    const strokeTime = plan.traces.some(({ stage }) => stage === lastStage) ? 1 - TRACING : 1;
    const traced = progress === 1 ? 1 : Math.max(0, (progress - strokeTime) / TRACING);

    const backdrop = this.#backdropFor(lastStage, traced, view.bands);
    this.#lettering.copyFrom(backdrop.lettering);
    const page = this.#page(this.#lettering);
    const canvases = canvasesFor(page);

    const queue = progress < strokeTime ? this.strokesIn(lastStage) : [];
    const turn = (progress / strokeTime) * queue.length;
    const unfinished = queue[Math.floor(turn)] ?? Infinity;
    const canvasOf = (item: Placed) =>
      item.stage <= lastStage && drawing.holds(item.guard) ? canvases.get(item.figure) : undefined;
    const isReady = (item: Placed) => item.stage < lastStage || unfinished === Infinity;

    const lit = new Set(view.lit);
    const sources =
      lit.size > 0
        ? ancestry(plan.steps, [...lit], ({ inputs, kind }) => (kind === 'test' ? [] : inputs))
        : [];
    const glowOf = (step: number) => (lit.has(step) ? 0.9 : sources[step] ? 0.3 : 0);
    const dotInks = new Map<number, Ink>(
      plan.traces.map(({ point, colour }) => [drawing.chosen(point), colour ?? 'ink']),
    );
    for (const point of checks.points) if (hasFailed(point)) dotInks.set(point.index, 'bad');
    const gripped = new Set(plan.grips.map(({ point }) => point));

    const targets: Target[] = [];
    for (const index of incidenceOf(plan).inked) {
      const step = plan.steps[index];
      const canvas = canvasOf(step);
      if (!canvas || index > unfinished) continue;
      const stroke = strokeOf(canvas, drawing, index, lastStage);
      if (index === unfinished) {
        drawUnfinished(canvas, step, stroke, turn % 1);
        continue;
      }
      drawStroke(canvas, step, index, stroke, {
        isFresh: view.stages !== undefined && step.stage === lastStage,
        glow: glowOf(index),
        dotInk: dotInks.get(index) ?? 'ink',
        clearance: gripped.has(index) ? 11 : 6,
      });
      if (stroke.dot && canvas.shows(stroke.dot)) targets.push({ step: index, at: stroke.dot });
    }

    for (const mark of plan.marks) {
      const canvas = isReady(mark) && isExposed(plan, mark) && canvasOf(mark);
      if (canvas) drawMark(canvas, mark, drawing.values);
    }
    plan.steps.forEach((step, index) => {
      const canvas =
        (step.kind === 'test' || step.kind === 'length') && isReady(step) && canvasOf(step);
      if (!canvas) return;
      if (
        step.kind === 'test' &&
        step.label !== undefined &&
        step.copy === undefined &&
        !drawing.holds(index)
      ) {
        drawNotice(canvas, drawing, step);
      }
      const ends =
        glowOf(index) > 0 ? step.inputs.filter((input) => plan.steps[input]?.kind === 'point') : [];
      if (ends.length === 2 && isExposed(plan, step)) {
        canvas.draw(
          glowPen(glowOf(index)),
          polyline(...ends.map((end) => canvas.spotOf(drawing.values, end))),
        );
      }
    });

    const grips = plan.grips.map((grip) => {
      // The crank can be turned at any step, even before it is drawn.
      const canvas =
        grip === plan.grips[0] ? canvases.get(grip.figure) : isReady(grip) && canvasOf(grip);
      const spot = canvas ? canvas.spotOf(drawing.values, grip.point) : undefined;
      return canvas && spot && canvas.shows(spot) ? spot : undefined;
    });
    targets.push(...setLabels(page));
    const { width, height } = this.layout;
    return { width, height, backdrop: backdrop.picture, drawing: page.picture, targets, grips };
  }

  #page(lettering: Lettering): Page {
    return { layout: this.layout, picture: { paths: [], texts: [] }, lettering, labels: [] };
  }

  #backdropFor(lastStage: number, traced: number, bands: View['bands']) {
    const key = `${lastStage} ${traced}`;
    if (this.#backdrop?.key === key && this.#backdrop.bands === bands) return this.#backdrop;
    const { setup, curves } = this.sheet;
    const page = this.#page(new Lettering(this.layout.width, this.layout.height));
    const canvases = canvasesFor(page);
    for (const canvas of canvases.values()) {
      drawGraphPaper(canvas, setup);
      drawCaption(canvas, setup);
    }
    setup.plan.traces.forEach((trace, n) => {
      const canvas =
        trace.stage <= lastStage && isExposed(setup.plan, trace) && canvases.get(trace.figure);
      if (canvas) drawCurve(canvas, trace, curves[n], trace.stage < lastStage ? 1 : traced);
    });
    for (const band of bands ?? []) {
      const canvas = canvases.get(band.figure);
      if (canvas) drawBand(canvas, band);
    }
    setLabels(page);
    return (this.#backdrop = { key, bands, picture: page.picture, lettering: page.lettering });
  }
}
