import type { Call } from '../document/calls.ts';
import { formatNumber } from '../input/format.ts';
import { isInputError } from '../input/input-error.ts';
import { dot, minus, norm, type Vector } from '../solver/vector.ts';
import { type Choice, Choices } from './choices.ts';
import { checkClaim, meaningsIn } from './claims.ts';
import type { Draft } from './draft.ts';
import type { Exercise } from './exercise.ts';
import type { Goal } from './goals.ts';
import { type Hint, hintFor } from './hints.ts';
import { type Move, moved, newest } from './move.ts';
import { completed, crowded, type News, newsOf } from './news.ts';
import { between, givensFor, reading, type Sign, typed } from './scale.ts';
import { stageEnds } from './strokes.ts';
import { type Slot, type Way, WAYS } from './tools.ts';
import { inSentence, nameOf, orderFor } from './words.ts';
import { Work } from './work.ts';

/** A reader at work on an exercise: the instrument in hand, what has been picked for it, and what they were last told. */
export class Desk {
  work: Work;
  /** The crank angle at which the reader is drawing. */
  angle: number;
  way: Way | undefined;
  picks: Choice[] = [];
  /** The first end of a length. */
  end: Choice | undefined;
  sign: Sign = 'automatic';
  news: News | undefined;
  readonly ways: readonly Way[];
  #sought: Goal | undefined;
  #undone: Work[] = [];
  #choices: { draft: Draft; choices: Choices } | undefined;
  /** The most help that has been given with the present work. */
  #helped = 0;

  constructor(
    readonly exercise: Exercise,
    steps?: readonly Call[],
    public hints = 0,
  ) {
    const { trials, method, isFree } = exercise;
    this.work = steps ? Work.of(exercise, steps) : new Work(exercise);
    this.angle = trials.setup.angle;
    const canMean = isFree && meaningsIn(trials.setup).size > 0;
    this.ways = WAYS.filter(({ needs, asks }) =>
      needs
        ? method.calls.some((call) => call.do === needs)
        : canMean || asks[1]?.[0] !== 'meaning',
    );
  }

  get progress(): { done: number; total: number; hints: number } {
    return { done: this.work.finds.size, total: this.exercise.goals.length, hints: this.hints };
  }

  /** What help is given toward: the goal that the reader has chosen, or else the next. */
  get goal(): Goal | undefined {
    const { open } = this.work;
    return open.find((goal) => goal === this.#sought) ?? open[0];
  }

  get canUndo(): boolean {
    return stageEnds(this.work.draft.calls).length > this.exercise.start.plan.stages.length;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  get choices(): Choices {
    const { draft } = this.work;
    if (this.#choices?.draft !== draft || this.#choices.choices.angle !== this.angle)
      this.#choices = { draft, choices: new Choices(this.exercise, draft, this.angle) };
    return this.#choices.choices;
  }

  /** What the instrument in hand wants next. */
  get slot(): Slot | undefined {
    return this.end ? 'mate' : this.way?.asks[this.picks.length][0];
  }

  get prompt(): string | undefined {
    const [slot, what] = this.way?.asks[this.picks.length] ?? [];
    if (slot === 'length') return `Pick ${this.end ? 'the other' : 'one'} end of ${what}.`;
    if (slot === 'ray' && this.offers.length === 0)
      return `No line goes through ${this.#last?.label}. Draw one first.`;
    return what && `Pick ${what}.`;
  }

  /** All that can be picked by name. */
  get offers(): Choice[] {
    const { exercise, choices, slot, angle } = this;
    const last = this.#last as Choice;
    if (!slot) return [];
    if (slot === 'place') return choices.crossings;
    if (slot === 'point') return choices.points();
    if (slot === 'mate')
      return choices.points(last.figure).filter(({ step }) => step !== last.step);
    if (slot === 'line') return choices.lines();
    if (slot === 'ray') return choices.rays(choices.of(last.step as number));
    if (slot === 'length') return [...choices.points(), ...givensFor(exercise, 'scale', angle)];
    if (slot !== 'meaning') return givensFor(exercise, slot, angle);
    return [...meaningsIn(exercise.trials.setup).keys()].map((label) => ({ label, take() {} }));
  }

  seek(goal: Goal): void {
    this.#sought = goal;
    this.#helped = 0;
    this.news = undefined;
  }

  /** Takes up an instrument, or puts it down. */
  take(way?: Way): void {
    this.way = way;
    this.picks = [];
    this.end = undefined;
  }

  /** What a pointer at a place would pick. `reach` is in divisions. */
  snap(figure: string, at: Vector, reach: number): Choice | undefined {
    const { choices, slot } = this;
    const last = this.#last as Choice;
    if (slot === 'line') return choices.lineNear(figure, at, reach);
    if ((slot === 'mate' || slot === 'ray') && figure !== last.figure) return undefined;
    if (slot === 'ray') return choices.rayToward(choices.of(last.step as number), at);
    if (!['place', 'point', 'mate', 'length'].includes(slot ?? '')) return undefined;
    const point = choices.pointNear(figure, at, reach);
    if (slot === 'mate' && point?.step === last.step) return undefined;
    if (slot !== 'place') return point;
    return point ? point.on && point : choices.byEye(figure, at, reach);
  }

  /** Whether picking this would draw something. */
  finishes(choice: Choice): boolean {
    const isEnd = this.slot === 'length' && choice.at;
    return choice.on !== undefined || (!isEnd && this.picks.length + 1 === this.way?.asks.length);
  }

  /** The draft as it would be if this were picked, where that draws a stroke. */
  preview(choice: Choice): Draft | undefined {
    if (!this.way?.act || this.picks.length + 1 < this.way.asks.length) return undefined;
    try {
      return this.#made(this.way, [...this.picks, choice]);
    } catch (error) {
      if (isInputError(error)) return undefined;
      throw error;
    }
  }

  /** Takes a number that the reader has typed for the scale or the protractor. */
  type(text: string): void {
    const isAngle = this.slot === 'protractor' || this.slot === 'repeat';
    this.#attempt(() => this.pick(typed(this.exercise, text, isAngle)));
  }

  pick(picked: Choice): void {
    this.#attempt(() => {
      const { way, slot, exercise } = this;
      if (!way) return;
      if (this.news?.tone === 'bad' && !this.news.fault) this.news = undefined;
      let choice = picked.on ? this.#mark(picked) : picked;
      if (slot === 'place') return;
      if (slot === 'length' && choice.at) return void (this.end = choice);
      if (this.end) {
        const ends = [this.end, choice].map(({ step }) => this.choices.of(step as number));
        choice = between(exercise, this.work.draft, this.choices, ends, this.sign);
      }
      const picks = [...this.picks, choice];
      this.end = undefined;
      this.picks = picks.length < way.asks.length ? picks : [];
      if (this.picks.length === 0) this.#use(way, picks, picked.on && this.news);
    });
  }

  /** Takes back the last pick, or else the last stroke. */
  undo(): void {
    if (this.end) return void (this.end = undefined);
    if (this.picks.pop() || !this.canUndo) return;
    const { calls } = this.work.draft;
    this.#undone.push(this.work);
    this.#show(Work.of(this.exercise, calls.slice(0, stageEnds(calls).at(-2))));
  }

  redo(): void {
    const work = this.#undone.pop();
    if (work) this.#show(work);
    this.take(this.way);
  }

  /** 1 says what to find next, 2 says how, and 3 does it. */
  help(degree: number): void {
    const [{ draft }, { exercise, angle, goal }] = [this.work, this];
    if (!goal) return;
    this.#attempt(() => {
      const hint = hintFor(exercise, draft, goal, angle);
      if (degree > this.#helped) this.hints++;
      this.#helped = Math.max(degree, this.#helped);
      if (degree === 1) this.news = { tone: 'tip', text: hint.caption };
      else if (degree === 2) this.#explain(hint);
      else {
        this.take(this.way);
        this.#keep(hint.done, `${orderFor(hint.done, newest(hint.done), draft)} (Done for you.)`);
        if (this.news) this.news.text += this.#ifOffPaper(hint.done);
      }
    });
  }

  #explain({ done, way: name, shortCut }: Hint): void {
    const { draft } = this.work;
    const way = WAYS.find((one) => one.name === name) as Way;
    const step = newest(done);
    const { steps } = done.plan;
    const from = (index: number): number[] =>
      index < draft.plan.steps.length && steps[index].kind !== 'length'
        ? [index]
        : steps[steps[index].original ?? index].inputs.flatMap((input) =>
            steps[index].original === undefined ? from(input) : [steps[index].original],
          );
    const tool = way.tool === 'Ruler' || name === 'Mark' ? way.tool : `${way.tool}, ${name}`;
    const quicker = shortCut ? ` Or do several strokes at once with More, ${shortCut}.` : '';
    this.take(way);
    this.news = {
      tone: 'tip',
      text: `${tool}: ${orderFor(done, step, draft, this.angle)}${this.#ifOffPaper(done)}${quicker}`,
      lit: from(step),
    };
  }

  #ifOffPaper(done: Draft): string {
    const step = newest(done);
    const [{ kind, figure }, [x, y]] = [done.plan.steps[step], done.at(this.angle).position(step)];
    const { left, right, bottom, top } = this.exercise.trials.setup.frames[figure];
    const isOn = kind !== 'point' || (x > left && x < right && y > bottom && y < top);
    return isOn ? '' : ' It is off the paper here, but you can choose it by name.';
  }

  get #last(): Choice | undefined {
    return this.end ?? this.picks.at(-1);
  }

  #attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!isInputError(error)) throw error;
      const cause = error.message.replace(/^The plan .*? of its steps, /, 'That cannot be drawn. ');
      this.news = { tone: 'bad', text: cause };
    }
  }

  #moved(act: (move: Move) => void): Draft {
    return moved(this.exercise, this.work.draft, act);
  }

  #mark(place: Choice): Choice {
    const { draft } = this.work;
    const made = this.#moved((move) => place.take(move, place.figure as string));
    const point = newest(made);
    const byEye = place.caption && `Place ${nameOf(made, point)} ${place.caption}.`;
    this.#keep(made, byEye || orderFor(made, point, draft));
    const marked = this.choices.of(point);
    if (this.news?.tone === 'plain' && !place.caption)
      this.news = crowded(this, marked) ?? this.news;
    return marked;
  }

  #made({ act }: Way, picks: Choice[]): Draft {
    const { figure = '' } = picks.findLast(({ at }) => at) ?? {};
    const make = (way: 'ahead' | 'behind') =>
      this.#moved((move) => {
        const taken = picks.map((pick) => pick.take(move, figure)) as never[];
        act?.({ draw: move.on(figure), letter: move.letter, way }, ...taken);
      });
    const made = make('ahead');
    const { at, direction } = picks.at(-1) as Choice;
    const run = at && minus(made.at(this.angle).position(newest(made)), at);
    return run && direction && dot(run, direction) < 0 ? make('behind') : made;
  }

  /** `earlier` is the news of a crossing that was marked by the same pick. */
  #use(way: Way, picks: Choice[], earlier: News | undefined): void {
    const { draft } = this.work;
    if (!way.act) return this.#look(way, picks);
    const made = this.#made(way, picks);
    const step = newest(made);
    const drawing = made.at(this.angle);
    if (Number.isNaN(drawing.amount(step))) {
      const text = `That cannot be drawn: ${drawing.failure(step).reason}.`;
      return void (this.news = { tone: 'bad', text });
    }
    const names = picks.map(({ label }) => inSentence(label.replace(/: .*/, '')));
    this.#keep(made, way.say?.(names, nameOf(made, step)) ?? orderFor(made, step, draft));
    if (earlier && earlier.tone !== 'plain' && this.news?.tone === 'plain') this.news = earlier;
  }

  /** The ways that draw nothing new: measuring, tracing, and saying what a point means. */
  #look({ name, tool }: Way, [first, second]: Choice[]): void {
    const { draft } = this.work;
    const { label, step = 0, figure = '' } = first;
    const add = (method: Call['do'], caption: string, ...args: unknown[]) =>
      this.#keep(
        this.#moved((move) => move.write(method, figure, [draft.use(step), ...args])),
        caption,
      );
    if (name === 'Trace')
      return add('trace', `Trace the path of ${label}.`, { name: label, colour: 'green' });
    if (tool === 'Point') {
      const { isRight, text, shown } = checkClaim(draft, step, second.label);
      const { meaning, ...showing } = shown ?? {};
      if (meaning) add('means', `Say that ${label} is ${second.label}.`, meaning, showing);
      return void (this.news = { tone: isRight ? 'good' : 'bad', text });
    }
    const read = () => {
      const [[a, b], [c, d]] = [step, second.step ?? 0].map((one) => this.choices.value(one));
      if (tool === 'Scale')
        return `${label}${second.label} is ${reading(this.exercise, figure, norm([c - a, d - b]))}.`;
      const degrees = ((Math.atan2(a * d - b * c, a * c + b * d) * 180) / Math.PI + 360) % 180;
      return `From ${label} to ${second.label} is ${formatNumber(degrees, 4)}° anticlockwise.`;
    };
    this.news = {
      tone: 'plain',
      lit: [step, second.step ?? 0],
      get text() {
        return read();
      },
    };
  }

  #keep(made: Draft, caption: string): void {
    const before = this.work;
    this.#show(completed(before, made, caption));
    this.#undone = [];
    this.news = newsOf(before, this.work, caption, this.angle);
  }

  #show(work: Work): void {
    this.work = work;
    this.news = undefined;
    this.#helped = 0;
  }
}
