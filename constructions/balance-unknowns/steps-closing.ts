import { type Length, type Line, type Point, vectorPolygon } from '../../src/api.ts';
import { type Axes, inkOf } from '../balancing/steps-views.ts';
import { type Branch, type Closure, cornerName, named } from './method.ts';

/** A mass's side in one polygon, as far as it is known. `line` has the sense of the mass's arm. */
export interface Sides {
  lines: (Line | undefined)[];
  lengths: (Length | undefined)[];
}

/** Closes a polygon with two unknowns, and fills them in. Returns how, in words. */
export function closeUnknowns<E>(
  { draw, foot }: Axes<E>,
  { lines, lengths }: Sides,
  closure: Closure,
  branch: Branch,
  letter = 'X',
): string {
  const { known, open, byAngle } = closure;
  const given = known.map((n) => ({ line: lines[n] as Line, length: lengths[n], ...inkOf(n) }));
  const { corners, end } = vectorPolygon(draw, cornerName(letter), foot, given);

  if (open.length === 2) {
    const [one, other] = [end, foot].map((centre, place) =>
      byAngle.includes(open[place])
        ? draw.circle(centre, lengths[open[place]] as Length)
        : draw.parallel(lines[open[place]] as Line, centre),
    );
    const cut = (name: string, way: number): Point => {
      if (other.kind === 'line') return draw.meet(name, one as Line, other);
      if (one.kind === 'line') return draw.cut(name, other, one, way > 0 ? 'ahead' : 'behind');
      return draw.cut(name, one, other, way > 0 ? 'left' : 'right');
    };
    corners.push(cut(letter, branch.cut));
    draw.mark('side', [...corners], { ...inkOf(open[0]), dashed: true });
    if (branch.hasTwin) {
      const twin = cut(`${letter}′`, -branch.cut);
      for (const from of [end, foot])
        draw.mark('thin', [from, twin], { colour: 'muted', dashed: true });
    }
  }
  draw.mark('closingSide', corners, inkOf(open[open.length - 1]));

  const path = [...corners, foot].slice(known.length);
  open.forEach((n, place) => {
    const [from, to] = path.slice(place);
    const line = (lines[n] ??= branch.backward.includes(n)
      ? draw.join(to, from)
      : draw.join(from, to));
    lengths[n] ??= draw.along(line, from, to);
  });

  const [first, second] = open.map((n) => named([n]));
  const how =
    open.length === 1
      ? `The closing side is that of ${first}, ${byAngle.length > 0 ? 'in both length and direction' : 'and falls along its arm, which proves the trial'}.`
      : [
          `Parallels to the arms of ${named(open)}, one from each end, meet at ${letter} and give the lengths of their sides.`,
          `A parallel to the arm of ${first} from one end, and an arc as long as the side of ${second} about the other, cut at ${letter}. That gives the length of the one and the direction of the other.`,
          `Arcs as long as the sides of ${named(open)}, one about each end, cut at ${letter} and give their directions.`,
        ][byAngle.length];
  const twin = byAngle.length === 2 ? 'the mirror image' : 'another solution';
  return branch.hasTwin ? `${how} The other cut, ${letter}′, gives ${twin}.` : how;
}
