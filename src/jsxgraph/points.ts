import type JXG from 'jsxgraph';
import { letterOf, pointTitle } from '../drafting/describe.ts';
import type { Grip } from '../drafting/plan.ts';
import { isInputError } from '../input/input-error.ts';
import { isExposed } from '../scene/visibility.ts';
import type { Letters } from './letters.ts';
import { type Attributes, colourOf, type Maker, type Named } from './maker.ts';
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
  readonly made: Named<JXG.Point> = [];
  readonly #maker: Maker;
  readonly #model: Model;
  readonly #letters: Letters;
  readonly #handles: Handle[] = [];

  constructor(maker: Maker, model: Model, letters: Letters) {
    this.#maker = maker;
    this.#model = model;
    this.#letters = letters;
    // A board updates its elements in the order in which they were made. So this runs before any of ours is
    // read, whether a grip was moved by the pointer, by a key or by a script.
    maker.anchor(() => {
      this.#follow();
      return [0, 0];
    });

    const { plan } = model.sheet.setup;
    // Alternative figures may each have a point of one name. On the board they are one point.
    const alike = new Map<string, number[]>();
    plan.steps.forEach((step, index) => {
      if (step.kind !== 'point' || !(step.figure in model.placings)) return;
      const isGrip = plan.grips.some(({ point }) => point === index);
      const isInShutMacro = !isExposed(plan, { ...step, offSheet: false });
      if (!isGrip && (step.name === undefined || isInShutMacro)) return;
      const key = `${step.figure} ${pointTitle(step)}`;
      alike.set(key, [...(alike.get(key) ?? []), index]);
    });
    for (const steps of alike.values()) this.#make(steps);
  }

  /** Takes in a grip that has been moved, and puts every grip where the construction has it. */
  #follow(): void {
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

  #make(steps: number[]): void {
    const model = this.#model;
    const { plan } = model.sheet.setup;
    const step = plan.steps[steps[0]];
    const grip = plan.grips.find(({ point }) => steps.includes(point));
    const present = () =>
      steps.find((index) => model.sheet.drawing.holds(plan.steps[index].guard)) ?? steps[0];
    const marks = plan.marks.filter(
      ({ kind, inputs }) =>
        ['label', 'spot', 'weight', 'crankEnd', 'arm'].includes(kind) &&
        steps.includes(inputs[kind === 'crankEnd' || kind === 'arm' ? 1 : 0]),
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
      visible: isInked && (() => model.shows(present())),
      size: letter ? 2 : 1,
      strokeColor: ink,
      fillColor: ink,
      strokeWidth: 1,
      showInfobox: false,
      ...(isInked &&
        letter !== undefined && {
          withLabel: true,
          label: this.#letters.label(letter, () => model.placeShown(present())),
        }),
    };
    const point = grip
      ? this.#makeHandle(grip, look)
      : this.#maker.make('point', [() => model.point(present())], look);
    if (letter !== undefined) point.label?.setText(letter);
    this.made.push({ figure: step.figure, name: pointTitle(step), element: point });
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
