import type { Disc } from './disc.ts';
import { apart, between, inset, leftOf, polyline, shifted, unitAt } from './plane.ts';
import type { Font, Ink, Rect, Spot, Text } from './scene.ts';
import { FONTS, textWidth } from './style.ts';

const CELL = 3;
const LETTER_COST = 250;
const MISLEADING_COST = 30;
const RINGS = [0, 5, 14, 24, 38];
/** A label farther off than this is led back to its point by a line. */
const FARTHEST_UNLED = 5;
/** Up and to the right first, as a draughtsman would; then round the compass. */
const DIRECTIONS = [
  -45, -135, -90, 45, 135, 90, 0, 180, -20, -160, -68, -112, 20, 160, 68, 112,
].map((degrees) => unitAt((degrees * Math.PI) / 180));

/** A place that a label may stand by, and the side of it. */
export interface Stand {
  at: Spot;
  direction: Spot;
}

export interface Label {
  text: string;
  ink: Ink;
  font?: Font;
  /** The best first. */
  stands: Stand[];
  clearance: number;
  within: Rect;
  step?: number;
  isFaint?: boolean;
  /** It is left out rather than led in from afar. */
  isOptional?: boolean;
}

export const around = (at: Spot): Stand[] => DIRECTIONS.map((direction) => ({ at, direction }));

/** Both sides of each of some places on a line that runs along `run`; its left first. */
export function beside(places: Spot[], run: Spot): Stand[] {
  const left = leftOf(run);
  const sides: Spot[] = [left, [-left[0], -left[1]]];
  return places.flatMap((at) => sides.map((direction) => ({ at, direction })));
}

/** Keeps a coarse map of the ink on the page, and sets each label where there is least. */
export class Lettering {
  readonly #columns: number;
  readonly #rows: number;
  readonly #ink: Uint8Array;
  #points: Spot[] = [];

  constructor(width: number, height: number) {
    this.#columns = Math.ceil(width / CELL) + 1;
    this.#rows = Math.ceil(height / CELL) + 1;
    this.#ink = new Uint8Array(this.#columns * this.#rows);
  }

  /** Starts again from the ink of another map of the same size. */
  copyFrom(other: Lettering): void {
    this.#ink.set(other.#ink);
    this.#points = [];
  }

  notePoint(spot: Spot): void {
    this.#points.push(spot);
  }

  /** Notes a polyline that lies on the page. */
  noteLine(points: readonly number[], cost: number): void {
    const ink = this.#ink;
    const columns = this.#columns;
    for (let n = 2; n < points.length; n += 2) {
      let x = points[n - 2] / CELL;
      let y = points[n - 1] / CELL;
      const dx = points[n] / CELL - x;
      const dy = points[n + 1] / CELL - y;
      const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy), 1));
      const across = dx / steps;
      const down = dy / steps;
      for (let step = 0; step <= steps; step++, x += across, y += down) {
        const cell = (y | 0) * columns + (x | 0);
        if (ink[cell] < cost) ink[cell] = cost;
      }
    }
  }

  noteArea(rect: Rect, cost = LETTER_COST): void {
    const { left, top, right, bottom } = this.#cells(rect);
    for (let row = top; row <= bottom; row++) {
      for (let cell = row * this.#columns + left; cell <= row * this.#columns + right; cell++) {
        if (this.#ink[cell] < cost) this.#ink[cell] = cost;
      }
    }
  }

  /** Sets a label in the clearest place, or nowhere if every place is taken by other letters. */
  place({
    text,
    ink,
    font = 'letter',
    stands,
    clearance,
    within,
    isFaint,
    isOptional,
  }: Label): { text: Text; leader?: number[] } | undefined {
    const [halfWidth, halfHeight] = halfSize(text, font);
    let best: { cost: number; rect: Rect; stand: Stand; ring: number } | undefined;
    for (const ring of RINGS) {
      if (isOptional && ring > FARTHEST_UNLED) break;
      for (let rank = 0; rank < stands.length; rank++) {
        const handicap = 2 * ring + 0.2 * rank;
        if (best && handicap >= best.cost) break;
        const { at, direction } = stands[rank];
        const toEdge = Math.min(
          halfWidth / Math.abs(direction[0]),
          halfHeight / Math.abs(direction[1]),
        );
        const [x, y] = shifted(at, direction, clearance + ring + toEdge);
        const rect = {
          left: x - halfWidth,
          right: x + halfWidth,
          top: y - halfHeight,
          bottom: y + halfHeight,
        };
        if (
          rect.left < within.left ||
          rect.right > within.right ||
          rect.top < within.top ||
          rect.bottom > within.bottom
        )
          continue;
        const cost =
          handicap +
          this.inkUnder(rect) +
          (ring <= FARTHEST_UNLED && this.#misleads([x, y], at) ? MISLEADING_COST : 0);
        if (cost < (best?.cost ?? Infinity)) best = { cost, rect, stand: stands[rank], ring };
      }
    }
    if (!best) return undefined;
    const { rect, stand, ring } = best;
    // Two letters side by side would read as the name of a length.
    this.noteArea({ ...rect, left: rect.left - CELL, right: rect.right + CELL });
    const leader =
      ring > FARTHEST_UNLED
        ? polyline(
            shifted(stand.at, stand.direction, 4),
            shifted(stand.at, stand.direction, clearance + ring),
          )
        : undefined;
    if (leader) this.noteLine(leader, 4);
    return {
      text: {
        text,
        ink,
        font,
        isFaint,
        anchor: 'middle',
        x: rect.left + halfWidth,
        y: rect.top + halfHeight,
      },
      leader,
    };
  }

  /** A polyline with gaps where it would touch a letter, or enter one of some discs. */
  brokenAtWords(points: readonly number[], discs: readonly Disc[]): number[] {
    const broken: number[] = [];
    let wasClear = false;
    for (let n = 2; n < points.length; n += 2) {
      const from: Spot = [points[n - 2], points[n - 1]];
      const to: Spot = [points[n], points[n + 1]];
      const steps = Math.ceil(apart(from, to) / CELL);
      for (let step = n > 2 ? 1 : 0; step <= steps; step++) {
        const [x, y] = between(from, to, step / steps);
        const isClear =
          this.inkUnder(inset({ left: x, right: x, top: y, bottom: y }, -CELL)) < Infinity &&
          discs.every(({ centre, radius }) => apart(centre, [x, y]) > radius);
        if (isClear && (!wasClear || step === steps)) broken.push(x, y);
        if (wasClear && !isClear) broken.push(...between(from, to, (step - 1) / steps), NaN, NaN);
        wasClear = isClear;
      }
    }
    return broken;
  }

  /** Whether a letter here would seem to belong to some other point. */
  #misleads([x, y]: Spot, own: Spot): boolean {
    const squared = (spot: Spot) => (spot[0] - x) ** 2 + (spot[1] - y) ** 2;
    const nearEnough = 0.8 * squared(own);
    return this.#points.some((point) => squared(point) < nearEnough);
  }

  /** Infinite if there is a letter there. */
  inkUnder(rect: Rect): number {
    const { left, top, right, bottom } = this.#cells(rect);
    let total = 0;
    for (let row = top; row <= bottom; row++) {
      for (let cell = row * this.#columns + left; cell <= row * this.#columns + right; cell++) {
        if (this.#ink[cell] === LETTER_COST) return Infinity;
        total += this.#ink[cell];
      }
    }
    return total;
  }

  #cells({ left, top, right, bottom }: Rect): Rect {
    return {
      left: Math.max(0, Math.floor(left / CELL)),
      top: Math.max(0, Math.floor(top / CELL)),
      right: Math.min(this.#columns - 1, Math.floor(right / CELL)),
      bottom: Math.min(this.#rows - 1, Math.floor(bottom / CELL)),
    };
  }
}

const halfSize = (text: string, font: Font): Spot => [
  textWidth(text, font) / 2 + 0.5,
  FONTS[font].size * 0.42,
];

/** The room that a piece of text takes. */
export function textRect({ text, font, x, y, anchor }: Text): Rect {
  const [halfWidth, halfHeight] = halfSize(text, font);
  const middle = x + { start: halfWidth, middle: 0, end: -halfWidth }[anchor];
  return {
    left: middle - halfWidth,
    right: middle + halfWidth,
    top: y - halfHeight,
    bottom: y + halfHeight,
  };
}
