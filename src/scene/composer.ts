import type { Setup } from '../setup/setup.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { type Band, drawBand, drawCurve } from './backdrop.ts';
import { tightestOf } from './berths.ts';
import { findCrowds } from './crowding.ts';
import { berthCrowds, drawCurvesIn, openDetail, pointToSite } from './details.ts';
import { type Focus, focusOf } from './focus.ts';
import type { Layout } from './layout.ts';
import { type Label, Lettering, textRect } from './lettering.ts';
import { type Moment, MovingParts } from './moving-parts.ts';
import { Page } from './page.ts';
import { MARGIN } from './panel.ts';
import { inLine, proportionOf, writeProportion } from './proportion.ts';
import { RuledPaper } from './ruled-paper.ts';
import type { Detail, Details, Picture, Scene, Text } from './scene.ts';
import { strokeOf } from './strokes.ts';
import { incidenceOf, isExposed } from './visibility.ts';

export interface View {
  /** How many captioned steps to show, if not all. A fraction shows the last of them being drawn. */
  stages?: number;
  /** The steps to light up. What they were built from is lit more faintly. */
  lit?: readonly number[];
  bands?: readonly Band[];
  /** Dims what the last step shown does not use. */
  isFocused?: boolean;
  /** It is one frame of many, so letters keep to their sides of their points as long as they can. */
  isMoving?: boolean;
  /** The scales in the captions may stay as they were in the last frame. */
  keepsCaptions?: boolean;
}

/** A moment, and how much of the last stage's curves is traced by then. */
type Tracing = Moment & { traced: number };

/** The paper and the curves, which last while the crank turns. */
interface Backdrop {
  key: string;
  focus: Focus | undefined;
  bands: View['bands'];
  picture: Picture;
  /** What belongs with it, but is to be drawn with the moving parts. */
  moving: Picture;
  /** The names of the curves. */
  labels: Label[];
  /** Those names as they were last set, and the picture with them. */
  named?: { names: Text[]; picture: Picture };
}

/** The share of a stage's time that goes to tracing its curves, if it has any. */
const TRACING = 0.3;

/** Carrying a length takes as long as this many strokes. */
const CARRYING = 3;

const together = (under: Picture, over: Picture): Picture => ({
  paths: under.paths.concat(over.paths),
  texts: under.texts.concat(over.texts),
});

/** Makes the scenes of one sheet in one layout, as its crank turns. */
export class Composer {
  readonly sheet: Sheet;
  readonly layout: Layout;
  readonly #paper: RuledPaper;
  readonly #backdropInk: Lettering;
  readonly #lettering: Lettering;
  /** The engine whose scales the captions give. */
  #captioned: Setup;
  #backdrop: Backdrop | undefined;

  /** In motion it takes over the paper of the composer `before` it, which must be for a page of the same size. */
  constructor(sheet: Sheet, layout: Layout, before?: Composer) {
    this.sheet = sheet;
    this.layout = layout;
    this.#captioned = before ? before.#captioned : sheet.setup;
    this.#paper = before ? before.#paper : new RuledPaper();
    this.#backdropInk = before ? before.#backdropInk : new Lettering(layout.width, layout.height);
    this.#lettering = before ? before.#lettering : new Lettering(layout.width, layout.height);
  }

  /** The exposed steps of a stage that leave a stroke at this crank angle, in order. A slow one is listed more than once. */
  strokesIn(stage: number): number[] {
    const { drawing } = this.sheet;
    const { canvases } = new Page(this.layout, this.#lettering);
    const carried = focusOf(drawing, stage).transfers.map(({ to }) => to[1]);
    const strokes = incidenceOf(drawing.plan).inked.filter((index) => {
      const step = drawing.plan.steps[index];
      const canvas = canvases.get(step.figure);
      if (step.stage !== stage || !canvas || !drawing.holds(step.guard)) return false;
      const { segment, arcs, dot } = strokeOf(canvas, drawing, index, stage);
      return segment !== undefined || arcs.length > 0 || (dot !== undefined && canvas.shows(dot));
    });
    return strokes.flatMap((step) =>
      Array<number>(carried.includes(step) ? CARRYING : 1).fill(step),
    );
  }

  /** The details are part of the drawing, unless they are to be composed apart. */
  compose(view: View = {}, hasDetails = true): Scene {
    const moment = this.#momentOf(view);
    this.#lettering.setMoving(view.isMoving === true);
    if (!view.keepsCaptions) this.#captioned = this.sheet.setup;
    const backdrop = this.#backdropFor(moment, view.bands);
    this.#lettering.copyFrom(this.#backdropInk);
    // While the crank turns, the curves' names stay where they were.
    const named = view.isMoving ? backdrop.named : undefined;
    for (const name of named?.names ?? []) this.#lettering.noteArea(textRect(name));
    const page = new Page(this.layout, this.#lettering);
    const grips = new MovingParts(this.sheet, page, moment).draw();
    if (moment.isStepping && moment.unfinished === Infinity)
      this.#writeProportion(page, moment.focus?.stage ?? moment.lastStage);
    const under = named?.picture ?? this.#nameCurves(page, backdrop);
    page.setLabels();
    if (hasDetails) this.#drawDetails(page, moment, []);
    const { width, height } = this.layout;
    return {
      width,
      height,
      backdrop: under,
      drawing: together(backdrop.moving, page.picture),
      targets: page.targets,
      grips,
    };
  }

  /** The details of the scene that was last composed without them. Those that were shown `before` keep their berths. */
  composeDetails(view: View = {}, before: readonly Detail[] = []): Details {
    const page = new Page(this.layout, this.#lettering);
    const shown = this.#drawDetails(page, this.#momentOf(view), before);
    return { picture: page.picture, targets: page.targets, shown };
  }

  #momentOf(view: View): Tracing {
    const { plan } = this.sheet.setup;
    const stages = Math.min(view.stages ?? Infinity, plan.stages.length);
    const lastStage = Math.ceil(stages) - 1;
    const progress = stages - lastStage;
    const strokeTime = plan.traces.some(({ stage }) => stage === lastStage) ? 1 - TRACING : 1;
    const traced = progress === 1 ? 1 : Math.max(0, (progress - strokeTime) / TRACING);
    const queue = progress < strokeTime ? this.strokesIn(lastStage) : [];
    const turn = (progress / strokeTime) * queue.length;

    const unfinished = queue[Math.floor(turn)] ?? Infinity;
    const begun = queue.indexOf(unfinished);
    const focus =
      view.isFocused && lastStage >= 0 ? focusOf(this.sheet.drawing, lastStage) : undefined;
    return {
      lastStage,
      traced,
      unfinished,
      share: (turn - begun) / (queue.lastIndexOf(unfinished) + 1 - begun),
      isStepping: view.stages !== undefined,
      lit: view.lit ?? [],
      focus,
    };
  }

  /** The curves are named once the work is down, so that it crosses no name. Returns the backdrop's picture. */
  #nameCurves(page: Page, backdrop: Backdrop): Picture {
    // A dragged curve takes its name along, and a step may show a curve only where its work lies.
    if (this.sheet.isFleeting || backdrop.focus) {
      page.labels.push(...backdrop.labels);
      return backdrop.picture;
    }
    const own = new Page(this.layout, page.lettering);
    own.labels.push(...backdrop.labels);
    own.setLabels();
    backdrop.named = { names: own.picture.texts, picture: together(backdrop.picture, own.picture) };
    return backdrop.named.picture;
  }

  #drawDetails(page: Page, moment: Tracing, before: readonly Detail[]): Detail[] {
    const { sheet } = this;
    const { panels, berths } = this.layout;
    if (berths.length === 0 || moment.unfinished !== Infinity) return [];
    const crowds = findCrowds(sheet.drawing, panels, tightestOf(berths), moment, !moment.focus);
    const taken = berthCrowds(crowds, this.layout, before);
    const used = berths.filter((_, berth) => taken[berth]);
    const details = taken.flatMap((crowd, berth) => {
      if (!crowd) return [];
      const canvas = openDetail(page, sheet.drawing, crowd, berths[berth]);
      const canvases = new Map([[crowd.panel.figure, canvas]]);
      drawCurvesIn(canvas, sheet, moment.lastStage - (moment.traced < 1 ? 1 : 0));
      new MovingParts(sheet, { canvases, targets: page.targets }, moment).drawFigures(false);
      return [{ canvas, crowd, berth }];
    });
    page.setLabels();
    return details.map(({ canvas, crowd, berth }) => {
      pointToSite(canvas, crowd, berths[berth], { panels, berths: used });
      return { berth, points: crowd.points.map(({ step }) => step) };
    });
  }

  #writeProportion(page: Page, stage: number): void {
    const { drawing } = this.sheet;
    const mark = incidenceOf(drawing.plan).marks.findLast(
      (one) => one.kind === 'similar' && one.stage === stage && drawing.holds(one.guard),
    );
    const canvas = mark && page.canvases.get(mark.figure);
    if (!mark || !canvas) return;
    const terms = proportionOf(drawing, mark);
    const { working } = this.layout;
    if (working) writeProportion(page.picture, working, terms, mark.colour ?? 'muted');
    else canvas.writeInCorner([inLine(terms)], MARGIN / 2, 'ink');
  }

  #backdropFor({ lastStage, traced, focus }: Tracing, bands: View['bands']): Backdrop {
    const key = `${lastStage} ${traced} ${this.#captioned === this.sheet.setup}`;
    const kept = this.#backdrop;
    if (kept?.key === key && kept.bands === bands && kept.focus === focus) return kept;
    const { setup, curves, drawing, isFleeting } = this.sheet;
    const { paper, loose } = this.#paper.picturesFor(
      { setup, captioned: this.#captioned, layout: this.layout, stage: focus?.stage },
      this.#backdropInk,
    );
    const page = new Page(this.layout, this.#backdropInk);
    setup.plan.traces.forEach((trace, n) => {
      const canvas =
        trace.stage <= lastStage && isExposed(setup.plan, trace) && page.canvases.get(trace.figure);
      if (!canvas) return;
      canvas.isFaint = focus !== undefined && !focus.steps.has(drawing.chosen(trace.point));
      drawCurve(canvas, trace, curves[n], trace.stage < lastStage ? 1 : traced, isFleeting);
      canvas.isFaint = false;
    });
    for (const band of bands ?? []) {
      const canvas = page.canvases.get(band.figure);
      if (canvas) drawBand(canvas, band);
    }
    // The curves move while a size is dragged, and the paper is spared being painted again with them.
    const [picture, moving] = isFleeting
      ? [paper, together(loose, page.picture)]
      : [together(paper, page.picture), loose];
    return (this.#backdrop = { key, focus, bands, picture, moving, labels: page.labels });
  }
}
