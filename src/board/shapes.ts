import { type JxgBoard, svgElement } from './jsxgraph.ts';
import { pathData, TENTHS } from './path-data.ts';

type Runs = readonly (readonly number[])[];

/**
 * A browser restyles a path whenever it changes, but not a polyline, which so costs a third as much.
 * A pen with no more than this many short runs has a polyline for each.
 */
const [FEW_RUNS, SHORT_RUN] = [3, 24];
/** In pixels. A stroke that stands still is moved by rounding, and is not worth drawing again. */
const UNSEEN = 1e-3;
const NOTHING: readonly never[] = [];

function isSameRun(one: readonly number[], other: readonly number[]): boolean {
  if (one === other) return true;
  if (one.length !== other.length) return false;
  for (let n = 0; n < one.length; n++) if (Math.abs(one[n] - other[n]) > UNSEEN) return false;
  return true;
}

const areSameRuns = (one: Runs, other: Runs) =>
  one.length === other.length && one.every((run, n) => isSameRun(run, other[n]));

/** Its corners are moved one by one, which is quicker than having the browser read them all as text. */
class Polyline {
  readonly node = svgElement('polyline');
  readonly #corners: DOMPoint[] = [];
  readonly #tenths: number[] = [];

  show(run: readonly number[], root: SVGSVGElement): void {
    const corners = this.#corners;
    const tenths = this.#tenths;
    while (2 * corners.length < run.length) {
      corners.push(this.node.points.appendItem(root.createSVGPoint()));
      tenths.push(0, 0);
    }
    while (2 * corners.length > run.length) {
      this.node.points.removeItem(--corners.length);
      tenths.length -= 2;
    }
    for (let n = 0; n < run.length; n++) {
      const place = Math.round(run[n] * TENTHS) | 0;
      if (place === tenths[n]) continue;
      tenths[n] = place;
      if (n % 2 === 0) corners[n >> 1].x = place;
      else corners[n >> 1].y = place;
    }
  }
}

/** All that is drawn with one pen: a curve's path, and polylines beside it. */
export class Shapes {
  readonly #renderer: JxgBoard['renderer'];
  readonly #path: SVGElement;
  readonly #polylines: Polyline[] = [];
  #inPath: Runs = NOTHING;

  constructor(renderer: JxgBoard['renderer'], path: SVGElement) {
    this.#renderer = renderer;
    this.#path = path;
  }

  show(runs: Runs): void {
    const polylines = this.#polylines;
    const areFew = runs.length <= FEW_RUNS && runs.every((run) => run.length <= SHORT_RUN);
    const inPath = areFew ? NOTHING : runs;
    const apart = areFew ? runs.length : 0;
    while (polylines.length < apart) {
      const polyline = new Polyline();
      polylines.push(polyline);
      this.#path.after(polyline.node);
    }
    for (let n = 0; n < polylines.length; n++)
      polylines[n].show(n < apart ? runs[n] : NOTHING, this.#renderer.svgRoot);
    if (areSameRuns(this.#inPath, inPath)) return;
    this.#inPath = inPath;
    // The geometry is finished, so it goes straight to the renderer; a full update would restyle the curve too.
    this.#renderer.updatePathPrim(this.#path, pathData(inPath));
  }
}
