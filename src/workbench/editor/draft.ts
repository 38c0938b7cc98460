import { quoted } from '../../input/input-error.ts';
import type { ListParameter } from '../../input/parameters.ts';
import { writeQuantity, writtenUnit } from '../../input/quantity.ts';
import { findUnit, type Unit } from '../../input/units.ts';
import { bearing, minus, type Vector } from '../../solver/vector.ts';
import type { BenchState } from '../bench-state.ts';
import {
  familyOf,
  flipped,
  freshName,
  isTaken,
  type Parts,
  placed,
  renamed,
  withJoints,
  writer,
} from './edits.ts';
import { entriesOf, type Entry, type Kind, sizeIn, Sketch } from './sketch.ts';
import { TOOLS } from './tools.ts';
import { View } from './view.ts';

/** A joint or a clear place on the board. */
export interface Pointed {
  place: Vector;
  joint?: string;
}

/** Sizes are rounded to about this many pixels. */
const GRAIN = 2;
const BARE_NUMBER = /^[-−+]?[\d.,]+$/;

/** What the editor does to the linkage. Every change goes straight to the bench, which keeps it for undo. */
export class Draft {
  readonly view = new View();
  selected: string | undefined;
  /** The kind of joint that is being added, and what has been pointed at for it. */
  adding: { kind: Kind; picks: Pointed[] } | undefined;
  /** What came of the last thing done. */
  news = '';
  /** Counts the names refused, so that the box can be filled afresh. */
  refusals = 0;
  /** A drag that has not been let go. */
  #moved: { joints: Entry[]; angle: number } | undefined;

  constructor(readonly state: BenchState) {}

  get #list(): ListParameter {
    return this.state.construction.parameters.joints as ListParameter;
  }

  get parts(): Parts {
    const { joints = this.#list.default, bodies, plots } = this.state.figure.engine;
    return {
      joints: this.#moved?.joints ?? (entriesOf(joints) as Entry[]),
      bodies: entriesOf(bodies),
      plots: entriesOf(plots),
    };
  }

  get angle(): number {
    const { figure, sheet } = this.state;
    return this.#moved?.angle ?? (sizeIn(figure.engine.angle ?? sheet?.angle, 'angle') || 0);
  }

  get sketch(): Sketch {
    return new Sketch(this.parts.joints, this.angle);
  }

  /** That of the crank, for a size that is pointed at or typed bare. */
  get unit(): Unit {
    const unit = writtenUnit(this.parts.joints.find(({ kind }) => kind === 'crank')?.length);
    return unit?.dimension === 'length' ? unit : (findUnit('mm') as Unit);
  }

  get grain(): number {
    return this.view.roundStep(GRAIN, this.unit);
  }

  get isFull(): boolean {
    return this.parts.joints.length >= this.#list.count[1];
  }

  begin(kind: Kind | undefined): void {
    this.adding = kind && { kind, picks: [] };
    this.news = '';
  }

  /** Takes the next thing that the tool asks for, and adds the joint once it has them all. */
  pick(pointed: Pointed): void {
    if (!this.adding) return;
    const { kind, picks } = this.adding;
    const wanted = TOOLS[kind].picks;
    const { field, orPivot } = wanted[picks.length];
    const isRepeated = picks.some(({ joint }) => joint !== undefined && joint === pointed.joint);
    this.news =
      field && !orPivot && !pointed.joint
        ? 'There is no joint there.'
        : isRepeated
          ? `You have ${pointed.joint} already.`
          : '';
    if (this.news || picks.push(field ? pointed : { place: pointed.place }) < wanted.length) return;

    const joints = [...this.parts.joints];
    const add = (added: Kind, place: Vector, references = {}) => {
      const entry = { name: freshName(joints, added), kind: added, ...references };
      joints.push(
        placed(entry, place, new Sketch(joints, this.angle), writer(this.unit, this.grain)),
      );
      return entry.name;
    };
    const references = wanted.flatMap(({ field: name }, n) =>
      name ? [[name, picks[n].joint ?? add('pivot', picks[n].place)]] : [],
    );
    this.selected = add(
      kind,
      picks[wanted.findIndex((one) => !one.field)].place,
      Object.fromEntries(references),
    );
    this.adding = undefined;
    this.#keep(
      withJoints(this.parts, joints),
      `Added ${this.selected}. Type its exact sizes, or drag it.`,
    );
  }

  /** Shows a joint at a place, until `drop`. The crank's pin goes round its circle. */
  move(name: string, place: Vector): void {
    const {
      sketch,
      parts: { joints },
    } = this;
    const entry = sketch.find(name)?.entry;
    if (!entry) return;
    this.#moved =
      entry.kind === 'crank'
        ? { joints, angle: Math.round(bearing(minus(place, sketch.at(entry.from)))) % 360 }
        : {
            joints: joints.with(
              joints.indexOf(entry),
              placed(entry, place, sketch, writer(this.unit, this.grain)),
            ),
            angle: this.angle,
          };
  }

  turn(degrees: number): void {
    this.state.set({ angle: (this.angle + degrees + 360) % 360 });
  }

  drop(isKept = true): void {
    const moved = this.#moved;
    this.#moved = undefined;
    this.news = '';
    if (moved && isKept) this.state.set(moved);
  }

  setField(index: number, field: string, text: string): void {
    const isBare = BARE_NUMBER.test(text) && field !== 'angle';
    this.#replace(index, {
      ...this.parts.joints[index],
      [field]: isBare ? `${text} ${this.unit.name}` : text || undefined,
    });
  }

  flip(name: string): void {
    const { joints } = this.parts;
    const index = joints.findIndex((joint) => joint.name === name);
    const other = flipped(joints[index]);
    if (other) this.#replace(index, other);
  }

  rename(old: string, name: string): void {
    const others = this.parts.joints.filter((joint) => joint.name !== old);
    if (name === '' || isTaken(others, name)) {
      this.refusals++;
      this.news = name
        ? `There is a joint called ${quoted(name)} already.`
        : 'A joint needs a name.';
      return this.state.refresh();
    }
    this.selected = name;
    this.#keep(renamed(this.parts, old, name));
  }

  remove(name: string): void {
    const { parts } = this;
    const family = familyOf(parts.joints, name);
    if (family.some(({ kind }) => kind === 'crank')) {
      this.news = `${name} must stay, since the crank drives the linkage.`;
      return this.state.refresh();
    }
    const others = family
      .slice(1)
      .map((joint) => joint.name)
      .join(', ');
    this.selected = undefined;
    this.#keep(
      withJoints(
        parts,
        parts.joints.filter((joint) => !family.includes(joint)),
      ),
      `Removed ${name}${others && `, and what hung from it: ${others}`}.`,
    );
  }

  /** Clears all but a pivot and a crank. */
  startAfresh(): void {
    const { unit, state } = this;
    const size = (value: number) => writeQuantity(value, unit);
    const joints = [
      { name: 'O', kind: 'pivot', x: size(0), y: size(0) },
      {
        name: 'A',
        kind: 'crank',
        from: 'O',
        length: size(/^(in|ft)$/.test(unit.name) ? 0.1524 : 0.1),
      },
    ];
    state.replace({
      ...state.work,
      engine: { joints, speed: '60 rpm', angle: 60 },
      step: undefined,
      opened: undefined,
    });
    this.begin(undefined);
    this.selected = 'A';
    this.view.fit(this.sketch);
  }

  travel(way: 'undo' | 'redo'): void {
    this.begin(undefined);
    this.state.travel(way);
    this.view.keepInSight(this.sketch);
  }

  #replace(index: number, entry: Entry): void {
    this.#keep(withJoints(this.parts, this.parts.joints.with(index, entry)));
  }

  #keep({ joints, bodies, plots }: Parts, news = ''): void {
    this.news = news;
    this.state.set({
      joints,
      bodies: bodies.length > 0 ? bodies : undefined,
      plots: plots.length > 0 ? plots : undefined,
    });
    this.view.keepInSight(this.sketch);
  }
}
