import { Layer, type Spot, type Text } from '../scene/scene.ts';
import { FAINT, FONTS, inkVariable } from '../scene/style.ts';
import { INERT, type JxgBoard, type JxgText, Mover, styleFromGroup } from './jsxgraph.ts';
import { TENTHS } from './path-data.ts';
import type { Adopt } from './underlay.ts';

const ANCHORS = { start: 'left', middle: 'middle', end: 'right' } as const;

interface Slot {
  element: JxgText;
  mover: Mover;
  /** Where its words were set, in pixels. */
  set: Spot;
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
    const spare: (Slot | undefined)[] = this.#slots;
    // Texts mostly come in the order that they had, so each search starts where the last one ended.
    let next = 0;
    const take = (text: Text, hasSameWords: boolean) => {
      for (let tried = 0; tried < spare.length; tried++) {
        const at = (next + tried) % spare.length;
        const slot = spare[at];
        if (!slot || (hasSameWords && slot.shown.text !== text.text)) continue;
        if (!isSameFace(slot.shown, text)) continue;
        spare[at] = undefined;
        next = at + 1;
        return slot;
      }
      return undefined;
    };
    const kept = texts.map((text) => take(text, true));
    const dots = devicePixelRatio;
    this.#slots = texts.map((text, n) =>
      this.#set(
        kept[n] ?? take(text, false) ?? this.#makeSlot(text),
        text,
        text.font === 'letter' ? dots : TENTHS,
      ),
    );
    for (const slot of spare) {
      if (slot?.shown.text) this.#set(slot, { ...slot.shown, text: '' }, TENTHS);
      if (slot) this.#slots.push(slot);
    }
  }

  /** Sets it to so many `parts` of a pixel. A graduation must be exact, but a letter may keep to the screen's dots, and so move less often. */
  #set(slot: Slot, text: Text, parts: number): Slot {
    const { element, mover, shown } = slot;
    const node = element.rendNode;
    const y = text.y + FONTS[text.font].size / 3;
    if (shown.text !== text.text) {
      // `setText` would also update the element whole.
      element.plaintext = text.text;
      this.#board.renderer.updateInternalText(element);
      slot.set = [Math.round(text.x * parts) / parts, Math.round(y * parts) / parts];
      node.setAttribute('x', String(slot.set[0]));
      node.setAttribute('y', String(slot.set[1]));
    }
    mover.moveTo(text.x - slot.set[0], y - slot.set[1], parts);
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
    const shown = { ...text, text: '', isFaint: false };
    return { element, mover: new Mover(group), set: [0, 0], shown };
  }
}
