// The velocities a second way. Each is turned a quarter turn, so that it lies on the ray to its
// link's instant centre. The ends of two of them then lie on a parallel to the link.

import {
  dropPerpendicular,
  instantCentreOf,
  type Length,
  type Line,
  multiply,
  type Point,
  velocityOf,
} from '../../src/api.ts';
import { fieldOf, inOrder, letter, named, Placing, type DrawLinkage } from './steps-space.ts';
import type { Velocities } from './steps-velocity.ts';
import {
  type Bar,
  isCentreOfMass,
  isPivot,
  type Member,
  type Structure,
  subscript,
} from './structure.ts';

/** In divisions. With less than this, a link does not turn, or its two rays are one line. */
const CLEAR = 1e-3;

class Centres {
  readonly #space: Placing;
  /** The end of each joint's turned velocity. */
  readonly #ends = named<Point>();
  /** The rays that the three-centres theorem gives outright: to a pivot, or square to a guide. */
  readonly #rays = named<Line>();
  /** For each link: its length, and that of its parallel between the turned velocities. */
  readonly #shrinking = named<[Length, Length]>();
  #count = 0;

  constructor(
    readonly draw: DrawLinkage,
    readonly structure: Structure,
    readonly velocities: Velocities,
    members: Member[],
  ) {
    const space = (this.#space = new Placing(draw));
    const { at } = space;
    const title = 'Set the linkage out again';
    draw.macro({ kind: 'copy', name: 'linkage', title }, () => {
      for (const member of members) space.place(member);
      return { ...at };
    });
    for (const { name, kind, from, to } of members) {
      letter(draw, at[name], name);
      if (kind === 'pivot') draw.mark('pivot', [(this.#ends[name] = at[name])]);
      else draw.mark('length', [at[from], at[name]], { colour: 'muted' });
      if (to) draw.mark('length', [at[to], at[name]], { colour: 'muted' });
      if (kind === 'slider') draw.mark('slider', [at[name], space.guides[name].line]);
    }
  }

  find(member: Member): void {
    const { draw, structure } = this;
    const { name, kind, from, to } = member;
    const { at, arms } = this.#space;
    const pivot = [from, ...(kind === 'pin' ? [to] : [])].find((end) => isPivot(structure, end));
    if (kind === 'slider')
      this.#rays[name] = draw.perpendicular(this.#space.guides[name].line, at[name]);
    else if (pivot) this.#rays[name] = draw.parallel(arms[pivot + name].line, at[name]);

    const end = (this.#ends[name] = letter(draw, this.#turned(member), `${name}°`));
    draw.means(end, velocityOf(name), { from: at[name], turn: 90, scale: 'turnedVelocity' });
    draw.mark('arrow', [at[name], end], { colour: 'blue' });
    const label = `Velocity of ${name}, by the instant centres`;
    draw.measure(`${name}.vByCentres`, draw.span(at[name], end), {
      label,
      symbol: `v by centres(${name})`,
      scale: 'turnedVelocity',
      minor: true,
      means: velocityOf(name),
    });

    const floating = structure.bars.filter(
      (bar) => bar.to === name && !isPivot(structure, bar.from),
    );
    const centres = floating.map((bar) => this.#centre(bar, member)).join(' ');
    const parallel = `The parallel to ${from}${name} through ${from}°`;
    draw.say(
      kind === 'crank'
        ? `Now find the velocities a second way. Set the linkage out again, and turn the velocity of ${name} a quarter turn, to ${name}${name}°. It then lies on the ray to the centre about which ${name} turns.`
        : kind === 'pin' || kind === 'slider'
          ? `${centres} ${parallel} gives ${name}${name}°, the velocity of ${name} turned, since velocities are as the distances from the centre.`.trim()
          : `${centres} ${parallel} gives ${name}°, in the same proportion as for the rest of its link.`.trim(),
    );
  }

  #turned({ name, kind, from, to, path, link, under }: Member): Point {
    const { draw } = this;
    const { at, arms, slots, corner } = this.#space;
    const [ends, called] = [this.#ends, `${name}°`];
    const parallel = (start: string) => draw.parallel(arms[start + name].line, ends[start]);
    const note = (start: string, line: Line, end: Point) => {
      this.#shrinking[start + name] = [
        arms[start + name].length,
        draw.along(line, ends[start], end),
      ];
      return end;
    };
    const line = parallel(from);
    if (kind === 'crank') {
      const given = {
        label: `speed of ${name}`,
        rate: 'speed',
        radius: fieldOf(path, 'length'),
      } as const;
      return note(
        from,
        line,
        draw.carry(called, at[name], line, draw.scale(given, 'turnedVelocity'), 'behind'),
      );
    }
    if (kind === 'slider') return note(from, line, draw.meet(called, line, this.#rays[name]));
    if (kind === 'pin') {
      const other = parallel(to);
      return note(to, other, note(from, line, draw.meet(called, line, other)));
    }
    let like = this.#shrinking[link];
    if (kind === 'lever') {
      const slot = slots[name];
      const end = draw.meet(`end for ${under}`, line, draw.perpendicular(slot.line, ends[to]));
      like = [slot.length, draw.along(slot.line, ends[from], end)];
    }
    const share = multiply(draw, `${from}°${called}`, corner, [
      like[1],
      arms[from + name].length,
      like[0],
    ]);
    return note(from, line, draw.carry(called, ends[from], line, share));
  }

  /** Finds a link's centre where its two rays meet, and says how. */
  #centre({ name, from, to }: Bar, member: Member): string {
    const { draw } = this;
    const { at, arms, slots } = this.#space;
    const called = `I${subscript(++this.#count)}`;
    // A slot through a fixed block can only move along itself there.
    const isSwivel = member.kind === 'lever' && isPivot(this.structure, member.to);
    const far = isSwivel ? member.to : to;
    const known = [
      this.#rays[from],
      isSwivel ? draw.perpendicular(slots[to].line, at[far]) : this.#rays[to],
    ];
    const meet = () => {
      const [one, other] = [from, far].map(
        (joint, n) => known[n] ?? draw.join(at[joint], this.#ends[joint]),
      );
      const centre = draw.means(draw.meet(called, one, other), instantCentreOf(from, to));
      for (const joint of [from, far]) draw.mark('thin', [at[joint], centre], { colour: 'red' });
      draw.mark('spot', [centre], { colour: 'red' });
      draw.onSheet(centre);
    };
    const when = (length: Length, body: () => void) =>
      draw.either(draw.longer(length, draw.scale(CLEAR)), body, () => {});
    when(this.velocities.turnings[name].omega, () => {
      if (known.every(Boolean)) return meet();
      const foot = draw.offSheet(() =>
        dropPerpendicular(draw, `foot for ${name}`, this.#ends[from], arms[name].line),
      );
      when(draw.span(foot, this.#ends[from]), meet);
    });
    return known.every(Boolean)
      ? `By the three-centres theorem, the centre ${called} of ${name} is on the rays through ${from} and ${far}.`
      : `The centre ${called} of ${name} is where the rays square to the paths of ${from} and ${far} meet.`;
  }
}

export function drawCentres(draw: DrawLinkage, structure: Structure, velocities: Velocities): void {
  const members = inOrder(structure.members).filter((member) => !isCentreOfMass(member));
  const centres = new Centres(draw, structure, velocities, members);
  for (const member of members) if (member.kind !== 'pivot') centres.find(member);
}
