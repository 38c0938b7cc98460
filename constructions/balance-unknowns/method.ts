// Which polygons to close, and in what order. It follows from where the "?" stand, and from no size
// but the angles between given arms.

import { InputError } from '../../src/api.ts';
import { type Problem, type Seekable, SEEKABLE } from './parameters.ts';

/** A polygon with two unknowns. Masses go by their places in the list. */
export interface Closure {
  polygon: 'force' | 'couple';
  known: number[];
  /** The one or two sides that are left to close it. One whose direction is known comes first. */
  open: number[];
  /** Those of them whose length is sought, and those whose direction is. */
  bySize: number[];
  byAngle: number[];
}

/** What is drawn first if neither polygon has just two unknowns. It finds one of the four. */
export interface Trial {
  /** The mass in whose plane its couples are taken. */
  plane: number;
  /** The mass that is given a size to try, or else a direction. */
  tried: number;
  couple: Closure;
  /** The tried mass, and those whose forces follow from its couple. */
  growing: number[];
  /** With a size to try: the polygon that gives the unknown of the mass in the `plane`. */
  force?: Closure;
}

export interface Method {
  sought: Record<Seekable, boolean>[];
  /** Whether the masses have positions at all. */
  isPlaced: boolean;
  /** The mass in whose plane couples are taken, unless all are in one plane. */
  reference?: number;
  trial?: Trial;
  closures: Closure[];
}

/** How one solution goes through a closure. */
export interface Branch {
  /** Which of two cuts it takes: 1 is the one ahead, or to the left. */
  cut: number;
  /** The open sides that run against their arms, since their masses are behind the reference plane. */
  backward: number[];
  /** Whether the other cut leads to a solution too. */
  hasTwin?: boolean;
}

/** The sine of an angle at which two lines cut so well that no better pair need be sought. */
const CLEAR_ENOUGH = 0.3;

/** Two polygons may share a figure, so corners are named after the point where the last sides `cut`. */
export const cornerName = (cut: string) => (cut === 'X' ? 'corner' : `corner to ${cut}`);

export const refusal = (message: string) => new InputError(message, 'masses');

export const named = (masses: readonly number[]): string =>
  `${masses.length > 1 ? 'masses' : 'mass'} ${masses.map((n) => n + 1).join(' and ')}`;

function requireCount(count: number, wanted: number, hasDatum: boolean): void {
  const rule =
    wanted === 2
      ? 'Masses in one plane have only a force polygon, which fixes two'
      : 'The force and couple polygons fix two each';
  if (!hasDatum)
    throw refusal(
      'every angle is "?", and angles can only be found from one that is given. Set one of them to 0.',
    );
  if (count > wanted)
    throw refusal(
      `there are too many unknowns: ${count}, not ${wanted}. ${rule}. Give a value for ${count - wanted} more.`,
    );
  if (count < wanted)
    throw refusal(
      `there are too few unknowns: ${count}, not ${wanted}. ${rule}. Put "?" for ${wanted - count} more of the masses${wanted === 2 ? ' or angles' : ', angles or positions'}.${count === 2 ? ' Or leave out the positions, to balance only the forces.' : ''}`,
    );
}

export function methodFor({ masses }: Problem): Method {
  const all = [...masses.keys()];
  const placed = all.filter((n) => masses[n].position !== undefined);
  const isPlaced = placed.length > 0;
  const sought = masses.map(({ mass, angle, position }) => ({
    mass: mass === undefined,
    angle: angle === undefined,
    position: isPlaced && position === undefined,
  }));
  const seeks = (field: Seekable) => (n: number) => sought[n][field];
  const closure = (
    polygon: Closure['polygon'],
    sides: number[],
    bySize: number[],
    byAngle: number[],
  ): Closure => {
    const open = [...new Set([...bySize, ...byAngle])];
    return { polygon, known: sides.filter((n) => !open.includes(n)), open, bySize, byAngle };
  };
  const unknownsIn = ({ bySize, byAngle }: Closure) => bySize.length + byAngle.length;

  // Lengths in different units can be equal and still differ in their last digit.
  const rounding = 1e-12 * Math.max(...masses.map(({ position = 0 }) => Math.abs(position)));
  const outOfPlane = (plane: number) =>
    all.filter(
      (n) => !(Math.abs((masses[n].position ?? NaN) - (masses[plane].position ?? NaN)) <= rounding),
    );
  const isFlat = !isPlaced || outOfPlane(placed[0]).length === 0;
  const count = SEEKABLE.flatMap((field) => all.filter(seeks(field))).length;
  requireCount(count, isFlat ? 2 : 4, !all.every(seeks('angle')));

  const force = closure('force', all, all.filter(seeks('mass')), all.filter(seeks('angle')));
  if (isFlat) return { sought, isPlaced, closures: [force] };
  if (unknownsIn(force) < 2)
    throw refusal(
      'too many of the unknowns are positions. Only the couple polygon can fix those, and it fixes two.',
    );
  if (unknownsIn(force) === 2) {
    const [reference] = placed;
    const couple = closure('couple', outOfPlane(reference), all.filter(seeks('position')), []);
    return { sought, isPlaced, reference, closures: [force, couple] };
  }

  const couples = placed.map((plane) => {
    const sides = outOfPlane(plane);
    const bySize = sides.filter((n) => sought[n].mass || sought[n].position);
    return closure('couple', sides, bySize, sides.filter(seeks('angle')));
  });
  const fewest = Math.min(...couples.map(unknownsIn));
  const best = couples.findIndex((couple) => unknownsIn(couple) === fewest);
  const [reference, couple] = [placed[best], couples[best]];
  if (fewest < 2)
    throw refusal(
      `the couple polygon about the plane of ${named([reference])} has too few of the unknowns, ${fewest}, which leaves too many for the force polygon. Each must have two.`,
    );
  if (fewest > 2) {
    // Each unknown now has a mass and a plane to itself, unless an angle and a position share one.
    const [sized, turned, moved] = SEEKABLE.map((field) => all.filter(seeks(field)));
    const isDatum = all.length === 4 && turned.length === 3 && sized.length === 1;
    if (!isDatum && (turned.length > 1 || turned.some(seeks('position'))))
      throw refusal(
        `neither polygon has just two unknowns, about any plane. With ${turned.length > 1 ? `${turned.length} angles` : 'one mass’s angle and position'} among them, the equations are in general of a degree above two, which ruler and compass cannot solve. Seek both the size and the angle of one mass instead.`,
      );
    const clearness = (pair: number[]) => {
      const [one, other] = pair.map((n) => ((masses[n].angle ?? 0) * Math.PI) / 180);
      return Math.min(CLEAR_ENOUGH, Math.abs(Math.sin(one - other)));
    };
    const open = isDatum
      ? turned.slice(1)
      : (moved.length > 0 ? moved : sized)
          .flatMap((one) => sized.flatMap((other) => (one === other ? [] : [[one, other]])))
          .reduce((clearest, pair) => (clearness(pair) > clearness(clearest) ? pair : clearest));
    const [first, second] = [...sized, ...turned].filter((n) => !open.includes(n));
    const [tried, plane] = isDatum ? [second, first] : [first, second];
    const about = (n: number) =>
      closure('couple', outOfPlane(n), isDatum ? [] : open, isDatum ? open : []);
    const growing = [tried, ...open.filter((n) => !sought[n].position)];
    const trial: Trial = { plane, tried, couple: about(plane), growing };
    if (!isDatum) {
      // With no couple but the tried one, nothing else falls to the masses that close it.
      const sides = trial.couple.known.length > 1 ? all : all.filter((n) => !sought[n].mass);
      const bySize = sought[plane].mass ? [tried, plane] : [tried];
      trial.force = closure('force', sides, bySize, turned);
    }
    const closures = [about(first), closure('force', all, [first], [])];
    return { sought, isPlaced, reference: first, trial, closures };
  }
  // The couple gives a mass its m·r only if its distance is known.
  const isLeft = (n: number) => !couple.open.includes(n);
  const bySize = force.bySize.filter((n) => isLeft(n) || sought[n].position);
  const rest = closure('force', all, bySize, force.byAngle.filter(isLeft));
  return { sought, isPlaced, reference, closures: [couple, rest] };
}
