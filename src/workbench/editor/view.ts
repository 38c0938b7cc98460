import type { Unit } from '../../input/units.ts';
import { minus, moved, norm, type Vector } from '../../solver/vector.ts';
import { parentsOf, type Sketch } from './sketch.ts';

/** The share of the board that a fitted linkage takes. The rest is room to add to it. */
const FITTED = 0.6;
const EDGE = 24;

/** The part of the plane that is on the board. Places are in metres, and spots in pixels from its top left. */
export class View {
  width = 600;
  height = 400;
  #centre: Vector = [0, 0];
  /** Metres to a pixel. */
  pixel = 1e-3;

  spotOf(place: Vector): Vector {
    const [x, y] = minus(place, this.#centre);
    return [this.width / 2 + x / this.pixel, this.height / 2 - y / this.pixel];
  }

  placeOf([x, y]: Vector): Vector {
    return moved(this.#centre, [x - this.width / 2, this.height / 2 - y], this.pixel);
  }

  /** In metres: the least round number of a unit that covers so many pixels. */
  roundStep(pixels: number, { size }: Unit): number {
    const least = (pixels * this.pixel) / size;
    const decade = 10 ** Math.floor(Math.log10(least));
    return size * decade * ([1, 2, 5].find((step) => step * decade >= least) ?? 10);
  }

  pan([x, y]: Vector): void {
    this.#centre = moved(this.#centre, [-x, y], this.pixel);
  }

  zoom(factor: number): void {
    this.pixel = Math.min(1e3, Math.max(1e-9, this.pixel / factor));
  }

  fit(sketch: Sketch): void {
    // A lone crank is shown small, since all the rest is still to come.
    const reach = sketch.joints.length > 2 ? 1 : 3;
    const places = sketch.joints.flatMap(({ entry, at }): Vector[] => {
      if (entry.kind !== 'crank') return [at];
      const shaft = sketch.at(parentsOf(entry)[0]);
      return [-reach, reach].map((way) => moved(shaft, [way, way], norm(minus(at, shaft))));
    });
    const [[left, right], [bottom, top]] = [0, 1].map((axis) => {
      const values = places.length > 0 ? places.map((place) => place[axis]) : [0];
      return [Math.min(...values), Math.max(...values)];
    });
    this.#centre = [(left + right) / 2, (bottom + top) / 2];
    this.pixel =
      Math.max((right - left) / this.width, (top - bottom) / this.height) / FITTED || 1e-3;
  }

  /** Fits the linkage again if it has left the board, or has become too small to work on. */
  keepInSight(sketch: Sketch): void {
    const spots = sketch.joints.map(({ at }) => this.spotOf(at));
    const isOff = spots.some(([x, y]) => Math.min(x, y, this.width - x, this.height - y) < EDGE);
    if (isOff || spots.every((spot) => norm(minus(spot, spots[0])) < 2 * EDGE)) this.fit(sketch);
  }
}
