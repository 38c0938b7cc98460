import type { Figure } from '../definition/construction.ts';
import type { Box } from '../drafting/perform.ts';
import { formatQuantity } from '../input/format.ts';
import type { Setup } from '../setup/setup.ts';
import { type Size, sizeOf } from './packing.ts';
import type { Font, Rect, Spot } from './scene.ts';
import { textWidth, wrap } from './style.ts';

interface CaptionLine {
  text: string;
  font: Font;
}

/** One figure's place on the page. */
export interface Panel {
  figure: string;
  frame: Box;
  /** Pixels to a division. */
  unit: number;
  origin: Spot;
  /** Where it may draw: the frame, and a margin for letters. */
  rect: Rect;
  /** All the room that it has, with its graduations and caption. */
  cell: Rect;
  isGraph: boolean;
  /** How many of its graph's scales there is room to graduate beside it. */
  graduated: number;
  /** Its `note` gives the scales, and was set to the width `measure`. */
  caption: {
    left: number;
    top: number;
    lines: CaptionLine[];
    note?: { text: string; measure: number };
  };
}

/** A sheet with this many figures has little room to spare. */
export const MANY_FIGURES = 6;
export const MARGIN = 22;
export const LINE_HEIGHT = 17;
export const GRADUATION_WIDTH = 46;
/** Under a graph: the room for the numbers of its base, and for the bar that goes with a note of its scales. */
const [GRADUATION_HEIGHT, BAR_HEIGHT] = [11, 11];
const GAP = 6;
/** The widths to which a caption may be set, if its figure is narrower. */
const MEASURES = [150, 200, 270, 380, 540, 760];

/** With one scale both ways it is a polar diagram, which runs to each side of its origin. */
export const isPolar = (graph: Figure<never>['graph']): boolean =>
  graph !== undefined && graph.across in graph.up;

/** What a division stands for on each of a figure's scales. */
export function scaleNotes({ construction, scales, units }: Setup, figure: string): string[] {
  return Object.entries(construction.figures[figure].scales ?? {}).flatMap(([name, measures]) => {
    const { size, dimension } = scales[name];
    if (size === 0) return [];
    return `${formatQuantity(size, dimension, units).replace(' ', '\u00a0')} (${measures})`;
  });
}

/** The same as a sentence, if it has any scales. */
export function scaleSentence(setup: Setup, figure: string): string | undefined {
  const notes = scaleNotes(setup, figure);
  return notes.length > 0 ? `One division: ${notes.join('; ')}.` : undefined;
}

const measureIn = (width: number) => 10 * Math.floor((width - MARGIN + 1e-6) / 10);
const setLines = (words: string | undefined, font: Font, measure: number): CaptionLine[] =>
  words === undefined ? [] : wrap(words, font, measure).map((text) => ({ text, font }));

/** A panel's caption with the scales of this setup. A drag may change them, while the layout holds still. */
export function presentCaption(
  { figure, caption: { lines, note } }: Panel,
  setup: Setup,
): CaptionLine[] {
  const text = note && scaleSentence(setup, figure);
  if (!note || text === note.text) return lines;
  return lines.filter(({ font }) => font === 'title').concat(setLines(text, 'note', note.measure));
}

/** Stretches a range about its middle to `length`, as far as the bounds allow. */
function stretched(low: number, high: number, length: number, least: number, most: number) {
  const span = Math.max(high - low, Math.min(length, most - least));
  const start = Math.min(most - span, Math.max(least, (low + high - span) / 2));
  return [start, start + span];
}

/** A figure with its caption and graduations, before it has a size or a place. */
export class Plate {
  readonly figure: string;
  readonly #frame: Box;
  readonly #graduated: number;
  /** The pixels round the frame, caption aside. */
  readonly #trim: Size;
  readonly #isGraph: boolean;
  /** The room for a graph's graduations, or to keep the scale bar off a figure that a step's view cuts. */
  readonly #overCaption: number;
  /** The line that is kept clear under the frame, if a plain figure has a reading. */
  readonly #forReading: number;
  readonly #title: string;
  readonly #note: string | undefined;
  readonly #captions = new Map<number, CaptionLine[]>();

  constructor(setup: Setup, figure: string, frame: Box, isNarrow: boolean, isBrief: boolean) {
    const { title, graph } = setup.construction.figures[figure];
    this.#note = isBrief ? undefined : scaleSentence(setup, figure);
    this.figure = figure;
    // There must be room for the bar that stands for a division.
    const lack = this.#note && !graph ? Math.max(0, 1 - frame.right + frame.left) / 2 : 0;
    this.#frame = { ...frame, left: frame.left - lack, right: frame.right + lack };
    this.#title = title;
    // On a narrow page a step's view has one scale, and a graph with clear paper before its base is graduated there.
    const hasWing = frame.left <= -1 && !isPolar(graph);
    this.#graduated = Math.min(
      isNarrow && isBrief ? 1 : isNarrow && hasWing ? 0 : 2,
      Object.keys(graph?.up ?? {}).length,
    );
    this.#isGraph = graph !== undefined;
    const underGraph = GRADUATION_HEIGHT + (this.#note ? BAR_HEIGHT : 0);
    this.#overCaption = graph ? underGraph : isBrief ? 2 * GAP : 0;
    const hasReading = setup.plan.marks.some(
      (mark) => mark.kind === 'reading' && mark.figure === figure,
    );
    this.#forReading = hasReading && !graph ? LINE_HEIGHT : 0;
    this.#trim = {
      width: (this.#graduated > 0 ? 1.5 : 2) * MARGIN + this.#graduated * GRADUATION_WIDTH,
      height: 2 * MARGIN + this.#forReading + this.#overCaption + GAP,
    };
  }

  /** The room that it takes at this unit, with its caption set to each width that is worth trying. */
  sizes(unit: number, widest: number): Size[] {
    const { left, right, bottom, top } = this.#frame;
    const own = Math.max(Math.min(MEASURES[0], widest), (right - left) * unit + this.#trim.width);
    const wider = [...MEASURES, widest].filter((width) => width > own && Number.isFinite(width));
    return [own, ...wider].map((width) => ({
      width,
      height: (top - bottom) * unit + this.#trim.height + this.#lines(width).length * LINE_HEIGHT,
    }));
  }

  /** The largest unit at which it fits this room. */
  unitIn(room: Size): number {
    const { left, right, bottom, top } = this.#frame;
    const { width, height } = this.#inside(room);
    return Math.min(width / (right - left), height / (top - bottom));
  }

  /** Sets it in the middle of a cell. Its frame grows toward `bounds` to use up the cell. */
  place(cell: Rect, unit: number, bounds = this.#frame): Panel {
    const room = sizeOf(cell);
    const { width, height } = this.#inside(room);
    const least = this.#frame;
    const [left, right] = stretched(
      least.left,
      least.right,
      width / unit,
      bounds.left,
      bounds.right,
    );
    const [bottom, top] = stretched(
      least.bottom,
      least.top,
      height / unit,
      bounds.bottom,
      bounds.top,
    );
    const lines = this.#lines(room.width);
    const note =
      this.#note === undefined ? undefined : { text: this.#note, measure: measureIn(room.width) };
    const x = cell.left + (width - (right - left) * unit) / 2;
    const y = cell.top + (height - (top - bottom) * unit) / 2;
    const rect = {
      left: x,
      top: y,
      right: x + (right - left) * unit + 2 * MARGIN,
      bottom: y + (top - bottom) * unit + 2 * MARGIN + this.#forReading,
    };
    const captionWidth = Math.max(...lines.map(({ text, font }) => textWidth(text, font)));
    const start = Math.max(cell.left, Math.min(x, cell.right - MARGIN - captionWidth));
    return {
      figure: this.figure,
      frame: { left, right, bottom, top },
      unit,
      origin: [x + MARGIN - left * unit, y + MARGIN + top * unit],
      rect: { ...rect, left: start },
      cell,
      isGraph: this.#isGraph,
      graduated: this.#graduated,
      caption: {
        left: start,
        top: rect.bottom + this.#overCaption,
        lines,
        note,
      },
    };
  }

  #inside({ width, height }: Size): Size {
    return {
      width: width - this.#trim.width,
      height: height - this.#trim.height - this.#lines(width).length * LINE_HEIGHT,
    };
  }

  #lines(width: number): CaptionLine[] {
    const measure = measureIn(width);
    const lines = this.#captions.get(measure) ?? [
      ...setLines(this.#title, 'title', measure),
      ...setLines(this.#note, 'note', measure),
    ];
    this.#captions.set(measure, lines);
    return lines;
  }
}

/** The same panel, drawn smaller if it must be to hold a box too. */
export function holding(panel: Panel, box: Box): Panel {
  const { frame: old, origin } = panel;
  const [left, bottom] = [Math.min(old.left, box.left), Math.min(old.bottom, box.bottom)];
  const [right, top] = [Math.max(old.right, box.right), Math.max(old.top, box.top)];
  const share = Math.min(
    (old.right - old.left) / (right - left),
    (old.top - old.bottom) / (top - bottom),
  );
  if (share === 1) return panel;
  const unit = share * panel.unit;
  const middle = (of: Box, by: number) => [
    ((of.left + of.right) * by) / 2,
    ((of.bottom + of.top) * by) / 2,
  ];
  const frame = { left, right, bottom, top };
  const [was, is] = [middle(old, panel.unit), middle(frame, unit)];
  return {
    ...panel,
    frame,
    unit,
    origin: [origin[0] + was[0] - is[0], origin[1] - was[1] + is[1]],
  };
}
