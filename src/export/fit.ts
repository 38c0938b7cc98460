// Shares the paper between the figures and the text.

import { InputError, quoted, suggestion } from '../input/input-error.ts';
import { MOST_BERTHS, SMALLEST_BERTH, tightestOf } from '../scene/berths.ts';
import { findCrowds } from '../scene/crowding.ts';
import { fitFrames, type Frames } from '../scene/frames.ts';
import { layOut } from '../scene/layout.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { croppedFrames } from './cropped-frames.ts';
import { notesOf } from './notes.ts';
import type { PrintOptions } from './options.ts';
import { type Arrange, type Fit, fitAt, fitPaper, readPaper, ROUND_UNITS } from './paper.ts';

const FITS = ['angle', 'cycle'];
/** In millimetres to a division. Figures smaller than this give up no room to the steps or to details. */
const SMALL = 13;
/** Larger ones shrink to this share of their size for details, and no further. */
const SHARE_WITH_DETAILS = 0.9;
/** In pixels. Paper is read from close by, so the details are drawn smaller before any is left out. */
const BERTH_SIDES = [184, 144, SMALLEST_BERTH];

/** The fit with berths for the enlarged details that matter most, if they cost the figures little. */
function withDetails(
  sheet: Sheet,
  frames: Frames,
  plain: Fit,
  figures: PrintOptions['figures'],
): Fit {
  const berths = findCrowds(sheet.drawing, plain.layout.panels, tightestOf([]))
    .slice(0, MOST_BERTHS)
    .map(({ panel }) => panel.figure);
  const least = Math.min(plain.unit, Math.max(SMALL, SHARE_WITH_DETAILS * plain.unit));
  const units = ROUND_UNITS.filter((unit) => unit >= least && unit <= plain.unit);
  for (; berths.length > 0; berths.pop()) {
    for (const berthSide of BERTH_SIDES) {
      const arrange: Arrange = (room) =>
        layOut(sheet.setup, frames, { ...room, figures, berths, berthSide });
      for (const unit of units.toReversed()) {
        const fit = fitAt(plain, unit, arrange);
        if (fit) return fit;
      }
    }
  }
  return plain;
}

function fitToAngle(sheet: Sheet, { paper = 'A4', figures, worksheet = false }: PrintOptions) {
  const frames = croppedFrames(sheet, fitFrames(sheet));
  const arrange: Arrange = (room) => layOut(sheet.setup, frames, { ...room, figures });
  const fitWith = (steps?: number) =>
    fitPaper(paper, arrange, (width) => [notesOf(sheet, width, { isWorksheet: worksheet, steps })]);
  const full = fitWith();
  if (worksheet) return full;
  const bare = full && full.unit >= SMALL ? undefined : fitWith(0);
  const chosen = bare && !(full && full.unit >= bare.unit) ? bare : full;
  return chosen && withDetails(sheet, frames, chosen, figures);
}

/** With room for every crank angle and its longest captions, and alike for a worksheet and its answer. */
function fitToCycle(sheet: Sheet, { paper = 'A4', figures, worksheet }: PrintOptions) {
  const { setup } = sheet;
  const frames = fitFrames(sheet);
  const arrange: Arrange = (room) => layOut(setup, frames, { ...room, figures });
  const captions = setup.plan.stages.map(({ caption, alternative }) =>
    alternative && alternative.caption.length > caption.length ? alternative.caption : caption,
  );
  const full = fitPaper(paper, arrange, (width) =>
    [true, false].flatMap((isWorksheet) => [
      notesOf(sheet, width, { isWorksheet, captions }),
      notesOf(sheet, width, { isWorksheet }),
    ]),
  );
  if (full || worksheet) return full;
  return fitPaper(paper, arrange, (width) => [
    notesOf(sheet, width, { isWorksheet: false, steps: 0 }),
  ]);
}

export function chooseFit(sheet: Sheet, options: PrintOptions): Fit {
  const { fit = options.worksheet ? 'cycle' : 'angle' } = options;
  if (!FITS.includes(fit))
    throw new InputError(
      `${quoted(fit)} is no way to fit a sheet. ${suggestion(String(fit), FITS)}`,
      'fit',
    );
  const paper = readPaper(options.paper ?? 'A4');
  const chosen = (fit === 'angle' ? fitToAngle : fitToCycle)(sheet, { ...options, paper });
  if (chosen) return chosen;
  const fix = paper === 'A4' ? 'Use A3, or print fewer figures.' : 'Print fewer figures.';
  throw new InputError(`this sheet does not fit on ${paper}. ${fix}`, 'paper');
}
