import { Layer, type Path, type Pen, type Picture, type Text } from '../scene/scene.ts';
import { FONTS, inkVariable } from '../scene/style.ts';
import { INERT, type JxgBoard, type JxgCurve, type JxgText, moveTo } from './jsxgraph.ts';

const ANCHORS = { start: 'left', middle: 'middle', end: 'right' } as const;

const keyOf = ({ layer, stroke, width, dash, fill, opacity }: Pen) =>
  `${layer} ${stroke} ${width} ${dash?.[0]} ${fill} ${opacity}`;
const isSame = (a: readonly number[], b: readonly number[]) =>
  a.length === b.length && a.every((value, n) => Object.is(value, b[n]));
/** Short numbers make the path's text quick to write and to parse. */
const rounded = (value: number) => Math.round(value * 16) / 16;

/** Shows one picture on a board, with one JSXGraph curve for each pen, and redraws only what has changed. */
export class PictureView {
  readonly #board: JxgBoard;
  readonly #curves = new Map<string, JxgCurve>();
  readonly #texts = new Map<string, { element: JxgText; shown: Text | undefined }[]>();
  #picture: Picture | undefined;

  constructor(board: JxgBoard) {
    this.#board = board;
  }

  show(picture: Picture): void {
    if (picture === this.#picture) return;
    this.#picture = picture;
    this.#showPaths(picture.paths);
    this.#showTexts(picture.texts);
  }

  #showPaths(paths: readonly Path[]): void {
    const data = new Map<string, { x: number[]; y: number[] }>();
    for (const { pen, points } of paths) {
      const key = keyOf(pen);
      if (!this.#curves.has(key)) this.#curves.set(key, this.#makeCurve(pen));
      const { x, y } = data.get(key) ?? { x: [], y: [] };
      if (x.length === 0) data.set(key, { x, y });
      for (let n = 0; n < points.length; n += 2) {
        x.push(rounded(points[n]));
        y.push(-rounded(points[n + 1]));
      }
      x.push(NaN);
      y.push(NaN);
    }
    for (const [key, curve] of this.#curves) {
      const { x, y } = data.get(key) ?? { x: [], y: [] };
      if (isSame(x, curve.dataX) && isSame(y, curve.dataY)) continue;
      curve.dataX = x;
      curve.dataY = y;
      curve.fullUpdate();
    }
  }

  #makeCurve({ layer, stroke, width, dash, fill, opacity }: Pen): JxgCurve {
    const curve = this.#board.create('curve', [[], []], {
      ...INERT,
      layer,
      fixed: true,
      strokeWidth: width ?? 1,
      lineCap: 'butt',
    });
    curve.hasPoint = () => false;
    // JSXGraph cannot take a custom property as a colour.
    Object.assign(curve.rendNode.style, {
      stroke: stroke === undefined ? 'none' : inkVariable(stroke),
      fill: fill === undefined ? 'none' : inkVariable(fill),
      strokeDasharray: dash?.join(' ') ?? '',
      strokeOpacity: fill === undefined ? (opacity ?? 1) : 1,
      fillOpacity: opacity ?? 1,
    });
    return curve;
  }

  #showTexts(texts: readonly Text[]): void {
    const used = new Map<string, number>();
    for (const text of texts) {
      const key = `${text.font} ${text.anchor}`;
      const pool = this.#texts.get(key) ?? [];
      const index = used.get(key) ?? 0;
      const slot = (pool[index] ??= { element: this.#makeText(text), shown: undefined });
      this.#texts.set(key, pool);
      used.set(key, index + 1);

      const { element, shown } = slot;
      slot.shown = text;
      if (shown?.ink !== text.ink) element.rendNode.style.fill = inkVariable(text.ink);
      if (shown?.text === text.text && shown.x === text.x && shown.y === text.y) continue;
      if (shown?.text !== text.text) element.setText(text.text);
      moveTo(element, [rounded(text.x), rounded(text.y + FONTS[text.font].size / 3)]);
    }
    for (const [key, pool] of this.#texts) {
      for (const slot of pool.slice(used.get(key) ?? 0)) {
        if (!slot.shown) continue;
        slot.shown = undefined;
        slot.element.setText('');
        slot.element.fullUpdate();
      }
    }
  }

  #makeText({ font, anchor }: Text): JxgText {
    const { size, family, italic, bold } = FONTS[font];
    const text = this.#board.create('text', [0, 0, ''], {
      ...INERT,
      layer: Layer.Text,
      fixed: true,
      // Both are needed, or a label would run as HTML or be evaluated.
      display: 'internal',
      parse: false,
      fontSize: size,
      cssDefaultStyle: '',
      anchorX: ANCHORS[anchor],
      anchorY: 'bottom',
    });
    text.hasPoint = () => false;
    // The scene has placed it already, and measuring it would force a layout.
    text.updateSize = () => text;
    Object.assign(text.rendNode.style, {
      fontFamily:
        font === 'note'
          ? `var(--crankpin-font, ${family})`
          : `var(--crankpin-letter-font, ${family})`,
      fontStyle: italic ? 'italic' : 'normal',
      fontWeight: bold ? 'bold' : 'normal',
    });
    return text;
  }
}
