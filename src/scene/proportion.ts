import type { Drawing } from '../drafting/drawing.ts';
import type { Mark } from '../drafting/plan.ts';
import { COINCIDENT } from './crowding.ts';
import { apart } from './plane.ts';
import { type Ink, Layer, type Picture, type Rect } from './scene.ts';
import { textWidth } from './style.ts';
import { incidenceOf, letterOn } from './visibility.ts';

/** A fraction, a sign, or some words. */
type Term = string | [over: string, under: string];

const SPACE = 9;
/** Ratios that differ by less than this share are equal. */
const SAME = 1e-6;

/** Three figures, kept to one width so that they do not jitter in a drag. */
const figures = (value: number) =>
  value < COINCIDENT ? '0' : value >= 1000 ? value.toFixed(0) : value.toFixed(value < 10 ? 3 : 1);

/**
 * The proportion of a `similar` mark, with each side as it measures on the paper, in divisions.
 * Each triangle gives its side from the first corner to the last, over that to the second.
 */
export function proportionOf(drawing: Drawing, { inputs, label, figure }: Mark): Term[] {
  const { plan } = drawing;
  // A length that is laid off a second time ends on a point that has its letter already.
  const twinOf = (point: number) =>
    incidenceOf(plan).inked.find(
      (other) =>
        plan.steps[other].figure === figure &&
        plan.steps[other].kind === 'point' &&
        apart(drawing.position(other), drawing.position(point)) < COINCIDENT,
    );
  const letter = (point: number) =>
    letterOn(plan, drawing.chosen(point)) ?? letterOn(plan, twinOf(point) ?? point);
  const [first, second] = [inputs.slice(0, 3), inputs.slice(3)].map(([corner, ...others]) => {
    const ends = others.toReversed();
    const [over, under] = ends.map((end) => apart(drawing.position(corner), drawing.position(end)));
    const names = ends.map((end) => [corner, end].map(letter));
    const sides = [over, under].map((side) => (Number.isFinite(side) ? figures(side) : '∞'));
    const terms: Term[] = [[sides[0], sides[1]]];
    if (names.flat().every(Boolean)) terms.unshift([names[0].join(''), names[1].join('')], '=');
    const ratio =
      Math.max(over, under) < COINCIDENT ? NaN : under < COINCIDENT ? Infinity : over / under;
    if (Number.isFinite(ratio)) terms.push('=', figures(ratio));
    return { terms, ratio };
  });
  if (!(Math.abs(first.ratio - second.ratio) > SAME * Math.max(1, second.ratio))) {
    const end = Number.isFinite(first.ratio) ? -2 : undefined;
    return [...first.terms.slice(0, end), '=', ...second.terms];
  }
  return [...first.terms, '→', ...second.terms, ...(label === undefined ? [] : [label])];
}

/** The same on one line. */
export const inLine = (terms: Term[]): string =>
  terms.map((term) => (typeof term === 'string' ? term : term.join('/'))).join(' ');

const widthOf = (term: Term) =>
  Math.max(...[term].flat().map((text) => textWidth(text, 'letter'))) + SPACE;

/** Sets a proportion in the middle of a band, on a wash like its triangles'. Words that do not fit are left off. */
export function writeProportion(picture: Picture, band: Rect, all: Term[], ink: Ink): void {
  const total = (some: Term[]) => some.reduce((sum, term) => sum + widthOf(term), 0);
  const room = band.right - band.left - 2 * SPACE;
  const isWorking = (term: Term, n: number) =>
    /^[\d∞]/.test(term[0]) && Array.isArray(term) && n > 0;
  const shorter = all.filter(
    (term, n) => !isWorking(term, n) && !isWorking(all[n + 1] ?? '', n + 1),
  );
  const terms = [all, shorter].find((some) => total(some) <= room) ?? shorter.slice(0, -1);
  const y = (band.top + band.bottom) / 2;
  let x = (band.left + band.right - total(terms)) / 2;
  const [left, right] = [x - SPACE, x + total(terms) + SPACE];
  const [top, bottom] = [band.top + 3, band.bottom - 3];
  picture.paths.push({
    pen: { layer: Layer.Wash, fill: ink, opacity: 0.1 },
    points: [left, top, right, top, right, bottom, left, bottom, left, top],
  });
  for (const term of terms) {
    const width = widthOf(term);
    const write = (text: string, rise: number) =>
      picture.texts.push({
        text,
        x: x + width / 2,
        y: y - rise,
        anchor: 'middle',
        font: 'letter',
        ink: 'ink',
      });
    if (typeof term === 'string') write(term, 0);
    else {
      write(term[0], 12);
      write(term[1], -12);
      const points = [x + SPACE / 2, y, x + width - SPACE / 2, y];
      picture.paths.push({ pen: { layer: Layer.Length, stroke: 'ink', width: 1 }, points });
    }
    x += width;
  }
}
