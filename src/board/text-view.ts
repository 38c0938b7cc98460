import { Layer, type Text } from '../scene/scene.ts';
import { FAINT, FONTS, inkVariable } from '../scene/style.ts';
import { INERT, type JxgBoard, type JxgText, styleFromGroup, translation } from './jsxgraph.ts';
import type { Adopt } from './underlay.ts';

const ANCHORS = { start: 'left', middle: 'middle', end: 'right' } as const;

interface Slot {
  element: JxgText;
  group: SVGGElement;
  /** The style of a bare group within that one, which is quicker to move. */
  place: CSSStyleDeclaration;
  shown: Text;
}

const isSameFace = (a: Text, b: Text) => a.font === b.font && a.anchor === b.anchor;

/** Shows texts. Each keeps its JSXGraph element from frame to frame, since setting words costs far more than moving them. */
export class TextView {
  readonly #board: JxgBoard;
  readonly #adopt: Adopt | undefined;
  #slots: Slot[] = [];

  constructor(board: JxgBoard, adopt?: Adopt) {
    this.#adopt = adopt;
    this.#board = board;
  }

  show(texts: readonly Text[]): void {
    const spare = this.#slots;
    const take = (suits: (shown: Text) => boolean) => {
      const index = spare.findIndex(({ shown }) => suits(shown));
      return index < 0 ? undefined : spare.splice(index, 1)[0];
    };
    const kept = texts.map((text) =>
      take((shown) => shown.text === text.text && isSameFace(shown, text)),
    );
    const used = texts.map((text, n) =>
      this.#set(kept[n] ?? take((shown) => isSameFace(shown, text)) ?? this.#makeSlot(text), text),
    );
    this.#slots = [...used, ...spare];
    for (const slot of spare) if (slot.shown.text) this.#set(slot, { ...slot.shown, text: '' });
  }

  #set(slot: Slot, text: Text): Slot {
    const { element, group, place, shown } = slot;
    if (shown.text !== text.text) {
      element.setText(text.text);
      this.#board.renderer.updateInternalText(element);
    }
    if (shown.ink !== text.ink) group.style.fill = inkVariable(text.ink);
    if (!shown.isFaint !== !text.isFaint)
      group.style.fillOpacity = text.isFaint ? String(1.6 * FAINT) : '';
    if (shown.x !== text.x || shown.y !== text.y) {
      // A transform spares the browser setting the words again.
      place.transform = translation(text.x, text.y + FONTS[text.font].size / 3);
    }
    slot.shown = text;
    return slot;
  }

  #makeSlot(text: Text): Slot {
    const { font, anchor, ink } = text;
    const { size, family, italic, bold } = FONTS[font];
    const element = this.#board.create('text', [0, 0, ''], {
      ...INERT,
      layer: Layer.Text,
      fixed: true,
      // Both are needed, or a label would run as HTML or be evaluated.
      display: 'internal',
      parse: false,
      cssDefaultStyle: '',
      anchorX: ANCHORS[anchor],
      anchorY: 'bottom',
    });
    element.hasPoint = () => false;
    // The scene has placed it already, and measuring it would force a layout.
    element.updateSize = () => element;
    element.fullUpdate();
    const group = styleFromGroup(element, {
      fontSize: `${size}px`,
      fill: inkVariable(ink),
      fontFamily: `var(--crankpin-${font === 'note' ? 'font' : 'letter-font'}, ${family})`,
      fontStyle: italic ? 'italic' : 'normal',
      fontWeight: bold ? 'bold' : 'normal',
    });
    this.#adopt?.(group, Layer.Text);
    const { style: place } = styleFromGroup(element, {});
    return { element, group, place, shown: { ...text, text: '', x: NaN, isFaint: false } };
  }
}
