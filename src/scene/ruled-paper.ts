import { endsOf } from '../drafting/cycle.ts';
import type { Setup } from '../setup/setup.ts';
import { drawCaption } from './backdrop.ts';
import { drawGraphPaper } from './graph-paper.ts';
import type { Layout } from './layout.ts';
import { Lettering } from './lettering.ts';
import { Page } from './page.ts';
import { rectangle } from './plane.ts';
import { Layer, type Pen } from './scene.ts';

const RULE: Pen = { layer: Layer.Grid, stroke: 'grid', width: 1 };

/** The ruling, graduations and captions of a sheet. A drag seldom changes them, so they pass from frame to frame. */
export class RuledPaper {
  #ruled: { key: string; page: Page } | undefined;

  /** A page that has them on it, and whose ink is noted in `lettering`. */
  pageFor(setup: Setup, layout: Layout, stage: number | undefined, lettering: Lettering): Page {
    const { construction, engine, sizes, cycle } = setup;
    const graphs = Object.values(construction.figures).map(
      ({ graph }) =>
        graph && [
          graph.degree?.(engine),
          ...[graph.across, ...Object.keys(graph.up)].map((scale) => sizes[scale]),
        ],
    );
    const key = JSON.stringify([stage, graphs, endsOf(cycle)]);
    const isSamePlace = this.#ruled?.page.layout.panels.every((one, n) => one === layout.panels[n]);
    if (this.#ruled?.key !== key || !isSamePlace) {
      const page = new Page(layout, new Lettering(layout.width, layout.height));
      for (const canvas of page.canvases.values()) {
        drawGraphPaper(canvas, setup, stage);
        drawCaption(canvas, setup);
        if (layout.isRuled) canvas.drawOver(RULE, rectangle(canvas.panel.cell));
      }
      this.#ruled = { key, page };
    }
    const { picture, lettering: ink } = this.#ruled.page;
    const page = new Page(layout, lettering);
    lettering.copyFrom(ink);
    page.picture.paths = [...picture.paths];
    page.picture.texts = [...picture.texts];
    return page;
  }
}
