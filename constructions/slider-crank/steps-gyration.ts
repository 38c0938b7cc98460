import type { Draw } from '../../src/drafting/draw.ts';
import type { Length, Test } from '../../src/drafting/handles.ts';
import { rightTriangle } from '../../src/drafting/macros/right-triangle.ts';
import type { InertiaEngine } from './parameters.ts';
import { imageOnRod, type Mechanism, produceRod } from './steps-mechanism.ts';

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

const REDUCED = 'O is off the sheet, so the reduced figure ACK stands in for AOB.';

/** The instant centre O in Fig. 1, and the rod's radius of gyration about it in the triangle abc. */
export function findGyration<E extends InertiaEngine>(
  sheet: Draw<E>,
  mechanism: Mechanism,
): Gyration {
  const { C, A, B, G, r, AG, crank, stroke } = mechanism;
  const draw = sheet.figure('mechanism');
  const O = draw.meet('O', crank, draw.perpendicular(stroke, B));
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
    () => {
      const K = produceRod(draw, mechanism);
      const g = imageOnRod(draw, 'g', mechanism, K, AG);
      const reducedH = draw.span(A, imageOnRod(draw, 'h reduced', mechanism, K, h));
      draw.mark('wash', [A, C, K], { colour: COLOURS.s });
      draw.mark('length', [C, A], { colour: COLOURS.s });
      draw.mark('length', [C, K], { colour: COLOURS.p });
      draw.mark('length', [C, g], { colour: COLOURS.d });
      return { h: reducedH, d: draw.span(C, g), s: r };
    },
  );
  draw.say('O is on the sheet, so s and d serve as they stand.', {
    unless: near,
    instead:
      'Produce the rod to K, over C, and let g divide AK as G divides AB. ACK is AOB in small: CA stands for s, Cg for d, and h shrinks as AK to AB.',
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
