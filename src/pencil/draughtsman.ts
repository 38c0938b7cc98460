import { cycleAngles } from '../drafting/curves.ts';
import { Drawing } from '../drafting/drawing.ts';
import { Op } from '../drafting/operations.ts';
import type { Disturb } from '../drafting/perform.ts';
import { ancestry, CRANK_ANGLE, type Measure, type Plan } from '../drafting/plan.ts';
import { isSurvey } from '../drafting/survey.ts';
import { type Values, WIDTH, write } from '../geometry/values.ts';
import { wrapped } from '../input/wrap.ts';
import type { Setup } from '../setup/setup.ts';
import { deviate, fold } from './chance.ts';
import { FairedCurve, type Plot } from './faired-curve.ts';
import { Guide, ORDINATE_SPACING } from './guide.ts';
import { type Hand, READING, type Slip, STEADY, WAYS } from './hand.ts';
import { findStands, type Stand, withBlanks } from './neighbours.ts';
import type { PencilSettings } from './settings.ts';
import {
  inDegrees,
  layTangent,
  projection,
  type Slipping,
  slippingOf,
  type Unsteadiness,
  unsteadiness,
} from './slips.ts';

/** By step: how far a hand's surveys are from the guide's. One that moves has a place for each ordinate. */
type Departures = (Values | undefined)[];

/** By hand. They cost a whole cycle each, so a report's are kept for its later rows. */
const surveyed = new WeakMap<PencilSettings, Map<string, Departures>>();

/** Makes a construction's drawing with a pencil, over and over. */
export class Draughtsman {
  readonly setup: Setup;
  readonly settings: PencilSettings;
  readonly unsteadiness: Unsteadiness;
  /** With no slip and the construction's own close neighbours. */
  readonly exact: Drawing;
  /** For one crank position. It takes what is built on a whole curve from the drawing of the `cycle`. */
  readonly position: Drawing;
  /** For the sums over the cycle. */
  readonly cycle: Drawing;
  /** The curves that are faired for a normal or a tangent, by the step that traces each. */
  readonly curves = new Map<number, FairedCurve>();
  /** By step: what is taken from those curves. */
  readonly stands: (Stand | undefined)[];
  /** The steps that take in a whole curve, and on which something that moves is built. */
  readonly surveys: number[];
  readonly #slipping: Slipping[];
  readonly #guide: Guide;
  /** The guide's values at the present crank position. */
  #steady: Values;
  #hand: Hand = STEADY;
  #lone: Slip | undefined = STEADY;
  #runKey = 0;
  #positionKey = 0;

  constructor(setup: Setup, settings: PencilSettings) {
    const { plan } = setup;
    this.setup = setup;
    this.settings = settings;
    this.unsteadiness = unsteadiness(settings);
    this.#slipping = plan.steps.map((step) => slippingOf(plan, step));
    const moving = [
      ...plan.measures.map(({ step }) => step),
      ...plan.traces.map(({ point }) => point),
    ];
    const isNeeded = ancestry(
      plan.steps,
      moving.filter((step) => this.#moves(step)),
    );
    this.surveys = plan.steps.flatMap(({ op }, step) =>
      isNeeded[step] && isSurvey(op) ? step : [],
    );
    this.#guide = new Guide(setup, settings);
    this.#steady = this.#guide.at(0);
    this.exact = new Drawing(plan, setup);
    const stands = settings.normals === 'faired' ? findStands(plan) : new Map<number, Stand>();
    const drawn = stands.size > 0 ? withBlanks(plan, stands) : plan;
    this.stands = plan.steps.map((_, step) => stands.get(step));
    for (const point of new Set([...stands.values()].map((stand) => stand.point)))
      this.curves.set(point, new FairedCurve(plan, point, settings, this.#plotter(drawn, point)));
    this.position = this.#guide.newDrawing(drawn, 0, this.#disturbOnePosition);
    this.cycle = this.#guide.newDrawing(drawn, this.ordinates, this.#disturb);
  }

  /** How many are stepped off for a sum over the cycle. */
  get ordinates(): number {
    return this.#guide.ordinates;
  }

  /** Changes the slips that are made from now on. */
  take(hand: Hand): void {
    this.#hand = hand;
    this.#lone = 'run' in hand ? undefined : 'step' in hand ? hand : STEADY;
    if ('run' in hand) this.#runKey = fold(fold(0, this.settings.seed), hand.run);
  }

  /** Measures a result on one of the pencil drawings, in divisions or degrees. */
  read(drawing: Drawing, { step, scale }: Measure): number {
    const { length, protractor } = this.unsteadiness;
    const size = scale === undefined ? inDegrees(protractor) : length;
    const amount = drawing.amount(step) + size * this.#deviate(step, READING);
    return this.setup.plan.steps[drawing.chosen(step)].op === Op.Span ? Math.abs(amount) : amount;
  }

  /** Draws the whole cycle with the present hand. */
  drawCycle(): Departures {
    const { cycle, setup, settings } = this;
    const departures: Departures = [];
    cycle.drawFixedParts();
    for (const step of this.surveys) {
      const angles = this.#moves(step) ? cycleAngles(setup.cycle.period, ORDINATE_SPACING) : [0];
      departures[step] = cycle
        .sweep([step], angles)[0]
        .map(
          (value, n) =>
            value - this.#guide.at(angles[Math.floor(n / WIDTH)])[step * WIDTH + (n % WIDTH)],
        );
    }
    if (this.surveys.length > 0) {
      const kept = surveyed.get(settings) ?? new Map<string, Departures>();
      surveyed.set(settings, kept.set(JSON.stringify(this.#hand), departures));
    }
    return departures;
  }

  #moves(step: number): boolean {
    return this.setup.plan.steps[step].phase === 'moving';
  }

  /** The present hand's, in the midst of other work. One slip at one crank position does not move a whole curve. */
  #departures(): Departures {
    const [hand, ...before] = [this.#hand, this.#positionKey, this.#steady] as const;
    if ('plotted' in hand || ('step' in hand && this.#moves(hand.step))) return [];
    const departures = surveyed.get(this.settings)?.get(JSON.stringify(hand)) ?? this.drawCycle();
    [this.#positionKey, this.#steady] = before;
    return departures;
  }

  /** What does not move with the crank is drawn once in a run, so its slip is the same all round. */
  #deviate(step: number, way: number): number {
    if (this.#lone) return this.#lone.step === step && this.#lone.way === way ? 1 : 0;
    return deviate(fold(this.#moves(step) ? this.#positionKey : this.#runKey, WAYS * step + way));
  }

  #arriveAt(angle: number): void {
    this.#positionKey = fold(~this.#runKey, Math.round(angle * 1e6));
    this.#steady = this.#guide.at(angle);
  }

  /** Plots a point on a drawing of its own, in the midst of other work, which it leaves as it was. */
  #plotter(plan: Plan, point: number): Plot {
    const drawing = this.#guide.newDrawing(plan, 0, this.#disturbOnePosition);
    const turnTo = drawing.sweeper([point]);
    let fixedBy: Hand = STEADY;
    return (hand, angle) => {
      const before = [this.#hand, this.#positionKey, this.#steady] as const;
      const isOneMoving = 'step' in hand && this.#moves(hand.step);
      const fixing = isOneMoving ? STEADY : hand;
      this.take(hand);
      if (fixing !== fixedBy) drawing.drawFixedParts();
      fixedBy = fixing;
      turnTo(angle);
      this.take(before[0]);
      [, this.#positionKey, this.#steady] = before;
      return drawing.holds(plan.steps[point].guard) ? drawing.position(point) : [NaN, NaN];
    };
  }

  /** Marks a neighbour on the faired curve, or lays a tangent to it in place of a chord. */
  #takeFromCurve(index: number, v: Values, { point, stations }: Stand): void {
    const [from, to = from] = stations.map((station) => v[station * WIDTH]);
    const at = this.curves.get(point)?.at((from + to) / 2, this.#hand);
    if (!at) return;
    const { length, tangent } = this.unsteadiness;
    const [first, second] = [this.#deviate(index, 0), this.#deviate(index, 1)];
    if (stations.length === 1)
      return write(v, index * WIDTH, at.x + first * length, at.y + second * length, 1);
    if (to < from) [at.dx, at.dy] = [-at.dx, -at.dy];
    layTangent(v, index * WIDTH, at, first * length, second * tangent);
  }

  readonly #disturbOnePosition: Disturb = (index, v) => {
    const out = index * WIDTH;
    if (!isSurvey(this.setup.plan.steps[index].op)) return this.#disturb(index, v);
    v.set(this.#steady.subarray(out, out + WIDTH), out);
    const departure = this.surveys.includes(index) && this.#departures()[index];
    if (!departure) return this.#disturb(index, v);
    const [angle, { period }] = [v[CRANK_ANGLE], this.setup.cycle];
    const within = angle === period ? angle : wrapped(angle, period);
    const at = this.#moves(index) ? WIDTH * Math.round(within / ORDINATE_SPACING) : 0;
    for (let k = 0; k < WIDTH; k++) v[out + k] += departure[at + k];
  };

  readonly #disturb: Disturb = (index, v) => {
    const stand = this.stands[index];
    if (stand) return this.#takeFromCurve(index, v, stand);
    const step = this.setup.plan.steps[index];
    const { op } = step;
    const out = index * WIDTH;
    const { ways, spoil } = this.#slipping[index];
    if (ways === 0) {
      if (op === Op.CrankAngle) this.#arriveAt(v[out]);
      else if (step.kind === 'test' && op !== Op.Branch) v[out] = this.#steady[out];
      else if (op === Op.ShiftedAngle) this.#guide.coarsen(index, v);
      return;
    }
    // Points that are meant to lie on a line do not grow apart by missing it sideways.
    if (op === Op.Along && Math.abs(projection(this.#steady, step) - this.#steady[out]) < 1e-6) {
      const projected = projection(v, step);
      if (!Number.isNaN(projected)) v[out] = projected;
    }
    if (!this.#lone || this.#lone.step === index) {
      const slipsInOne = op === Op.StepOff ? Math.sqrt(this.#guide.ordinates) : 1;
      const second = ways === 2 ? this.#deviate(index, 1) : 0;
      spoil(v, out, step.inputs, this.unsteadiness, slipsInOne * this.#deviate(index, 0), second);
    }
    if (op === Op.StepOff) this.#guide.coarsen(index, v);
  };
}
