import type { Disc } from './disc.ts';
import { apart, between, inset, leftOf, polyline, shifted, unitAt } from './plane.ts';
import type { Font, Ink, Rect, Spot, Text } from './scene.ts';
import { FONTS, textWidth } from './style.ts';

const CELL = 3;
const LETTER_COST = 250;
const MOST_INK = 1e9;
const MISLEADING_COST = 30;
/** In motion a label keeps its place until another is clearer by this much, or it would flit to and fro. */
const STAYING = 25;
/** A word is set smaller only where that spares it the crossing of a line. */
const SMALLER_COST = 20;
const IS_WORD = /[a-z]{4}/;
const RINGS = [0, 5, 14, 24, 38];
/** A label farther off than this is led back to its point by a line. */
const FARTHEST_UNLED = 5;
/** A letter this near to a point is read as its name, wherever a leader goes. */
const BESIDE = 18;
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
  const right: Spot = [-left[0], -left[1]];
  const stands: Stand[] = [];
  for (const at of places) stands.push({ at, direction: left }, { at, direction: right });
  return stands;
}

interface Place {
  font: Font;
  ring: number;
  rank: number;
  cost: number;
}

/** Keeps a coarse map of the ink on the page, and sets each label where there is least. */
export class Lettering {
  readonly #columns: number;
  readonly #rows: number;
  readonly #ink: Uint8Array;
  #points: number[] = [];
  /** While the figure moves: where each label last stood, as its ring and the rank of its stand. */
  #lastPlaces: Map<string, Place> | undefined;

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

  /** At rest, where a label stands depends on nothing that went before. */
  setMoving(isMoving: boolean): void {
    this.#lastPlaces = isMoving ? (this.#lastPlaces ?? new Map()) : undefined;
  }

  notePoint(spot: Spot): void {
    this.#points.push(spot[0], spot[1]);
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
  place(label: Label): { text: Text; leader?: number[] } | undefined {
    const { text, ink, stands, clearance, within, isFaint } = label;
    const best: Place = { font: 'letter', ring: 0, rank: -1, cost: Infinity };
    const key = this.#lastPlaces ? `${text} ${within.left | 0} ${within.top | 0}` : '';
    const last = this.#lastPlaces?.get(key);
    if (last && last.rank < stands.length) {
      const { font, ring, rank } = last;
      this.#weigh(label, best, font, halfSize(text, font), ring, rank, -STAYING);
    }
    this.#search(label, best, 'letter');
    if (best.cost > SMALLER_COST && IS_WORD.test(text)) this.#search(label, best, 'word');
    if (best.rank < 0) return undefined;
    this.#lastPlaces?.set(key, best);
    const { font, ring } = best;
    const stand = stands[best.rank];
    const half = halfSize(text, font);
    const rect = roomFor(stand, clearance + ring, half);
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
        x: rect.left + half[0],
        y: rect.top + half[1],
      },
      leader,
    };
  }

  #search(label: Label, best: Place, font: Font): void {
    const half = halfSize(label.text, font);
    for (const ring of RINGS) {
      if (label.isOptional && ring > FARTHEST_UNLED) break;
      for (let rank = 0; rank < label.stands.length; rank++)
        if (!this.#weigh(label, best, font, half, ring, rank, 0.2 * rank)) break;
    }
  }

  /** Makes a place the `best` if it costs less. Returns false if it would cost more even on clear paper. */
  #weigh(
    { stands, clearance, within }: Label,
    best: Place,
    font: Font,
    half: Spot,
    ring: number,
    rank: number,
    extra: number,
  ): boolean {
    let cost = (font === 'word' ? SMALLER_COST : 0) + 2 * ring + extra;
    if (cost >= best.cost) return false;
    const rect = roomFor(stands[rank], clearance + ring, half);
    if (
      rect.left < within.left ||
      rect.right > within.right ||
      rect.top < within.top ||
      rect.bottom > within.bottom
    )
      return true;
    cost += this.inkUnder(rect, Math.min(MOST_INK, Math.ceil(best.cost - cost)));
    if (cost < best.cost && this.#misleads(rect, stands[rank].at, ring)) cost += MISLEADING_COST;
    if (cost < best.cost) {
      best.cost = cost;
      best.font = font;
      best.ring = ring;
      best.rank = rank;
    }
    return true;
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
  #misleads({ left, top, right, bottom }: Rect, own: Spot, ring: number): boolean {
    const x = (left + right) / 2;
    const y = (top + bottom) / 2;
    const nearEnough =
      ring > FARTHEST_UNLED ? BESIDE ** 2 : 0.8 * ((own[0] - x) ** 2 + (own[1] - y) ** 2);
    const points = this.#points;
    for (let n = 0; n < points.length; n += 2)
      if ((points[n] - x) ** 2 + (points[n + 1] - y) ** 2 < nearEnough) return true;
    return false;
  }

  /** Infinite if there is a letter there, or more ink than `most`. */
  inkUnder(rect: Rect, most = MOST_INK): number {
    const { left, top, right, bottom } = this.#cells(rect);
    const ink = this.#ink;
    const columns = this.#columns;
    let total = 0;
    for (let row = top; row <= bottom; row++) {
      for (let cell = row * columns + left; cell <= row * columns + right; cell++) {
        if (ink[cell] === LETTER_COST) return Infinity;
        total += ink[cell];
      }
      if (total > most) return Infinity;
    }
    return total;
  }

  #cells({ left, top, right, bottom }: Rect): Rect {
    return {
      left: Math.max(0, Math.floor(left / CELL)) | 0,
      top: Math.max(0, Math.floor(top / CELL)) | 0,
      right: Math.min(this.#columns - 1, Math.floor(right / CELL)) | 0,
      bottom: Math.min(this.#rows - 1, Math.floor(bottom / CELL)) | 0,
    };
  }
}

/** Placing labels is the busiest loop of a frame, so it makes few objects. */
const ROOM: Rect = { left: NaN, top: NaN, right: NaN, bottom: NaN };

/** The room of a label `gap` away from its stand. The next call overwrites it. */
function roomFor({ at, direction }: Stand, gap: number, half: Spot): Rect {
  const reach = gap + Math.min(half[0] / Math.abs(direction[0]), half[1] / Math.abs(direction[1]));
  const x = at[0] + direction[0] * reach;
  const y = at[1] + direction[1] * reach;
  ROOM.left = x - half[0];
  ROOM.right = x + half[0];
  ROOM.top = y - half[1];
  ROOM.bottom = y + half[1];
  return ROOM;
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
