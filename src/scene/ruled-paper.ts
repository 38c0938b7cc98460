import { endsOf } from '../drafting/cycle.ts';
import { oncePer } from '../input/once.ts';
import type { Setup } from '../setup/setup.ts';
import { drawCaption } from './backdrop.ts';
import { drawGraphPaper } from './graph-paper.ts';
import type { Layout } from './layout.ts';
import { Lettering } from './lettering.ts';
import { Page } from './page.ts';
import type { Panel } from './panel.ts';
import { rectangle } from './plane.ts';
import { Layer, type Pen, type Picture } from './scene.ts';

const RULE: Pen = { layer: Layer.Grid, stroke: 'grid', width: 1 };

/** All that the ruling and the captions take from an engine. */
const scalesShown = oncePer(({ construction, engine, sizes, cycle }: Setup) =>
  JSON.stringify([
    endsOf(cycle),
    Object.values(construction.figures).map(({ graph, scales }) => [
      graph?.degree?.(engine),
      graph && sizes[graph.across],
      Object.keys({ ...scales, ...graph?.up }).map((scale) => sizes[scale]),
    ]),
  ]),
);

/** The ruling, graduations and captions of a sheet. A drag seldom changes them, so they pass from frame to frame. */
export class RuledPaper {
  #ruled: { key: string; page: Page } | undefined;

  /** The `paper`, which is the same object until it changes, and a page for what lies on it. The ink of both is noted in `lettering`. */
  pageFor(
    { setup, captioned }: Record<'setup' | 'captioned', Setup>,
    layout: Layout,
    stage: number | undefined,
    lettering: Lettering,
  ): { paper: Picture; page: Page } {
    const key = `${stage} ${scalesShown(setup)} ${scalesShown(captioned)}`;
    // A figure that fills its room is magnified anew as the crank turns.
    const isSteady = ({ figure }: Panel) => !setup.construction.figures[figure].fills;
    const rule = (page: Page, steady: boolean) => {
      for (const canvas of page.canvases.values()) {
        if (isSteady(canvas.panel) !== steady) continue;
        drawGraphPaper(canvas, setup, stage);
        drawCaption(canvas, captioned);
        if (layout.isRuled) canvas.drawOver(RULE, rectangle(canvas.panel.cell));
      }
      return page;
    };
    const isSamePlace = this.#ruled?.page.layout.panels.every(
      (one, n) => one === layout.panels[n] || !isSteady(one),
    );
    if (this.#ruled?.key !== key || !isSamePlace) {
      const ink = new Lettering(layout.width, layout.height);
      this.#ruled = { key, page: rule(new Page(layout, ink), true) };
    }
    const { picture, lettering: ink } = this.#ruled.page;
    lettering.copyFrom(ink);
    return { paper: picture, page: rule(new Page(layout, lettering), false) };
  }
}
