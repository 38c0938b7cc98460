import type { Figure } from '../definition/construction.ts';
import { endsOf } from '../drafting/cycle.ts';
import type { Setup } from '../setup/setup.ts';
import { drawCaption } from './backdrop.ts';
import type { Canvas } from './canvas.ts';
import { drawBase, drawOrdinates } from './graph-paper.ts';
import type { Layout } from './layout.ts';
import { Lettering } from './lettering.ts';
import { Page } from './page.ts';
import type { Panel } from './panel.ts';
import { rectangle } from './plane.ts';
import { Layer, type Pen, type Picture } from './scene.ts';

const RULE: Pen = { layer: Layer.Grid, stroke: 'grid', width: 1 };
/** A scale that changes by less than this share has only been rounded another way. */
const UNCHANGED = 1e-12;

/** What the paper is ruled for. The captions may give the scales of an earlier frame. */
interface Subject {
  setup: Setup;
  captioned: Setup;
  layout: Layout;
  stage: number | undefined;
}

/** A part of a figure's paper, and all the numbers that it takes from an engine. */
interface Part {
  numbers(figure: Figure, subject: Subject): number[];
  draw(canvas: Canvas, subject: Subject): void;
}

const sizesOf = (scales: object = {}, { sizes }: Setup) =>
  Object.keys(scales).map((scale) => sizes[scale]);

const PARTS: readonly Part[] = [
  {
    numbers: ({ graph }, { setup: { engine, sizes, cycle } }) =>
      graph ? [(graph.degree?.(engine) ?? 1) / sizes[graph.across], ...endsOf(cycle)] : [],
    draw: (canvas, { setup }) => drawBase(canvas, setup),
  },
  {
    numbers: ({ graph }, { setup }) => sizesOf(graph?.up, setup),
    draw: (canvas, { setup, stage }) => drawOrdinates(canvas, setup, stage),
  },
  {
    numbers: ({ scales }, { captioned }) => sizesOf(scales, captioned),
    draw(canvas, { captioned, layout }) {
      drawCaption(canvas, captioned);
      if (layout.isRuled) canvas.drawOver(RULE, rectangle(canvas.panel.cell));
    },
  },
];

/** One part of one figure, as it is to be drawn. */
interface Piece {
  part: Part;
  panel: Panel;
  numbers: number[];
}

const isSame = (one: Piece, { panel, numbers }: Piece) =>
  one.panel === panel &&
  numbers.every((number, n) => Math.abs(number - one.numbers[n]) <= UNCHANGED * Math.abs(number));

/**
 * The ruling, graduations and captions of a sheet, which pass from frame to frame. A piece that
 * changes in motion is taken off the paper, so that the rest is not drawn or painted again with it.
 */
export class RuledPaper {
  #ruled: { stage: number | undefined; page: Page; pieces: (Piece | undefined)[] } | undefined;

  /** The `paper`, which is the same object until it changes, and the `loose` pieces. The ink of both is noted in `lettering`. */
  picturesFor(subject: Subject, lettering: Lettering): Record<'paper' | 'loose', Picture> {
    const { setup, layout, stage } = subject;
    const pieces = layout.panels.flatMap((panel) => {
      const figure = setup.construction.figures[panel.figure] as Figure;
      return PARTS.map((part) => ({ part, panel, numbers: part.numbers(figure, subject) }));
    });
    const pageOf = (chosen: (Piece | undefined)[], ink: Lettering) => {
      const page = new Page(layout, ink);
      for (const piece of chosen)
        piece?.part.draw(page.canvases.get(piece.panel.figure) as Canvas, subject);
      return page;
    };

    let ruled = this.#ruled?.stage === stage ? this.#ruled : undefined;
    const kept =
      ruled?.pieces.map((piece, n) => (piece && isSame(piece, pieces[n]) ? piece : undefined)) ??
      pieces;
    if (!ruled || ruled.pieces.some((piece, n) => piece !== kept[n])) {
      const page = pageOf(kept, new Lettering(layout.width, layout.height));
      ruled = this.#ruled = { stage, page, pieces: kept };
    }
    lettering.copyFrom(ruled.page.lettering);
    const loose = pieces.filter((_, n) => !kept[n]);
    return { paper: ruled.page.picture, loose: pageOf(loose, lettering).picture };
  }
}
