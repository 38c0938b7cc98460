import { Layer, type Path, type Pen } from '../scene/scene.ts';
import { FAINT, inkVariable } from '../scene/style.ts';
import { INERT, type JxgBoard, type JxgElement, styleFromGroup } from './jsxgraph.ts';
import { TENTHS } from './path-data.ts';
import { Shapes } from './shapes.ts';
import type { Adopt } from './underlay.ts';

/** A pen, and the runs that it has been given in this frame. Pens come in many shapes, and are quicker to compare in this one. */
interface Slot extends Omit<Pen, 'layer' | 'dash'> {
  firstDash: number | undefined;
  shapes: Shapes;
  runs: number[][];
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
    let pen: Pen | undefined;
    let runs: number[][] = [];
    for (const path of paths) {
      if (path.pen !== pen) runs = this.#slotFor((pen = path.pen)).runs;
      if (path.points.length >= 4) runs.push(path.points);
    }
    for (const slots of this.#slots) {
      for (const slot of slots) {
        slot.shapes.show(slot.runs);
        if (slot.runs.length > 0) slot.runs = [];
      }
    }
  }

  #slotFor(pen: Pen): Slot {
    const { layer, stroke, fill, width, isRound, opacity, isFaint } = pen;
    const firstDash = pen.dash?.[0];
    const slots = this.#slots[layer];
    for (const slot of slots) {
      const isSame =
        slot.stroke === stroke &&
        slot.fill === fill &&
        slot.width === width &&
        slot.firstDash === firstDash &&
        slot.isRound === isRound &&
        slot.opacity === opacity &&
        slot.isFaint === isFaint;
      if (isSame) return slot;
    }
    const shapes = new Shapes(this.#board.renderer, this.#makeCurve(pen).rendNode);
    const slot = { stroke, fill, width, firstDash, isRound, opacity, isFaint, shapes, runs: [] };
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
