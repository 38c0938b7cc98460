import type { Draw } from '../../src/drafting/draw.ts';
import type { Length, Line, Test } from '../../src/drafting/handles.ts';
import { fourthProportional } from '../../src/drafting/macros/proportion.ts';
import { rightTriangle } from '../../src/drafting/macros/right-triangle.ts';
import { wrapped } from '../../src/input/wrap.ts';
import type { InertiaEngine } from './parameters.ts';
import { reducedLift, reducedS } from './sheet.ts';
import type { Mechanism } from './steps-mechanism.ts';

export const COLOURS = { s: 'blue', p: 'teal', d: 'green', h: 'brown', k: 'red' } as const;

export interface Gyration {
  /** Whether O is on the sheet, so that the paper's own figure is in use. */
  near: Test;
  /** As they are, infinite at 90° and 270°. */
  s: Length;
  p: Length;
  d: Length;
  k: Length;
  /** k and s on one scale that keeps them on the sheet. */
  laidOff: { k: Length; s: Length };
}

const REDUCED = 'O is off the sheet, so the reduced figure A′O′B′ stands in for AOB.';

/** Triangle AOB with O′ for O, as large as there is room for above the crosshead. `BO` runs upward. */
function drawReducedFigure<E extends InertiaEngine>(
  draw: Draw<E>,
  { B, l, AG, rod }: Mechanism,
  { BO, h }: { BO: Line; h: Length },
) {
  const s = draw.scale({ label: 'handy length for s', of: reducedS }, 'length');
  const O = draw.carry('O′', B, BO, draw.scale({ label: 'clearance', of: reducedLift }, 'length'));
  // A protractor has half a turn, which keeps A′ above O′.
  const crank = draw.protractor(O, {
    label: 'crank’s slope',
    at: (_, angle) => wrapped(angle, 180),
  });
  const A = draw.carry('A′', O, crank, s);
  const axis = draw.parallel(rod, A);
  const end = draw.meet('B′', axis, BO);
  const reduce = (name: string, length: Length) =>
    fourthProportional(draw, name, {
      foot: A,
      base: draw.perpendicular(axis, A),
      axis,
      ordinate: end,
      numerator: length,
      denominator: l,
      way: 'behind',
    }).point;
  const G = reduce('G′', AG);
  const reducedH = draw.span(A, reduce('h reduced', h));
  draw.mark('wash', [A, O, end], { colour: COLOURS.s });
  draw.mark('length', [O, A], { label: 's', colour: COLOURS.s });
  draw.mark('length', [end, O], { label: 'p', colour: COLOURS.p });
  draw.mark('length', [G, O], { label: 'd', colour: COLOURS.d });
  return { h: reducedH, d: draw.span(O, G), s };
}

/** The instant centre O in Fig. 1, and the rod's radius of gyration about it in the triangle abc. */
export function findGyration<E extends InertiaEngine>(
  sheet: Draw<E>,
  mechanism: Mechanism,
): Gyration {
  const { A, B, G, crank, stroke } = mechanism;
  const draw = sheet.figure('mechanism');
  const BO = draw.perpendicular(stroke, B);
  const O = draw.meet('O', crank, BO);
  const near = draw.onSheet(O, REDUCED);
  const [s, p, d] = [draw.span(A, O), draw.span(B, O), draw.span(G, O)];
  draw.mark('rightAngle', [B, O, A]);
  draw.either(
    near,
    () => {
      draw.mark('length', [A, O], { label: 's', colour: COLOURS.s });
      draw.mark('length', [B, O], { label: 'p', colour: COLOURS.p });
      draw.mark('length', [G, O], { label: 'd', colour: COLOURS.d });
    },
    () => draw.mark('thin', [G, O]),
  );
  const centre =
    'Produce CA to meet the perpendicular to the stroke at B. For an instant the rod turns about O';
  draw.say(`${centre}, so AO = s, BO = p and GO = d.`, {
    unless: near,
    instead: `${centre}, which lies off the sheet, where the arrow points.`,
  });

  const h = draw.scale({ label: 'radius of gyration h', of: ({ gyration }) => gyration }, 'length');
  const sides = draw.either(
    near,
    () => ({ h, d, s }),
    () => drawReducedFigure(draw, mechanism, { BO, h }),
  );
  draw.say('O is on the sheet, so s and d serve as they stand.', {
    unless: near,
    instead:
      'Draw AOB in small. From O′ on BO set off O′A′, of any handy length, parallel to the crank, and then A′B′ parallel to the rod. G′ divides A′B′ as G divides AB. O′A′ stands for s, O′G′ for d, and h shrinks as A′B′ to AB.',
  });

  const triangle = sheet.figure('triangle');
  const corner = triangle.origin('b');
  const base = triangle.protractor(corner, 0);
  const abc = rightTriangle(triangle, 'k', {
    corner,
    base,
    across: sides.h,
    along: sides.d,
    letters: ['a', 'c'],
    open: true,
  });
  triangle.mark('length', [corner, abc.acrossEnd], { label: 'h', colour: COLOURS.h });
  triangle.mark('length', [abc.alongEnd, corner], { label: 'd', colour: COLOURS.d });
  triangle.mark('length', [abc.acrossEnd, abc.alongEnd], { label: 'k', colour: COLOURS.k });
  const k = triangle.either(
    near,
    () => abc.hypotenuse,
    () =>
      triangle.offSheet(
        () => rightTriangle(triangle, 'full k', { corner, base, across: h, along: d }).hypotenuse,
      ),
  );
  const hypotenuse = 'The hypotenuse ac is k, the rod’s radius of gyration about O';
  draw.say(`Set ab = h and bc = d at right angles. ${hypotenuse}.`, {
    unless: near,
    instead: `Set the reduced h and d at right angles. ${hypotenuse}, reduced alike.`,
  });
  return { near, s, p, d, k, laidOff: { k: abc.hypotenuse, s: sides.s } };
}
