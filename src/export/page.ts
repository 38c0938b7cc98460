import { captionOf } from '../drafting/stages.ts';
// A printed sheet as one picture, for SVG and TikZ to write out.

import { formatNumber } from '../input/format.ts';
import { InputError } from '../input/input-error.ts';
import { readQuantity } from '../input/quantity.ts';
import { Composer } from '../scene/composer.ts';
import { fitFrames } from '../scene/frames.ts';
import type { Layout } from '../scene/layout.ts';
import type { Path, Pen, Picture } from '../scene/scene.ts';
import { hasCrank } from '../definition/construction.ts';
import type { Setup } from '../setup/setup.ts';
import { Sheet } from '../sheet/sheet.ts';
import { type Block, flow, HAIRLINE, moved, setBlocks } from './columns.ts';
import { givenNotes, resultNotes, scaleNotes, stepNotes } from './notes.ts';
import { type Fit, fitPaper, heightOf, type Paper, readPaper, widthOf } from './paper.ts';
import { outline, titleBlock } from './title-block.ts';
import { workingNotes } from './workings.ts';

export interface PrintOptions {
  /** The crank angle in degrees, if not the engine's. */
  angle?: number;
  /** The default is A4. */
  paper?: Paper;
  /** Prints the givens, the empty figures and the steps, without the answer. */
  worksheet?: boolean;
  /** In place of the construction's. */
  title?: string;
  /** The figures to print, if not all. */
  figures?: readonly string[];
}

export interface PrintedPage {
  title: string;
  /** In millimetres, as is `pixel`, the unit of the picture. */
  width: number;
  height: number;
  pixel: number;
  picture: Picture;
}

const LONGEST_TITLE = 300;
/** The steps give way if they would shrink the figures below this share of their size. */
const LEAST_SHARE = 0.6;
const ORIGIN_ARM = 7;
const FRAME: Pen = { ...HAIRLINE, stroke: 'fine', width: 0.5, dash: [3, 4] };
/** Clears the scale bar under a figure. */
const FRAME_LIFT = 11;

function textOf(sheet: Sheet, steps: Block[], width: number, unit: number, worksheet: boolean) {
  return [
    ...steps,
    ...workingNotes(sheet, width, worksheet),
    ...resultNotes(sheet, width, worksheet),
    ...givenNotes(sheet.setup, width, worksheet),
    ...scaleNotes(sheet.setup, width, unit, worksheet),
  ];
}

/** The fit is the same at every crank angle and, room allowing, for a worksheet and its answer. */
function chooseFit(sheet: Sheet, { paper = 'A4', figures, worksheet }: PrintOptions): Fit {
  const { setup } = sheet;
  const frames = fitFrames(sheet);
  const options = { paper: readPaper(paper), figures };
  const steps = (width: number) => {
    const { stages } = setup.plan;
    const usual = stepNotes(
      stages.map(({ caption }) => caption),
      width,
    );
    const other = stepNotes(
      stages.map((stage) => (stage.alternative ?? stage).caption),
      width,
    );
    return usual.map((block, n) => (other[n].height > block.height ? other[n] : block));
  };
  const fit = (hasSteps: boolean) =>
    fitPaper(setup, frames, options, (width) => [
      ...(hasSteps ? steps(width) : []),
      ...workingNotes(sheet, width, false),
      ...resultNotes(sheet, width, false),
      ...givenNotes(setup, width, hasSteps),
      ...scaleNotes(setup, width, 1, hasSteps),
    ]);
  const [full, bare] = [fit(true), fit(false)];
  const chosen = worksheet || (full && bare && full.unit >= LEAST_SHARE * bare.unit) ? full : bare;
  if (chosen) return chosen;
  const fix = options.paper === 'A4' ? 'Use A3, or print fewer figures.' : 'Print fewer figures.';
  throw new InputError(`this sheet does not fit on ${options.paper}. ${fix}`, 'paper');
}

/** Millimetres to a division when the whole sheet is printed on this paper. */
export const paperUnit = (setup: Setup, paper: Paper): number =>
  chooseFit(new Sheet(setup), { paper }).unit;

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

function setText(sheet: Sheet, { columns, unit }: Fit, worksheet: boolean): Picture {
  const width = widthOf(columns[0]);
  const captions = sheet.setup.plan.stages.map((_, stage) => captionOf(sheet.drawing, stage));
  for (let count = captions.length; count >= 0; count--) {
    const blocks = textOf(sheet, stepNotes(captions, width, count), width, unit, worksheet);
    const places = flow(blocks, columns);
    if (places) return setBlocks(blocks, places);
  }
  throw new Error('The text overflows the room that was measured for it.');
}

export function composePage(setup: Setup, options: PrintOptions): PrintedPage {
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

  const pictures = [
    drawFigures(sheet, fit, worksheet),
    setText(sheet, fit, worksheet),
    titleBlock(fit, title, subtitle.filter(Boolean).join(' · '), facts),
  ];
  const picture = {
    paths: pictures.flatMap(({ paths }) => paths).sort((a, b) => a.pen.layer - b.pen.layer),
    texts: pictures.flatMap(({ texts }) => texts).filter(({ text }) => text !== ''),
  };
  return { title, width: fit.width, height: fit.height, pixel: fit.pixel, picture };
}
