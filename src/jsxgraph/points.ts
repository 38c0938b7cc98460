import type JXG from 'jsxgraph';
import { letterOf, pointTitle } from '../drafting/describe.ts';
import type { Grip } from '../drafting/plan.ts';
import { isInputError } from '../input/input-error.ts';
import { FONTS } from '../scene/style.ts';
import { isExposed } from '../scene/visibility.ts';
import { Letters } from './letters.ts';
import { type Attributes, colourOf, type Maker, PLAIN_TEXT } from './maker.ts';
import type { Model } from './model.ts';
import type { Place } from './placing.ts';

/** The value of JSXGraph's `COORDS_BY_USER`. */
const BY_USER = 1;
/** JSXGraph's layer for points. The crank pin lies above it, so that it is taken before a grip that it covers. */
const POINT_LAYER = 9;

interface Handle {
  grip: Grip;
  point: JXG.Point;
  /** Where the construction last put it. */
  at: Place;
}

/** The construction's points on a board. Grips are free points, and the rest follow them. */
export class Points {
  /** By their place in the plan. */
  readonly made = new Map<number, JXG.Point>();
  readonly #maker: Maker;
  readonly #model: Model;
  readonly #letters: Letters;
  readonly #handles: Handle[] = [];

  constructor(maker: Maker, model: Model) {
    this.#maker = maker;
    this.#model = model;
    this.#letters = new Letters(model, maker.board);
    // A board updates its elements in the order in which they were made. So this runs before any of ours is
    // read, whether a grip was moved by the pointer, by a key or by a script.
    maker.anchor(() => {
      this.follow();
      return [0, 0];
    });

    const { plan } = model.sheet.setup;
    plan.steps.forEach((step, index) => {
      if (step.kind !== 'point' || !(step.figure in model.placings)) return;
      const grip = plan.grips.find(({ point }) => point === index);
      const isInShutMacro = !isExposed(plan, { ...step, offSheet: false });
      if (grip || (step.name !== undefined && !isInShutMacro)) this.#make(index, grip);
    });
    this.follow();
  }

  /** Takes in a grip that has been moved, and puts every grip where the construction has it. */
  follow(): void {
    const moved = this.#handles.find(
      ({ point, at }) => !Object.is(point.X(), at[0]) || !Object.is(point.Y(), at[1]),
    );
    try {
      if (moved) this.#model.drag(moved.grip, [moved.point.X(), moved.point.Y()]);
    } catch (error) {
      // The grip goes back to where it was.
      if (!isInputError(error)) throw error;
    }
    for (const handle of this.#handles) {
      const { grip, point } = handle;
      point.setPosition(BY_USER, this.#model.point(grip.point));
      handle.at = [point.X(), point.Y()];
    }
    this.#letters.place();
  }

  #make(index: number, grip: Grip | undefined): void {
    const model = this.#model;
    const { plan } = model.sheet.setup;
    const step = plan.steps[index];
    const marks = plan.marks.filter(
      ({ kind, inputs }) =>
        ['label', 'spot', 'weight', 'crankEnd', 'arm'].includes(kind) &&
        inputs[kind === 'crankEnd' || kind === 'arm' ? 1 : 0] === index,
    );
    const letter =
      marks.find(({ label }) => label)?.label ??
      (step.copy === undefined ? letterOf(step) : undefined);
    const ink = colourOf(
      grip?.colour ??
        marks.find(({ colour }) => colour !== undefined)?.colour ??
        (grip ? 'blue' : letter ? 'ink' : 'muted'),
    );
    const isInked = grip !== undefined || isExposed(plan, step);
    const look: Attributes = {
      name: this.#maker.freeName(pointTitle(step), step.figure),
      visible: isInked && (() => model.shows(index)),
      size: letter ? 2 : 1,
      strokeColor: ink,
      fillColor: ink,
      strokeWidth: 1,
      showInfobox: false,
      withLabel: isInked && letter !== undefined,
      label: {
        ...PLAIN_TEXT,
        fontSize: FONTS.letter.size,
        cssStyle: `font-family: ${FONTS.letter.family}; font-style: italic`,
        strokeColor: colourOf('ink'),
        anchorX: 'middle',
        anchorY: 'middle',
        offset: isInked && letter !== undefined ? this.#letters.add(index, letter) : [0, 0],
      },
    };
    const point = grip
      ? this.#makeHandle(grip, look)
      : this.#maker.make('point', [() => model.point(index)], look);
    if (letter !== undefined) point.label?.setText(letter);
    this.made.set(index, point);
  }

  #makeHandle(grip: Grip, look: Attributes): JXG.Point {
    const isCrank = grip.parameter === 'angle';
    const point = this.#maker.make('point', this.#model.point(grip.point), {
      ...look,
      fixed: false,
      highlight: true,
      size: isCrank ? 7 : 5,
      strokeWidth: isCrank ? 2 : 1,
      fillOpacity: 0.3,
      layer: POINT_LAYER + Number(isCrank),
      aria: { enabled: true, label: grip.label },
    });
    this.#handles.push({ grip, point, at: [point.X(), point.Y()] });
    return point;
  }
}
