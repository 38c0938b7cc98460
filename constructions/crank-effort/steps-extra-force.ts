import {
  type Corner,
  type Draw,
  fourthProportional,
  type Length,
  type Point,
  solved,
} from '../../src/api.ts';
import { asOrdinate } from '../slider-crank/steps-curves.ts';
import { type Effort, FAINTEST_POLE } from './parameters.ts';

/** In divisions: sides shorter than this leave the triangle no shape. */
const HAIR = 1e-5;
const NOTHING = 1e-13;

/** P − P′ = (s/p)(S′ − S), on the same scale as ff. `CK` stands to `r` as p to s. */
export function findExtraForce(
  draw: Draw<Effort>,
  corner: Corner,
  { T, r, CK }: { T: Point; r: Length; CK: Length },
): Length {
  const { foot, base, axis } = corner;
  const p = draw.offSheet(() => draw.carry('p reduced', foot, base, CK));
  const slant = draw.span(draw.means(p, solved('reduced p'), { from: foot, scale: 'length' }), T);
  // On the dead centre itself, any ordinate that is more than rounding makes a pole.
  const least = draw.either(
    draw.longer(CK, draw.scale(NOTHING)),
    () => draw.scale(HAIR),
    () => draw.scale(FAINTEST_POLE),
  );
  const hasShape = draw.longer(slant, least);
  let byProportion!: Point;
  const U = draw.either(
    hasShape,
    () => {
      byProportion = fourthProportional(draw, 'U', {
        ...corner,
        ordinate: T,
        numerator: r,
        denominator: CK,
      }).point;
      return draw.holdTo('extraPistonForce', byProportion);
    },
    () => {
      // Both lie to one side, since a speed table can put a corner at the dead centre.
      const [near, far] = draw.offSheet(() => [
        draw.repeat('near U', byProportion, { strides: 1 }),
        draw.repeat('beyond U', byProportion, { strides: 2 }),
      ]);
      return draw.meet('U', draw.join(far, near), axis);
    },
  );
  asOrdinate(draw, corner, U, 'extra', 'acceleration');
  draw.trace(U, { name: 'P − P′', colour: 'brown', dashed: true, poles: true });
  const meaning =
    'AU = P − P′, the extra push that the piston must give to make up for the rod’s inertia.';
  draw.say(`Enlarge AT in the ratio s/p, which is CA/CK. Then ${meaning}`, {
    unless: hasShape,
    instead: `At a dead centre both AT and p vanish, so join two points of the curve just beyond it, and produce their chord to U. ${meaning}`,
  });
  return draw.along(axis, foot, U);
}
