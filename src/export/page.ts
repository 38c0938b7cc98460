// A printed sheet as one picture, for PDF, SVG and TikZ to write out.

import { captionsOf } from '../drafting/stages.ts';
import { formatNumber } from '../input/format.ts';
import { readQuantity } from '../input/quantity.ts';
import { Composer } from '../scene/composer.ts';
import type { Layout } from '../scene/layout.ts';
import type { Path, Pen, Picture } from '../scene/scene.ts';
import { hasCrank } from '../definition/construction.ts';
import type { Setup } from '../setup/setup.ts';
import { Sheet } from '../sheet/sheet.ts';
import { flow, HAIRLINE, moved, setBlocks } from './columns.ts';
import { chooseFit } from './fit.ts';
import { type NoteOptions, notesOf } from './notes.ts';
import type { PrintOptions } from './options.ts';
import { type Fit, heightOf, type Paper, widthOf } from './paper.ts';
import { outline, titleBlock } from './title-block.ts';

export type { PrintOptions };

export interface PrintedPage {
  title: string;
  /** In millimetres, as is `pixel`, the unit of the picture. */
  width: number;
  height: number;
  pixel: number;
  picture: Picture;
  /** The captions of all the steps, if the page has no room for all of them. */
  crowdedOut?: string[];
}

const LONGEST_TITLE = 300;
const ORIGIN_ARM = 7;
const FRAME: Pen = { ...HAIRLINE, stroke: 'fine', width: 0.5, dash: [3, 4] };
/** Clears the scale bar under a figure. */
const FRAME_LIFT = 11;

/** Millimetres to a division on this paper, with room for every crank angle, as a worksheet has. */
export const paperUnit = (setup: Setup, paper: Paper): number =>
  chooseFit(new Sheet(setup), { paper, fit: 'cycle' }).unit;

/** A worksheet shows the first step, unless a curve or a result is already found in it. */
function startingStages({ plan }: Setup): number {
  const answers = [...plan.traces, ...plan.measures.map(({ step }) => plan.steps[step])];
  return answers.some(({ stage }) => stage === 0) ? 0 : 1;
}

/** The frame of each figure that has no squared paper, and a cross where each is set out from. */
const emptyFrames = ({ panels }: Layout, { construction }: Setup): Path[] =>
  panels.flatMap(({ figure, rect, origin: [x, y] }) => [
    ...(construction.figures[figure].graph
      ? []
      : [outline(FRAME, { ...rect, bottom: rect.bottom - FRAME_LIFT })]),
    { pen: HAIRLINE, points: [x - ORIGIN_ARM, y, x + ORIGIN_ARM, y] },
    { pen: HAIRLINE, points: [x, y - ORIGIN_ARM, x, y + ORIGIN_ARM] },
  ]);

/** The screen's pale grid would be lost on paper. */
const forPrint = (pen: Pen): Pen =>
  pen.stroke === 'grid' ? { ...pen, stroke: 'fine', width: 0.6, opacity: 0.55 } : pen;

function drawFigures(sheet: Sheet, { layout, figures }: Fit, worksheet: boolean): Picture {
  const view = worksheet ? { stages: startingStages(sheet.setup) } : {};
  const { backdrop, drawing } = new Composer(sheet, layout).compose(view);
  const offset = [
    figures.left + (widthOf(figures) - layout.width) / 2,
    figures.top + (heightOf(figures) - layout.height) / 2,
  ];
  return {
    paths: [
      ...backdrop.paths,
      ...drawing.paths,
      ...(worksheet ? emptyFrames(layout, sheet.setup) : []),
    ].map(({ pen, points }) => ({
      pen: forPrint(pen),
      points: points.map((value, n) => value + offset[n % 2]),
    })),
    texts: [...backdrop.texts, ...drawing.texts].map((text) => moved(text, offset[0], offset[1])),
  };
}

/** Sets as many of the steps as there is room for. If they can stand elsewhere, it sets all or none. */
function setText(sheet: Sheet, { columns, unit }: Fit, options: NoteOptions) {
  const all = sheet.setup.plan.stages.length;
  const counts = options.stepsElsewhere
    ? [all, 0]
    : Array.from({ length: all + 1 }, (_, n) => all - n);
  const set = (steps: number, hasWholeTables: boolean) => {
    const wanted = { ...options, millimetres: unit, steps, hasWholeTables };
    const blocks = notesOf(sheet, widthOf(columns[0]), wanted);
    const placed = flow(blocks, columns);
    return placed && setBlocks(placed);
  };
  for (const steps of counts) {
    const parted = set(steps, false);
    if (parted) return { text: set(steps, true) ?? parted, hasAllSteps: steps === all };
  }
  throw new Error('The text overflows the room that was measured for it.');
}

/** `stepsElsewhere` is the sentence that stands for the steps, if there is no room for all of them. */
export function composePage(
  setup: Setup,
  options: PrintOptions,
  stepsElsewhere?: string,
): PrintedPage {
  const { construction } = setup;
  const { worksheet = false } = options;
  const sheet = new Sheet(setup, readQuantity(options.angle ?? setup.angle, 'angle', 'angle'));
  const fit = chooseFit(sheet, options);
  const ownTitle = options.title?.slice(0, LONGEST_TITLE).replaceAll(/\s+/g, ' ').trim();
  const title = ownTitle || construction.title;
  const subtitle = [
    worksheet && 'Worksheet',
    ownTitle && construction.title,
    `crankpin ${construction.name}`,
  ];
  const facts: [string, string][] = [
    ['One division', `${fit.unit} mm`],
    ['Paper', fit.paper],
  ];
  if (hasCrank(construction)) facts.unshift(['Crank angle', `${formatNumber(sheet.angle)}°`]);

  const { text, hasAllSteps } = setText(sheet, fit, { isWorksheet: worksheet, stepsElsewhere });
  const pictures = [
    drawFigures(sheet, fit, worksheet),
    text,
    titleBlock(fit, title, subtitle.filter(Boolean).join(' · '), facts),
  ];
  const picture = {
    paths: pictures
      .flatMap(({ paths }) => paths)
      .filter(({ points }) => points.length >= 4)
      .sort((a, b) => a.pen.layer - b.pen.layer),
    texts: pictures.flatMap(({ texts }) => texts).filter((each) => each.text !== ''),
  };
  const crowdedOut = hasAllSteps ? undefined : captionsOf(sheet.drawing);
  return { title, width: fit.width, height: fit.height, pixel: fit.pixel, picture, crowdedOut };
}
