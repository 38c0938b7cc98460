import type { Draw, Length, Line, Point, Side } from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import { fieldOf } from '../balancing/parameters.ts';
import { closeWithWeight, sidesFor } from '../balancing/steps-polygons.ts';
import {
  drawPlane,
  finishEndView,
  footAt,
  measureSides,
  mountInEnd,
  mountInSide,
  products,
  slide,
} from '../balancing/steps-rotor.ts';
import { inkOf, type Axes, startFigure } from '../balancing/steps-views.ts';
import { PLANE_LETTERS, type Rotor } from './parameters.ts';

/** Masses that have been set out in both views. */
interface SetOut<E> {
  end: Axes<E>;
  side: Axes<E>;
  masses: { line: Line; foot: Point }[];
  mounted: Point[];
  /** The line from which the weights' angles are taken. */
  datum: Line;
  momentOf: (n: number, reckon: ReturnType<typeof products<E>>) => Length;
}

function setOutPlanes<E extends Pick<Rotor, 'planes'>>(side: Axes<E>, count: number) {
  const { draw } = side;
  const letters = PLANE_LETTERS.slice(0, count);
  const given = (n: number, field: string) => ({
    label: `${field} of plane ${letters[n]}`,
    parameter: fieldOf('planes', n, field),
  });
  const feet = letters.map((letter, n) => footAt(side, letter, given(n, 'position')));
  const shaft = count === 1 ? side.base : draw.join(feet[0], feet[1]);
  const planes = letters.map((letter, n) => {
    const { foot, over } = drawPlane(side, letter, feet[n], {});
    slide(side, over, fieldOf('planes', n, 'position'), `plane ${letter}`);
    return { letter, foot, onto: draw.perpendicular(shaft, foot), radius: given(n, 'radius') };
  });
  return { planes, shaft };
}

/** Finds the weight in each of one or two planes. Returns the planes, and the shaft from A toward B. */
export function fitWeights<E extends Pick<Rotor, 'planes'>>(
  sheet: Draw<E>,
  setOut: SetOut<E>,
  count: number,
) {
  const { end, side, masses, mounted, datum } = setOut;
  const { planes, shaft } = setOutPlanes(side, count);
  const [A, B] = planes;
  side.draw.mark(
    'shaft',
    [...planes, ...masses].map(({ foot }) => foot),
  );
  const reckon = products(sheet, count > 1);
  const moments = masses.map((_, n) => setOut.momentOf(n, reckon));
  const couples = B
    ? masses.map(({ foot }, n) =>
        reckon.coupleOf(`${n + 1}`, moments[n], side.draw.along(shaft, A.foot, foot)),
      )
    : [];
  sheet.say(
    B
      ? 'Draw the planes A and B that are to take the weights. By similar triangles, multiply each mass by its radius, and then by its distance z from A, counted toward B. These products fill the table of planes.'
      : 'Draw the plane A that is to take the weight. By similar triangles, multiply each mass by its radius.',
  );

  const [measure, minor] = [measurer(sheet), measurer(sheet, { minor: true })];
  /** Closes a polygon with the weight in the nth plane, whose m·r follows from the closing side. */
  function closeWith(n: number, paper: Axes<E>, sides: Side[], momentFrom = (gap: Length) => gap) {
    const { letter: label, radius } = planes[n];
    const { line, length } = closeWithWeight(paper, sides, {
      label,
      datum,
      notice: `Plane ${label} needs no weight.`,
      mount(line) {
        const [arm, style] = [
          { line, length: side.draw.scale(radius, 'radius') },
          { label, dashed: true },
        ];
        mountInEnd(end, arm, style, [...mounted]);
        mountInSide(side, label, planes[n], arm, style);
      },
    });
    const moment = momentFrom(length);
    const mass = reckon.massOf(`weight ${label}`, label, moment, radius);
    measure(`mass${n + 1}`, mass, `m(${label})`, `Weight in plane ${label}`, `mass ${label}`);
    measure(`angle${n + 1}`, sheet.angle(datum, line), `θ(${label})`, `Angle of weight ${label}`);
    return { gap: length, side: { line, length: moment, label } };
  }

  const lines = masses.map(({ line }) => line);
  const second =
    B &&
    closeWith(1, reckon.couple, sidesFor(lines, couples), (gap) =>
      reckon.divide('m·r of weight B', gap, side.draw.span(A.foot, B.foot)),
    );
  if (second)
    sheet.say(
      'A weight in plane A has no couple about A. So lay the couples end to end, each parallel to its arm: the closing side is the couple of weight B alone. Draw its arm parallel, and divide by its distance and radius for its mass.',
    );
  const first = closeWith(0, reckon.force, [
    ...sidesFor(lines, moments),
    ...(second ? [second.side] : []),
  ]);
  sheet.say(
    second
      ? 'Lay off the forces m·r, with that of weight B. The closing side is the force of weight A. With both weights fitted, these masses leave neither force nor couple at any speed.'
      : 'Lay off the forces m·r, each parallel to its arm. The closing side is the force of weight A. Draw its arm parallel, and divide by its radius for its mass.',
  );

  moments.forEach((moment, n) => measureSides(sheet, n, moment, couples[n]));
  reckon.force.draw.mark('reading', [first.gap]);
  measure('momentA', first.gap, 'mr(A)', 'Closing side of the forces', 'moment');
  if (second) {
    reckon.couple.draw.mark('reading', [second.gap]);
    minor('momentB', second.side.length, 'mr(B)', 'Side for weight B', 'moment');
    measure('coupleB', second.gap, 'mrz(B)', 'Closing side of the couples', 'couple');
  }
  return { planes, shaft };
}

export function drawRotor(sheet: Draw<Rotor>, [count, planeCount]: number[]): void {
  const [end, side] = [startFigure(sheet, 'end'), startFigure(sheet, 'side')];
  const mounted: Point[] = [];
  const masses = Array.from({ length: count }, (_, n) => {
    const [angle, radius, position] = ['angle', 'radius', 'position'].map((field) =>
      fieldOf('masses', n, field),
    );
    const ink = inkOf(n);
    const arm = {
      line: end.draw.protractor(end.foot, angle),
      length: end.draw.scale(radius, 'radius'),
    };
    const foot = footAt(side, ink.label, position);
    const onto = side.draw.perpendicular(side.base, foot);
    const grip = { parameter: angle, label: `Angle of mass ${n + 1}`, colour: n, about: end.foot };
    end.draw.drag(mountInEnd(end, arm, ink, mounted), grip);
    mountInSide(side, ink.label, { foot, onto }, arm, ink);
    slide(side, foot, position, `mass ${n + 1}`, n);
    return { line: arm.line, foot };
  });
  finishEndView(end);
  sheet.say('Set out the masses, round the shaft in the end view and along it in the side view.');
  const momentOf: SetOut<Rotor>['momentOf'] = (n, reckon) => {
    const mass = reckon.force.draw.scale(fieldOf('masses', n, 'mass'), `mass ${n + 1}`);
    return reckon.momentOf(`${n + 1}`, mass, fieldOf('masses', n, 'radius'));
  };
  fitWeights(sheet, { end, side, masses, mounted, datum: end.base, momentOf }, planeCount);
}
