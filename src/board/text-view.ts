import { Layer, type Text } from '../scene/scene.ts';
import { FAINT, FONTS, inkVariable } from '../scene/style.ts';
import { INERT, type JxgBoard, type JxgText, styleFromGroup, translation } from './jsxgraph.ts';
import type { Adopt } from './underlay.ts';

const ANCHORS = { start: 'left', middle: 'middle', end: 'right' } as const;

interface Slot {
  element: JxgText;
  /** The style of a bare group round it, which is quicker to move than the text itself. */
  place: CSSStyleDeclaration;
  /** Where its words were set. It has a transform only once it has moved from there. */
  set: Text;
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
    const { element, place, shown, set } = slot;
    const node = element.rendNode;
    if (shown.text !== text.text) {
      element.setText(text.text);
      this.#board.renderer.updateInternalText(element);
      node.setAttribute('x', text.x.toFixed(1));
      node.setAttribute('y', (text.y + FONTS[text.font].size / 3).toFixed(1));
      place.transform = '';
      slot.set = text;
    } else if (shown.x !== text.x || shown.y !== text.y) {
      // A transform spares the browser setting the words again.
      place.transform = translation(text.x - set.x, text.y - set.y);
    }
    if (shown.ink !== text.ink) node.style.fill = inkVariable(text.ink);
    if (!shown.isFaint !== !text.isFaint)
      node.style.fillOpacity = text.isFaint ? String(1.6 * FAINT) : '';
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
    const group = styleFromGroup(element, {});
    Object.assign(element.rendNode.style, {
      fontSize: `${size}px`,
      fill: inkVariable(ink),
      fontFamily: `var(--crankpin-${font === 'note' ? 'font' : 'letter-font'}, ${family})`,
      fontStyle: italic ? 'italic' : 'normal',
      fontWeight: bold ? 'bold' : 'normal',
    });
    this.#adopt?.(group, Layer.Text);
    return { element, place: group.style, set: text, shown: { ...text, text: '', isFaint: false } };
  }
}
