import type { Sheet } from '../sheet/sheet.ts';
import { type Band, drawBand, drawCaption, drawCurve, drawGraphPaper } from './backdrop.ts';
import type { Layout } from './layout.ts';
import { Lettering } from './lettering.ts';
import { MovingParts } from './moving-parts.ts';
import { Page } from './page.ts';
import type { Picture, Scene } from './scene.ts';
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
    const { canvases } = new Page(this.layout, this.#lettering);
    return incidenceOf(drawing.plan).inked.filter((index) => {
      const step = drawing.plan.steps[index];
      const canvas = canvases.get(step.figure);
      if (step.stage !== stage || !canvas || !drawing.holds(step.guard)) return false;
      const { segment, arcs, dot } = strokeOf(canvas, drawing, index, stage);
      return segment !== undefined || arcs.length > 0 || (dot !== undefined && canvas.shows(dot));
    });
  }

  compose(view: View = {}): Scene {
    const { plan } = this.sheet.setup;
    const stages = Math.min(view.stages ?? Infinity, plan.stages.length);
    const lastStage = Math.ceil(stages) - 1;
    const progress = stages - lastStage;
    const strokeTime = plan.traces.some(({ stage }) => stage === lastStage) ? 1 - TRACING : 1;
    const traced = progress === 1 ? 1 : Math.max(0, (progress - strokeTime) / TRACING);
    const queue = progress < strokeTime ? this.strokesIn(lastStage) : [];
    const turn = (progress / strokeTime) * queue.length;

    const backdrop = this.#backdropFor(lastStage, traced, view.bands);
    this.#lettering.copyFrom(backdrop.lettering);
    const page = new Page(this.layout, this.#lettering);
    const grips = new MovingParts(this.sheet, page, {
      lastStage,
      unfinished: queue[Math.floor(turn)] ?? Infinity,
      share: turn % 1,
      isStepping: view.stages !== undefined,
      lit: view.lit ?? [],
    }).draw();
    page.setLabels();

    const { width, height } = this.layout;
    return {
      width,
      height,
      backdrop: backdrop.picture,
      drawing: page.picture,
      targets: page.targets,
      grips,
    };
  }

  #backdropFor(lastStage: number, traced: number, bands: View['bands']) {
    const key = `${lastStage} ${traced}`;
    if (this.#backdrop?.key === key && this.#backdrop.bands === bands) return this.#backdrop;
    const { setup, curves } = this.sheet;
    const lettering = new Lettering(this.layout.width, this.layout.height);
    const page = new Page(this.layout, lettering);
    for (const canvas of page.canvases.values()) {
      drawGraphPaper(canvas, setup);
      drawCaption(canvas, setup);
    }
    setup.plan.traces.forEach((trace, n) => {
      const canvas =
        trace.stage <= lastStage && isExposed(setup.plan, trace) && page.canvases.get(trace.figure);
      if (canvas) drawCurve(canvas, trace, curves[n], trace.stage < lastStage ? 1 : traced);
    });
    for (const band of bands ?? []) {
      const canvas = page.canvases.get(band.figure);
      if (canvas) drawBand(canvas, band);
    }
    page.setLabels();
    return (this.#backdrop = { key, bands, picture: page.picture, lettering });
  }
}
