import type { Draw, Length, Line, Point } from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import { fieldOf } from '../balancing/parameters.ts';
import { symbolOf } from '../balancing/steps-polygons.ts';
import {
  drawPlane,
  finishEndView,
  footAt,
  measureSides,
  mountInEnd,
  mountInSide,
  type Plane,
  products,
  slide,
} from '../balancing/steps-rotor.ts';
import { inkOf, startFigure } from '../balancing/steps-views.ts';
import { type Branch, type Method, named } from './method.ts';
import { type Problem, type Seekable, SOLUTIONS } from './parameters.ts';
import { closeUnknowns } from './steps-closing.ts';
import { drawTrial } from './steps-trial.ts';

export interface Variant extends Method {
  branches: Branch[];
  solutions: number;
}

const given = (n: number, field: Seekable | 'radius') => fieldOf('masses', n, field);

/** The end view, and the side view if there are couples. `show` adds whatever has become known. */
function startViews(sheet: Draw<Problem>, { sought, reference }: Method) {
  const end = startFigure(sheet, 'end');
  const side = reference === undefined ? undefined : startFigure(sheet, 'side');
  const lines = sought.map(({ angle }, n) =>
    angle ? undefined : end.draw.protractor(end.foot, given(n, 'angle')),
  );
  const feet = sought.map(({ position }, n) =>
    side && !position ? footAt(side, `${n + 1}`, given(n, 'position')) : undefined,
  );
  const mounted: Point[] = [];
  const shown = sought.map((): { radius?: Length; plane?: Plane; isInSide?: boolean } => ({}));

  function show(): void {
    shown.forEach((body, n) => {
      const [line, foot, ink, seeks] = [lines[n], feet[n], inkOf(n), sought[n]];
      const style = { ...ink, dashed: seeks.mass || seeks.angle || seeks.position };
      if (line && !body.radius) {
        body.radius = end.draw.scale(given(n, 'radius'), 'radius');
        const point = mountInEnd(end, { line, length: body.radius }, style, mounted);
        const grip = { parameter: given(n, 'angle'), label: `Angle of mass ${n + 1}`, colour: n };
        if (!seeks.angle) end.draw.drag(point, { ...grip, about: end.foot });
      }
      if (side && foot && !body.plane) {
        const plane = (body.plane = drawPlane(side, ink.label, foot, ink));
        if (!seeks.position) slide(side, plane.over, given(n, 'position'), `mass ${n + 1}`, n);
        if (n === reference)
          side.draw.mark('label', [plane.under], { label: 'reference plane', colour: 'muted' });
      }
      if (side && line && body.radius && body.plane && !body.isInSide) {
        mountInSide(
          side,
          ink.label,
          body.plane,
          { line, length: body.radius },
          { ...style, label: undefined },
        );
        body.isInSide = true;
      }
    });
  }
  show();
  finishEndView(end);
  return { end, side, lines, feet, show };
}

export function drawUnknowns(sheet: Draw<Problem>, variant: Variant): void {
  const { sought, isPlaced, reference, trial, closures, branches, solutions } = variant;
  const { end, side, lines, feet, show } = startViews(sheet, variant);
  const plane = feet[reference ?? 0] as Point;
  /** Once every plane is known. */
  const drawShaft = () => {
    if (feet.every((foot) => foot !== undefined)) side?.draw.mark('shaft', feet);
    else side?.draw.mark('centreLine', [side.base]);
  };
  drawShaft();
  sheet.say(
    side
      ? 'Set out what is given: the angles in the end view, and the planes in the side view.'
      : 'Set out the masses whose angles are given. All are in one plane, so only the forces need to balance.',
  );

  const reckon = products(sheet, side !== undefined);
  const masses = sought.map(({ mass }, n) =>
    mass ? undefined : reckon.force.draw.scale(given(n, 'mass'), `mass ${n + 1}`),
  );
  const force = masses.map(
    (mass, n) => mass && reckon.momentOf(`${n + 1}`, mass, given(n, 'radius')),
  );
  const couple = sought.map((): Length | undefined => undefined);
  const withCouples = closures.flatMap(({ polygon, known, open }) =>
    polygon === 'couple' ? [...known, ...open] : [],
  );

  /** Wherever two of m·r, z and m·r·z are known, finds the third. */
  function complete(): void {
    for (const n of withCouples) {
      if (!side) return;
      const [name, foot, moment, product] = [`${n + 1}`, feet[n], force[n], couple[n]];
      const distance = (to: Point) => side.draw.along(side.base, plane, to);
      if (foot && moment && !product) couple[n] = reckon.coupleOf(name, moment, distance(foot));
      if (foot && product && !moment)
        force[n] = reckon.divide(`m·r of mass ${name}`, product, distance(foot));
      if (moment && product && !foot)
        feet[n] = side.draw.carry(
          `foot ${name}`,
          plane,
          side.base,
          reckon.divide(`the distance of mass ${name}`, product, moment),
        );
    }
    masses.forEach((_, n) => {
      const moment = force[n];
      masses[n] ??=
        moment &&
        reckon.massOf(`the size of mass ${n + 1}`, `${n + 1}`, moment, given(n, 'radius'));
    });
  }

  complete();
  sheet.say(
    reference === undefined
      ? 'By similar triangles, multiply each given mass by its radius.'
      : `Take the reference plane through ${named([reference])}, which then has no couple. By similar triangles, multiply each given mass by its radius, and by its distance z to the right of that plane where that is given.`,
  );

  if (trial && side) {
    const distance = (n: number) =>
      side.draw.along(side.base, feet[trial.plane] as Point, feet[n] as Point);
    drawTrial(sheet, trial, branches[0], { lines, lengths: force }, distance, reckon);
    complete();
    show();
  }
  const earlier = trial ? 1 : 0;
  closures.forEach((closure, step) => {
    const { polygon, byAngle } = closure;
    const how = closeUnknowns(
      reckon[polygon],
      { lines, lengths: { force, couple }[polygon] },
      closure,
      branches[earlier + step],
    );
    const [hadFoot, hadMass] = [[...feet], [...masses]];
    complete();
    show();
    const newly = (now: unknown[], before: unknown[]) =>
      [...now.keys()].filter((n) => now[n] && !before[n]);
    const [placed, sized] = [newly(feet, hadFoot), newly(masses, hadMass)];
    if (placed.length > 0) drawShaft();
    const isLast = step === closures.length - 1;
    const sentences = [
      `The ${polygon} polygon ${earlier + step > 0 ? 'now ' : ''}has just ${trial && isLast ? 'one unknown' : 'two unknowns'}. Lay off the known ${polygon}s, each parallel to its arm${polygon === 'couple' ? ', or backward if z is negative' : ''}.`,
      how,
      byAngle.length > 0 &&
        `Carry ${byAngle.length > 1 ? 'these directions' : 'the direction'} to the end view.`,
      sized.length > 0 &&
        `Divide by the ${polygon === 'couple' ? 'distance and the ' : ''}radius for the size of ${named(sized)}.`,
      placed.length > 0 && `Divide m·r·z by m·r for the plane of ${named(placed)}.`,
      isLast &&
        solutions > 1 &&
        `There are ${solutions} solutions: set Solution to ${SOLUTIONS.slice(0, solutions).join(' or ')}.`,
    ];
    sheet.say(sentences.filter(Boolean).join(' '));
  });

  sought.forEach((seeks, n) => {
    const measure = (
      field: Seekable,
      made: Parameters<typeof sheet.measure>[1],
      letter: string,
      label: string,
      scale?: string,
    ) =>
      measurer(sheet, { minor: !seeks[field] })(
        field + (n + 1),
        made,
        symbolOf(letter, n),
        `${label} ${n + 1}`,
        scale,
        n,
      );
    measure('mass', masses[n] as Length, 'm', 'Mass', `mass ${n + 1}`);
    measure('angle', sheet.angle(end.base, lines[n] as Line), 'θ', 'Angle of mass');
    if (isPlaced) {
      const position = side
        ? side.draw.along(side.base, side.foot, feet[n] as Point)
        : sheet.scale(given(n, 'position'), 'length');
      measure('position', position, 'x', 'Position of mass', 'length');
    }
    measureSides(sheet, n, force[n] as Length, couple[n]);
  });
}
