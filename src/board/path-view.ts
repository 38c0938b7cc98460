import { Layer, type Path, type Pen } from '../scene/scene.ts';
import { FAINT, inkVariable } from '../scene/style.ts';
import { INERT, type JxgBoard, type JxgElement, styleFromGroup } from './jsxgraph.ts';
import { pathData, TENTHS } from './path-data.ts';
import type { Adopt } from './underlay.ts';

/** All that is drawn with one pen. */
interface Slot {
  pen: Pen;
  curve: JxgElement;
  shown: number[][];
  next: number[][];
}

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
    if (a.length !== b.length) return false;
    for (let n = 0; n < a.length; n++) if (a[n] !== b[n]) return false;
  }
  return true;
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
    const changed: Slot[] = [];
    for (const slots of this.#slots) {
      for (const slot of slots) {
        if (!areSameRuns(slot.shown, slot.next)) changed.push(slot);
        slot.shown = slot.next;
        slot.next = [];
      }
    }
    // The geometry is finished, so it goes straight to the renderer; a full update would restyle the curve too.
    pathData(changed.map(({ shown }) => shown)).forEach((data, n) =>
      this.#board.renderer.updatePathPrim(changed[n].curve.rendNode, data),
    );
  }

  #slotFor(pen: Pen): Slot {
    const slots = this.#slots[pen.layer];
    for (const slot of slots) if (isSamePen(slot.pen, pen)) return slot;
    const slot: Slot = { pen, curve: this.#makeCurve(pen), shown: [], next: [] };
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
