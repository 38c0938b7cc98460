import {
  atUnitSpeed,
  type Draw,
  instantCentreOf,
  type Length,
  type Line,
  type Point,
  rightTriangle,
  type Showing,
  solved,
  type Test,
  velocityOf,
} from '../../src/api.ts';
import type { InertiaEngine } from './parameters.ts';
import { REDUCED_LIFT } from './sheet.ts';
import { imageOnRod, type Machine } from './steps-mechanism.ts';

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

const REDUCED = 'O is off the sheet, so AOB must be drawn in small, as A′O′B′.';

/** Says that a point ends one of MacGregor's lengths: as it is while O is `near`, and reduced while it is not. */
export function endsLength<E>(
  draw: Draw<E>,
  near: Test,
  point: Point,
  letter: string,
  showing?: Showing,
): void {
  draw.means(point, solved(letter), { ...showing, scale: 'length', when: near });
  draw.means(point, solved(`reduced ${letter}`), { ...showing, scale: 'reduced', unless: near });
}

/** Triangle AOB with O′ for O, as large as there is room for above the crosshead. `BO` runs upward. */
function drawReducedFigure(draw: Draw<InertiaEngine>, machine: Machine, BO: Line, h: Length) {
  const { C, B, l, AG, rod, upright } = machine;
  const s = draw.scale({ label: 'crank, enlarged to stand for s,', parameter: 'crank' }, 'reduced');
  const O = draw.carry('O′', B, BO, draw.scale({ label: 'clearance', constant: REDUCED_LIFT }));
  const crank = draw.parallel(machine.crank, O);
  const isUp = draw.ahead(upright, C, machine.A);
  const upward = (way: 'ahead' | 'behind') => () => draw.carry('A′', O, crank, s, way);
  const A = draw.either(isUp, upward('ahead'), upward('behind'));
  const reduced = { A, rod: draw.parallel(rod, A), l };
  const end = draw.meet('B′', reduced.rod, BO);
  const G = imageOnRod(draw, 'G′', reduced, end, AG, 'behind');
  const reducedH = draw.span(A, imageOnRod(draw, 'h reduced', reduced, end, h, 'behind'));
  // It is a diagram of velocities, turned a quarter turn, with its pole at O′.
  draw.means(O, solved('clearance'), { from: B, scale: 'length', turn: 90 });
  for (const [joint, point] of Object.entries({ A, B: end, G })) {
    const [image, showing] = [atUnitSpeed(velocityOf(joint)), { from: O, scale: 'reduced' }];
    draw.means(point, image, { ...showing, turn: -90, when: isUp });
    draw.means(point, image, { ...showing, turn: 90, unless: isUp });
  }
  draw.mark('wash', [A, O, end], { colour: COLOURS.s });
  draw.mark('length', [O, A], { label: 's', colour: COLOURS.s });
  draw.mark('length', [end, O], { label: 'p', colour: COLOURS.p });
  draw.mark('length', [G, O], { label: 'd', colour: COLOURS.d });
  return { h: reducedH, d: draw.span(O, G), s };
}

/** The instant centre O in Fig. 1, and the rod's radius of gyration about it in the triangle abc. */
export function findGyration(sheet: Draw<InertiaEngine>, mechanism: Machine): Gyration {
  const { A, B, G, crank, stroke } = mechanism;
  const draw = sheet.figure('mechanism');
  const BO = draw.perpendicular(stroke, B);
  const O = draw.means(draw.meet('O', crank, BO), instantCentreOf('A', 'B'));
  const near = draw.onSheet(O, REDUCED);
  const [s, p, d] = [draw.span(A, O), draw.span(B, O), draw.span(G, O)];
  draw.mark('squareTo', [stroke, B, O]);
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

  const h = draw.scale({ label: 'radius of gyration h', parameter: 'gyration' }, 'length');
  const sides = draw.either(
    near,
    () => ({ h, d, s }),
    () => drawReducedFigure(draw, mechanism, BO, h),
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
  endsLength(triangle, near, abc.acrossEnd, 'h', { turn: 90 });
  endsLength(triangle, near, abc.alongEnd, 'd');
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
