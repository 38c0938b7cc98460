import type JXG from 'jsxgraph';
import { isLetter, pointTitle } from '../drafting/describe.ts';
import type { Marks } from '../drafting/marks.ts';
import type { Mark, Plan } from '../drafting/plan.ts';
import { incidenceOf, isExposed } from '../scene/visibility.ts';
import type { Letters } from './letters.ts';
import { colourOf, type Maker, type Named } from './maker.ts';
import { type Model, NOWHERE } from './model.ts';
import type { Place } from './placing.ts';

const DASHED = 2;
/** How far along its length each curve of a figure is named, in turn. */
const NAME_PLACES = [0.25, 0.5, 0.7, 0.38, 0.6];
/** In pixels. */
const SHORTEST_LABELLED = 14;

const firstTwo = ([from, to]: number[]) => [[from, to]];
const chain = (points: number[]) => points.slice(1).map((to, n) => [points[n], to]);

/** The marks that are shown as segments: between which of their points, and how boldly. */
const SEGMENTS: {
  [Kind in keyof Marks]?: {
    sides: (points: number[]) => number[][];
    width: number;
    isArrow?: boolean;
  };
} = {
  thin: { sides: firstTwo, width: 1 },
  length: { sides: firstTwo, width: 2.5 },
  bracket: { sides: firstTwo, width: 2.5 },
  arrow: { sides: firstTwo, width: 2, isArrow: true },
  side: { sides: (points) => [points.slice(-2)], width: 2, isArrow: true },
  closingSide: {
    sides: (points) => [[points[points.length - 1], points[0]]],
    width: 2,
    isArrow: true,
  },
  crank: { sides: firstTwo, width: 4 },
  crankEnd: { sides: firstTwo, width: 4 },
  throw: { sides: firstTwo, width: 4 },
  arm: { sides: firstTwo, width: 2 },
  lever: { sides: firstTwo, width: 4 },
  link: { sides: chain, width: 4 },
  shaft: { sides: chain, width: 4 },
  plate: { sides: (points) => chain([...points, points[0]]), width: 4 },
};

/** `AB` for letters, and `pin 1 to pin 2` for longer names. */
function nameThrough({ steps }: Plan, points: number[]): string | undefined {
  const names = [...new Set(points.map((point) => pointTitle(steps[point])))].filter(
    (name) => name !== '' && !name.includes('/'),
  );
  const letters = names.filter(isLetter);
  if (letters.length >= 2) return letters.slice(0, 2).join('');
  return names.length >= 2 ? names.slice(0, 2).join(' to ') : undefined;
}

/** The lines, circles, curves and segments of a construction on a board. */
export class Strokes {
  readonly lines: Named<JXG.Line> = [];
  readonly circles: Named<JXG.Circle> = [];
  readonly curves: Named<JXG.Curve> = [];
  readonly segments: Named<JXG.Line> = [];
  readonly #maker: Maker;
  readonly #model: Model;
  readonly #letters: Letters;
  readonly #plan: Plan;

  constructor(maker: Maker, model: Model, letters: Letters) {
    this.#letters = letters;
    this.#maker = maker;
    this.#model = model;
    const plan = (this.#plan = model.sheet.setup.plan);
    for (const index of incidenceOf(plan).inked) {
      const { kind, figure } = plan.steps[index];
      if (!(figure in model.placings)) continue;
      if (kind === 'line') this.#makeLine(index);
      if (kind === 'circle') this.#makeCircle(index);
    }
    plan.traces.forEach((trace, index) => {
      if (trace.figure in model.placings && isExposed(plan, trace)) this.#makeCurve(index);
    });
    for (const mark of plan.marks) {
      if (mark.figure in model.placings && isExposed(plan, mark)) this.#makeSegments(mark);
    }
  }

  /** Two elements of a kind in one figure may run through the same points. The later ones are numbered. */
  #add<Element>(
    list: Named<Element>,
    figure: string,
    wanted: string,
    make: (name: string) => Element,
  ): void {
    const isTaken = (trial: string) =>
      list.some((other) => other.figure === figure && other.name === trial);
    let name = wanted;
    for (let n = 2; isTaken(name); n++) name = `${wanted} (${n})`;
    list.push({ figure, name, element: make(name) });
  }

  #isMarked(step: number, ...kinds: string[]): boolean {
    return this.#plan.marks.some(({ kind, inputs }) => kinds.includes(kind) && inputs[0] === step);
  }

  #anchors(ends: () => [Place, Place]): JXG.Point[] {
    return [0, 1].map((end) => this.#maker.anchor(() => ends()[end]));
  }

  #makeLine(step: number): void {
    const { figure } = this.#plan.steps[step];
    const isAcross = this.#isMarked(step, 'centreLine', 'guide');
    const through = nameThrough(this.#plan, incidenceOf(this.#plan).pointsOn[step]);
    this.#add(this.lines, figure, through ?? 'other', (name) =>
      this.#maker.make(
        'line',
        this.#anchors(() => this.#model.ends(step, isAcross)),
        {
          name: this.#maker.freeName(`line ${name}`, figure),
          straightFirst: false,
          straightLast: false,
          strokeColor: colourOf('fine'),
          strokeWidth: 1,
        },
      ),
    );
  }

  #makeCircle(step: number): void {
    const { steps } = this.#plan;
    const { figure, inputs } = steps[step];
    const circle = () => this.#model.circle(step);
    this.#add(this.circles, figure, pointTitle(steps[inputs[0]]) || 'other', (name) =>
      this.#maker.make(
        'circle',
        [this.#maker.anchor(() => circle().centre), () => circle().radius],
        {
          name: this.#maker.freeName(`circle ${name}`, figure),
          strokeColor: colourOf('fine'),
          strokeWidth: 1,
          // The sheet shows the others only where they cut.
          strokeOpacity: this.#isMarked(step, 'circle') ? 1 : 0.25,
        },
      ),
    );
  }

  #makeCurve(trace: number): void {
    const model = this.#model;
    const { figure, name: traced, colour = 'ink', dashed } = this.#plan.traces[trace];
    this.#add(this.curves, figure, traced, (name) => {
      const curve = this.#maker.make('curve', model.curve(trace), {
        name: this.#maker.freeName(`curve ${name}`, figure),
        strokeColor: colourOf(colour),
        strokeWidth: 1.8,
        dash: dashed ? DASHED : 0,
      });
      let { sheet } = model;
      curve.updateDataArray = () => {
        if (sheet !== model.sheet) [curve.dataX, curve.dataY] = model.curve(trace);
        ({ sheet } = model);
      };
      const earlier = this.curves.filter((other) => other.figure === figure).length;
      const share = NAME_PLACES[earlier % NAME_PLACES.length];
      this.#letters.write(traced, colour, () => {
        const n = Math.floor(share * curve.dataX.length);
        return [curve.dataX[n], curve.dataY[n]];
      });
      return curve;
    });
  }

  #middleOf([[x, y], [toX, toY]]: [Place, Place]): Place {
    const isLong = Math.hypot(toX - x, toY - y) * this.#maker.board.unitX > SHORTEST_LABELLED;
    return isLong ? [(x + toX) / 2, (y + toY) / 2] : NOWHERE;
  }

  #makeSegments({ kind, inputs, figure, label, colour, dashed, guard }: Mark): void {
    const style = SEGMENTS[kind];
    if (!style) return;
    const points = inputs.filter((input) => this.#plan.steps[input].kind === 'point');
    for (const [from, to] of style.sides(points)) {
      const ends = (): [Place, Place] =>
        this.#model.sheet.drawing.holds(guard) ? this.#model.segment(from, to) : [NOWHERE, NOWHERE];
      this.#letters.avoid(ends);
      // A crank's label is its pin's.
      if (label && kind !== 'crankEnd' && kind !== 'arm')
        this.#letters.write(label, colour ?? 'ink', () => this.#middleOf(ends()));
      this.#add(
        this.segments,
        figure,
        label ?? nameThrough(this.#plan, [from, to]) ?? 'other',
        (name) =>
          this.#maker.make('segment', this.#anchors(ends), {
            name: this.#maker.freeName(`segment ${name}`, figure),
            strokeColor: colourOf(colour ?? (style.width === 1 ? 'fine' : 'ink')),
            strokeWidth: style.width,
            lineCap: 'round',
            dash: dashed || kind === 'closingSide' ? DASHED : 0,
            lastArrow: style.isArrow ? { size: 4 } : false,
          }),
      );
    }
  }
}
