import type { Draw } from '../../src/drafting/draw.ts';
import type { Length } from '../../src/drafting/handles.ts';
import { reckoner } from '../../src/drafting/macros/reckoning.ts';
import type { Mechanism } from '../slider-crank/steps-mechanism.ts';
import { pressureAt } from './cycle.ts';
import type { Effort, Variant } from './parameters.ts';

/** The piston's place on the indicator diagram, the pressures there, and the load that they put on it. */
export function findGasLoad(
  sheet: Draw<Effort>,
  { C, B, r, l, stroke }: Mechanism,
  { isDoubleActing }: Variant,
): Length {
  const [fig1, draw] = [sheet.figure('mechanism'), sheet.figure('indicator')];
  const start = draw.origin('start');
  const base = draw.protractor(start, 0);
  const { add, subtract, multiply } = reckoner(draw, {
    foot: start,
    base,
    axis: draw.perpendicular(base, start),
  });

  const inner = fig1.cut(
    'inner dead centre',
    fig1.circle(C, add('longest reach', l, r)),
    stroke,
    'ahead',
  );
  const outer = fig1.cut(
    'outer dead centre',
    fig1.circle(C, subtract('shortest reach', l, r)),
    stroke,
    'ahead',
  );
  const width = draw.scale({ label: 'whole stroke', of: () => 1 }, 'stroke');
  const travel = multiply(
    'piston’s travel',
    fig1.along(stroke, B, inner),
    width,
    fig1.span(outer, inner),
  );
  const foot = draw.carry('B', start, base, travel);
  const axis = draw.perpendicular(base, foot);

  const read = (
    side: 'pressure' | 'crankEndPressure',
    letter: string,
    name: string,
    dashed: boolean,
  ) => {
    const pressure = draw.lookUp(travel, {
      label: `pressure at the ${name}`,
      from: 'stroke',
      to: 'pressure',
      read: (engine, angle, share) => pressureAt(engine, engine[side], angle, share),
    });
    draw.trace(draw.carry(letter, foot, axis, pressure), { name, colour: 'pink', dashed });
    return pressure;
  };
  const head = read('pressure', 'H', 'head end', false);
  const crankEnd = isDoubleActing ? read('crankEndPressure', 'J', 'crank end', true) : undefined;

  const square = (name: string, side: Length) => multiply(name, side, side);
  const area = square('piston’s area', draw.scale('bore', 'bore'));
  const forward = multiply('load on the head side', head, area);
  const annulus = () =>
    subtract(
      'area on the crank side',
      area,
      square('piston rod’s area', draw.scale('pistonRod', 'bore')),
    );
  const load = crankEnd
    ? subtract('net load', forward, multiply('load on the crank side', crankEnd, annulus()))
    : forward;
  const readings = crankEnd ? 'the pressures BH and BJ on its two sides' : 'the pressure BH';
  draw.say(
    `Arcs about C mark the dead centres. Carry the piston’s travel from the inner one to the indicator diagram, and read ${readings}. Square the bore by similar triangles (π/4 goes into the scale), and multiply, for the load on the piston.`,
  );
  return load;
}
