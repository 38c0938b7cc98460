import type { Path, Pen } from '../scene/scene.ts';
import { FAINT, inkVariable } from '../scene/style.ts';
import { INERT, type JxgBoard, type JxgElement, styleFromGroup } from './jsxgraph.ts';
import type { Adopt } from './underlay.ts';

/** Paths are written in whole tenths of a pixel, which are far quicker to print and to parse than fractions. */
const TENTHS = 10;

const keyOf = ({ layer, stroke, width, dash, fill, opacity, isFaint }: Pen) =>
  `${layer} ${stroke} ${width} ${dash?.[0]} ${fill} ${opacity} ${isFaint}`;

const isSameRun = (a: readonly number[], b: readonly number[]) =>
  a.length === b.length && a.every((value, n) => value === b[n]);

function pathData(runs: readonly number[][]): string {
  let data = '';
  for (const points of runs) {
    let x = Math.round(points[0] * TENTHS);
    let y = Math.round(points[1] * TENTHS);
    data += `M${x} ${y}l`;
    for (let n = 2; n < points.length; n += 2) {
      const nextX = Math.round(points[n] * TENTHS);
      const nextY = Math.round(points[n + 1] * TENTHS);
      data += `${nextX - x} ${nextY - y} `;
      x = nextX;
      y = nextY;
    }
  }
  return data;
}

/** Shows finished polylines, with one JSXGraph curve for each pen. */
export class PathView {
  readonly #board: JxgBoard;
  readonly #adopt: Adopt | undefined;
  readonly #curves = new Map<string, { curve: JxgElement; shown: number[][]; next: number[][] }>();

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
    for (const slot of this.#curves.values()) {
      const { curve, shown, next } = slot;
      const isSame =
        shown.length === next.length && next.every((run, n) => isSameRun(run, shown[n]));
      // The geometry is finished, so it goes straight to the renderer; a full update would restyle the curve too.
      if (!isSame) this.#board.renderer.updatePathPrim(curve.rendNode, pathData(next));
      slot.shown = next;
      slot.next = [];
    }
  }

  #slotFor(pen: Pen) {
    const key = keyOf(pen);
    let slot = this.#curves.get(key);
    if (!slot) this.#curves.set(key, (slot = { curve: this.#makeCurve(pen), shown: [], next: [] }));
    return slot;
  }

  #makeCurve({ layer, stroke, width = 1, dash, fill, opacity = 1, isFaint }: Pen): JxgElement {
    const strength = isFaint ? FAINT : 1;
    const attributes = { ...INERT, layer, fixed: true };
    const curve = this.#board.create('curve', [[], []], attributes);
    curve.hasPoint = () => false;
    curve.fullUpdate();
    const group = styleFromGroup(curve, {
      transform: `scale(${1 / TENTHS})`,
      strokeWidth: String(width * TENTHS),
      stroke: stroke === undefined ? 'none' : inkVariable(stroke),
      fill: fill === undefined ? 'none' : inkVariable(fill),
      strokeDasharray: dash?.map((length) => length * TENTHS).join(' ') ?? '',
      strokeOpacity: String(strength * (fill === undefined ? opacity : 1)),
      fillOpacity: String(strength * opacity),
    });
    this.#adopt?.(group, layer);
    return curve;
  }
}
