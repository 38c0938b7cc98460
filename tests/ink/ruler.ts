// What a reader does with a ruler: finds a line by its letters, and reads it against the printed scales.

import { readQuantity } from '../../src/input/quantity.ts';
import type { Dimension } from '../../src/input/units.ts';
import type { Ink, Spot, Stroke, Word } from './ink.ts';

/** In pixels: how far a letter may stand from its line, and how much nearer one line must be to own it. */
const [FARTHEST_LETTER, CLEARLY_NEARER] = [70, 8];

const apart = (a: Spot, b: Spot) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const spotOf = ({ x, y }: Word): Spot => [x, y];
const numberOf = (text: string) => Number(text.replaceAll('−', '-'));

/** The least distance from a spot to a polyline. */
export function offLine(spot: Spot, spots: Spot[]): number {
  const distances = spots.slice(1).map(([x, y], n) => {
    const [fromX, fromY] = spots[n];
    const [dx, dy] = [x - fromX, y - fromY];
    const along = ((spot[0] - fromX) * dx + (spot[1] - fromY) * dy) / (dx * dx + dy * dy || 1);
    const share = Math.min(1, Math.max(0, along));
    return apart(spot, [fromX + share * dx, fromY + share * dy]);
  });
  return Math.min(...distances);
}

/** The nearest, and any others so near that a reader might take them instead. */
function nearest<T>(items: T[], distanceOf: (item: T) => number): T[] {
  const distances = items.map(distanceOf);
  const limit = Math.min(Math.min(...distances) + CLEARLY_NEARER, FARTHEST_LETTER);
  return items.filter((_, n) => distances[n] <= limit);
}

/** A printed amount in SI, or NaN if its unit is not one of that dimension. */
function inSi(amount: number, symbol: string, dimension: Dimension): number {
  const [, exponent = '⁰', unit] = /^(?:10([⁻⁰¹²³⁴-⁹]+)\s?)?(.*)$/.exec(symbol);
  const value = amount * 10 ** numberOf(exponent.normalize('NFKC'));
  if (unit === '') return dimension === 'ratio' ? value : NaN;
  try {
    return value * readQuantity(`1 ${unit}`, dimension, 'ink');
  } catch {
    return NaN;
  }
}

const lettered = ({ words }: Ink, text: string) =>
  words.filter((word) => word.isItalic && word.text === text);

const endsOf = ({ spots }: Stroke): Spot[] => [spots[0], spots.at(-1)];

/** Lines and brackets. An arrow is measured to the tip of its head. */
function straightLines({ strokes }: Ink): Stroke[] {
  const heads = strokes.filter(({ isFilled, spots }) => isFilled && spots.length === 4);
  return strokes
    .filter(({ isFilled, spots }) => !isFilled && [2, 4].includes(spots.length))
    .filter((line) => lengthOf(endsOf(line)) > 0)
    .map((line) => {
      const head = heads.find(
        ({ colour, spots: [, one, other] }) =>
          colour === line.colour &&
          apart(line.spots[1], [(one[0] + other[0]) / 2, (one[1] + other[1]) / 2]) < 0.2,
      );
      return head ? { ...line, spots: [line.spots[0], head.spots[0]] } : line;
    });
}

/**
 * The lines that may be meant by a label in their colour, or by the letters at their two ends.
 * An enlarged detail repeats letters, so there can be several.
 */
export function linesCalled(ink: Ink, name: string | [string, string]): Spot[][] {
  const lines = straightLines(ink);
  if (typeof name === 'string') {
    return lettered(ink, name).flatMap((label) =>
      nearest(
        lines.filter(({ colour }) => colour === label.colour),
        ({ spots }) => offLine(spotOf(label), spots),
      ).map(endsOf),
    );
  }
  const bold = lines.filter(({ width }) => width >= 2).map(endsOf);
  const [froms, tos] = name.map((letter) => lettered(ink, letter).map(spotOf));
  return froms.flatMap((from) =>
    tos.flatMap((to) =>
      nearest(
        [...bold, ...bold.map((ends) => ends.toReversed())],
        ([start, end]) => (apart(start, from) + apart(end, to)) / 2,
      ),
    ),
  );
}

export const lengthOf = ([from, to]: Spot[]) => apart(from, to);

/** The curves that a name may belong to. Each is a list of runs, since a pole or the frame breaks it. */
export function curvesCalled(ink: Ink, name: string): Spot[][][] {
  return lettered(ink, name).flatMap((label) => {
    const byPen = new Map<string, Spot[][]>();
    for (const { spots, colour, width, isDashed, isFilled } of ink.strokes) {
      if (colour !== label.colour || isFilled || width < 1.5 || spots.length < 5) continue;
      const pen = `${width} ${isDashed}`;
      byPen.set(pen, [...(byPen.get(pen) ?? []), spots]);
    }
    return nearest([...byPen.values()], (runs) =>
      Math.min(...runs.map((run) => offLine(spotOf(label), run))),
    );
  });
}

const captionOf = ({ words }: Ink) => words.find(({ text }) => text.startsWith('One division:'));

/** The length of a division, by the bar over a caption, which may say that it is only part of one. */
export function divisionBar(ink: Ink): number {
  const caption = captionOf(ink);
  const bar = ink.strokes.find(
    ({ spots, width }) =>
      width < 2 &&
      spots.length === 4 &&
      Math.abs(spots[0][0] - caption?.x) < 0.2 &&
      caption.y > spots[0][1] &&
      caption.y < spots[0][1] + 70,
  );
  const part = ink.words.find(({ text }) => /^[\d.]+ division$/.test(text));
  return bar ? lengthOf(endsOf(bar)) / parseFloat(part?.text ?? '1') : NaN;
}

/** Pixels to the SI unit, by the bar and by what the caption says that a division of `what` is. */
export function captionScale(ink: Ink, what: string, dimension: Dimension): number {
  const lines = ink.words.filter(({ x }) => Math.abs(x - captionOf(ink)?.x) < 0.2);
  const text = lines
    .toSorted((a, b) => a.y - b.y)
    .map((line) => line.text)
    .join(' ');
  const scales = [...text.matchAll(/[:;] ([\d.e−]+)\u00a0?([^ ()]*) \(([^)]+)\)/g)];
  const [, amount = '', symbol = ''] = scales.find(([, , , of]) => of === what) ?? [];
  return amount ? divisionBar(ink) / inSi(numberOf(amount), symbol, dimension) : NaN;
}

/** Numbers, each with the place of its tick along the axis. */
export interface Axis {
  symbol: string;
  marks: { value: number; at: number }[];
}

/** The numbers that have a tick just before them: to their left on an upright axis, or above on the base. */
function axesAlong({ strokes, words }: Ink, along: 0 | 1) {
  const across = 1 - along;
  const ticks = strokes
    .filter(({ spots }) => spots.length === 2 && lengthOf(spots) < 5)
    .map(({ spots }) => spots)
    .filter(([from, to]) => Math.abs(from[along] - to[along]) < 0.01);
  const axes = new Map<number, (Axis['marks'][number] & { word: Word; unit: string })[]>();
  for (const word of words.filter(({ isItalic }) => !isItalic)) {
    const [, number, unit] = /^(−?[\d.]+) ?(\D*)$/.exec(word.text) ?? [];
    const spot = spotOf(word);
    const tick = ticks.find(
      ([, end]) =>
        Math.abs(end[along] - spot[along]) < 1 &&
        spot[across] > end[across] &&
        spot[across] < end[across] + 12,
    );
    if (!number || !tick) continue;
    const line = Math.round(tick[0][across]);
    const mark = { value: numberOf(number), at: tick[0][along], word, unit };
    axes.set(line, [...(axes.get(line) ?? []), mark]);
  }
  return [...axes.values()].map((marks) => marks.toSorted((a, b) => a.value - b.value));
}

/** Its unit is written with a number, or just after the last. */
export function baseOf(ink: Ink): Axis | undefined {
  const [marks] = axesAlong(ink, 0);
  if (!marks) return undefined;
  const last = marks.at(-1).word;
  const after = ink.words.find(
    ({ x, y }) => Math.abs(y - last.y) < 1 && x > last.x && x < last.x + 30,
  );
  const symbol = marks.find(({ unit }) => unit)?.unit ?? after?.text.replace('× ', '') ?? '';
  return { marks, symbol };
}

/** Each has its unit at its head or its foot, in its own colour. */
export const uprightsOf = (ink: Ink): Axis[] =>
  axesAlong(ink, 1).map((marks) => {
    const { x, colour } = marks[0].word;
    const [top, bottom] = [marks.at(-1).at, marks[0].at];
    const beyond = ({ y }: Word) => Math.max(top - y, y - bottom);
    const [heading] = ink.words
      .filter((word) => word.colour === colour && !word.isItalic && Math.abs(word.x - x) < 30)
      .filter((word) => beyond(word) > 5 && /[a-z]/i.test(word.text))
      .toSorted((a, b) => beyond(a) - beyond(b));
    return { marks, symbol: heading?.text ?? '' };
  });

/** Where a value in SI, or in degrees, lies on an axis. It is NaN if the axis is of another kind. */
export function placeOn({ marks, symbol }: Axis, value: number, dimension: Dimension): number {
  const [first, last] = [marks[0], marks.at(-1)];
  const number = value / inSi(1, symbol, dimension);
  return first.at + ((number - first.value) * (last.at - first.at)) / (last.value - first.value);
}

/** The places of the pale lines that run square to an axis. */
export function rulingAlong({ strokes }: Ink, along: 0 | 1): number[] {
  const isNeutral = (colour: string) => {
    const parts = colour.startsWith('#')
      ? colour.match(/\w\w/g).map((hex) => parseInt(hex, 16))
      : colour.match(/\d+/g).map(Number);
    return Math.min(...parts) > 130;
  };
  return strokes
    .filter(({ spots, colour }) => spots.length === 2 && lengthOf(spots) > 30 && isNeutral(colour))
    .filter(({ spots: [from, to] }) => Math.abs(from[along] - to[along]) < 0.01)
    .map(({ spots }) => spots[0][along]);
}
