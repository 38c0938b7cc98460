import {
  accelerationOf,
  atUnitSpeed,
  type Draw,
  type Line,
  midpoint,
  type Point,
  radialPartOf,
} from '../../src/api.ts';
import { imageOnRod, type Machine } from './steps-mechanism.ts';

/** In divisions: a circle smaller than this is too small to cut cleanly. */
const SMALLEST_CIRCLE = 0.03;
const SHRUNK =
  'The circle about A has shrunk to a point, so a proportion gives the line of the common chord.';

/** Klein's two circles, whose common chord cuts the rod at Q and the line through C along the stroke at N. */
export function kleinsChord<E>(draw: Draw<E>, mechanism: Machine, K: Point) {
  const { A, B, rod } = mechanism;
  const middle = midpoint(draw, 'middle of AB', A, B);
  const onRod = draw.circle(middle, draw.span(middle, A));
  draw.mark('circle', [onRod]);

  const AK = draw.along(rod, A, K);
  const isClear = draw.longer(AK, draw.scale(SMALLEST_CIRCLE), SHRUNK);
  const { chord, Q } = draw.either(
    isClear,
    () => {
      const aboutA = draw.circle(A, AK);
      draw.mark('circle', [aboutA]);
      const [H, J] = [draw.cut('H', aboutA, onRod, 'left'), draw.cut('J', aboutA, onRod, 'right')];
      const common = draw.join(J, H);
      return { chord: common, Q: draw.meet('Q', common, rod) };
    },
    () => {
      // The circles' radical axis stands square to AB, at AK²/AB from A.
      const point = imageOnRod(draw, 'Q', mechanism, K, AK);
      return { chord: draw.perpendicular(rod, point), Q: point };
    },
  );
  return { chord, Q, N: cutAxis(draw, mechanism, Q, chord), isClear };
}

/** N, where the `square` to the rod at Q cuts the line through C along the stroke. Each of the three methods ends so. */
export function cutAxis<E>(draw: Draw<E>, { A, axis }: Machine, Q: Point, square: Line): Point {
  draw.means(Q, atUnitSpeed(radialPartOf('B', 'A')), { from: A, turn: 180 });
  return draw.means(draw.meet('N', square, axis), atUnitSpeed(accelerationOf('B')), { turn: 180 });
}
