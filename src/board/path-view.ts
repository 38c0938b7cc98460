import { Layer, type Path, type Pen } from '../scene/scene.ts';
import { FAINT, inkVariable } from '../scene/style.ts';
import { INERT, type JxgBoard, type JxgElement, styleFromGroup, svgElement } from './jsxgraph.ts';
import { type Outline, outlineData, TENTHS } from './path-data.ts';
import type { Adopt } from './underlay.ts';

/**
 * A browser restyles a path whenever it changes, but not a polyline, which so costs a third as much.
 * A pen with no more than this many short runs has a polyline for each.
 */
const [FEW_RUNS, SHORT_RUN] = [3, 40];

interface Shape extends Outline {
  node: SVGElement;
}

/** All that is drawn with one pen: its curve's path, and then its polylines. */
interface Slot {
  pen: Pen;
  shapes: Shape[];
  next: number[][];
}

const NO_RUNS: readonly number[][] = [];

const isSamePen = (a: Pen, b: Pen) =>
  a.layer === b.layer &&
  a.stroke === b.stroke &&
  a.fill === b.fill &&
  a.width === b.width &&
  a.dash?.[0] === b.dash?.[0] &&
  a.isRound === b.isRound &&
  a.opacity === b.opacity &&
  a.isFaint === b.isFaint;

function areSameRuns(one: readonly number[][], other: readonly number[][]): boolean {
  if (one.length !== other.length) return false;
  for (let run = 0; run < one.length; run++) {
    const a = one[run];
    const b = other[run];
    if (a === b) continue;
    if (a.length !== b.length) return false;
    for (let n = 0; n < a.length; n++) if (a[n] !== b[n]) return false;
  }
  return true;
}

/** Gives a slot's next runs to its shapes, and lists those that have `changed`. */
function shareOut(slot: Slot, changed: Shape[]): void {
  const { shapes, next } = slot;
  const areFew = next.length <= FEW_RUNS && next.every(({ length }) => length <= SHORT_RUN);
  while (areFew && shapes.length <= next.length) {
    const node = svgElement('polyline');
    shapes[0].node.after(node);
    shapes.push({ node, isPath: false, runs: NO_RUNS });
  }
  for (let n = 0; n < shapes.length; n++) {
    const runs = areFew === (n === 0) ? NO_RUNS : areFew ? next.slice(n - 1, n) : next;
    if (!areSameRuns(shapes[n].runs, runs)) changed.push(shapes[n]);
    shapes[n].runs = runs;
  }
  slot.next = [];
}

/** Shows finished polylines, with one JSXGraph curve for each pen. */
export class PathView {
  readonly #board: JxgBoard;
  readonly #adopt: Adopt | undefined;
  /** By layer. */
  readonly #slots: Slot[][] = Array.from({ length: Layer.Grip }, () => []);

  constructor(board: JxgBoard, adopt?: Adopt) {
    this.#adopt = adopt;
    this.#board = board;
  }

  show(paths: readonly Path[]): void {
    let last: { pen: Pen; runs: number[][] } | undefined;
    for (const { pen, points } of paths) {
      if (pen !== last?.pen) last = { pen, runs: this.#slotFor(pen).next };
      if (points.length >= 4) last.runs.push(points);
    }
    const changed: Shape[] = [];
    for (const slots of this.#slots) for (const slot of slots) shareOut(slot, changed);
    // The geometry is finished, so it goes straight to the renderer; a full update would restyle the curve too.
    outlineData(changed).forEach((data, n) => {
      const { node, isPath } = changed[n];
      if (isPath) this.#board.renderer.updatePathPrim(node, data);
      else node.setAttribute('points', data);
    });
  }

  #slotFor(pen: Pen): Slot {
    const slots = this.#slots[pen.layer];
    for (const slot of slots) if (isSamePen(slot.pen, pen)) return slot;
    const node = this.#makeCurve(pen).rendNode;
    const slot: Slot = { pen, shapes: [{ node, isPath: true, runs: NO_RUNS }], next: [] };
    slots.push(slot);
    return slot;
  }

  #makeCurve({
    layer,
    stroke,
    width = 1,
    dash,
    fill,
    opacity = 1,
    isFaint,
    isRound,
  }: Pen): JxgElement {
    const strength = isFaint ? FAINT : 1;
    const attributes = { ...INERT, layer, fixed: true };
    const curve = this.#board.create('curve', [[], []], attributes);
    curve.hasPoint = () => false;
    curve.fullUpdate();
    const group = styleFromGroup(curve, {
      strokeWidth: String(width * TENTHS),
      stroke: stroke === undefined ? 'none' : inkVariable(stroke),
      fill: fill === undefined ? 'none' : inkVariable(fill),
      strokeDasharray: dash?.map((length) => length * TENTHS).join(' ') ?? '',
      strokeLinecap: isRound ? 'round' : '',
      strokeOpacity: String(strength * (fill === undefined ? opacity : 1)),
      fillOpacity: String(strength * opacity),
    });
    this.#adopt?.(group, layer);
    return curve;
  }
}
