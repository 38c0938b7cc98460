import type { Length, Line, Point, Test } from './handles.ts';
import type { Instruments } from './instruments.ts';

/** The widest opening of the compass, in divisions. Past it the set square must serve. */
const WIDEST_OPENING = 1e3;

interface Drafter extends Instruments<unknown> {
  longer(length: Length, than: Length): Test;
  either(test: Test, main: () => Line, alternative: () => Line): Line;
}

interface SetSquareStep {
  kind: 'parallel' | 'perpendicular';
  line: Line;
  through: Point;
  /** Any opening with which an arc about the point cuts the line. */
  reach: (point: Point, line: Line) => Length;
  /** The same line, by set square. */
  slide: () => Line;
}

/**
 * A set square's line, made by ruler and compass. The parallel is a perpendicular to a
 * perpendicular, because the rhombus that most books use collapses when the point is on the line.
 */
export function byCompass(
  draw: Drafter,
  { kind, line, through, reach, slide }: SetSquareStep,
): Line {
  const bisector = (across: Line, opening: Length, first: number) => {
    const arc = draw.circle(through, opening);
    const behind = draw.cut(`${first}`, arc, across, 'behind');
    const ahead = draw.cut(`${first + 1}`, arc, across, 'ahead');
    const width = draw.span(behind, ahead);
    const arcs = [draw.circle(behind, width), draw.circle(ahead, width)] as const;
    return {
      left: draw.cut(`${first + 2}`, ...arcs, 'left'),
      right: draw.cut(`${first + 3}`, ...arcs, 'right'),
    };
  };
  const opening = reach(through, line);
  const byArcs = () => {
    const first = bisector(line, opening, 1);
    const perpendicular = draw.join(first.right, first.left);
    if (kind === 'perpendicular') return perpendicular;
    const second = bisector(perpendicular, reach(through, perpendicular), 5);
    return draw.join(second.left, second.right);
  };
  return draw.either(draw.longer(draw.scale(WIDEST_OPENING), opening), byArcs, slide);
}
