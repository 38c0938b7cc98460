import { type Draw, type Length, reckoner, solved } from '../../src/api.ts';
import { type Machine, produceRod } from '../slider-crank/steps-mechanism.ts';
import { CARD_WIDTH, type Effort, type Variant } from './parameters.ts';

/** The piston's place on the indicator diagram, the pressures there, and the load that they put on it. */
export function findGasLoad(sheet: Draw<Effort>, machine: Machine, { isDoubleActing }: Variant) {
  const { C, B, r, l, stroke, upright } = machine;
  const [fig1, draw] = [sheet.figure('mechanism'), sheet.figure('indicator')];
  const start = draw.origin('start');
  const base = draw.protractor(start, 0);
  const corner = { foot: start, base, axis: draw.perpendicular(base, start) };
  const { add, subtract, multiply } = reckoner(draw, corner);

  const deadCentre = (name: string, reach: Length) =>
    fig1.cut(`${name} dead centre`, fig1.circle(C, reach), stroke, 'ahead');
  const inner = deadCentre('inner', add('longest reach', l, r));
  const outer = deadCentre('outer', subtract('shortest reach', l, r));
  const width = draw.scale({ label: 'whole stroke', constant: CARD_WIDTH });
  const [gone, whole] = [fig1.along(stroke, B, inner), fig1.span(outer, inner)];
  const travel = multiply('piston’s travel', gone, width, whole);
  const foot = draw.means(draw.carry('B', start, base, travel), solved('share'), {
    scale: 'stroke',
  });
  const axis = draw.perpendicular(base, foot);
  // K is over C while the piston leaves the inner dead centre, and under it on the way back.
  const CK = fig1.offSheet(() => fig1.along(upright, C, produceRod(fig1, machine, 'rod produced')));

  const read = (
    table: 'pressure' | 'crankEndPressure',
    letter: string,
    name: string,
    means: string,
  ) => {
    const label = `pressure at the ${name}`;
    const pressure = draw.lookUp(travel, { label, table, way: CK, from: 'stroke', to: 'pressure' });
    const point = draw.carry(letter, foot, axis, pressure);
    draw.means(point, solved(means), { from: foot, turn: 90, scale: 'pressure' });
    draw.trace(point, { name, colour: 'pink', dashed: table !== 'pressure' });
    return pressure;
  };
  const head = read('pressure', 'H', 'head end', 'head');
  const crankEnd = isDoubleActing
    ? read('crankEndPressure', 'J', 'crank end', 'crankEnd')
    : undefined;

  const square = (name: string, side: Length) => multiply(name, side, side);
  const area = square('piston’s area', draw.scale('bore', 'bore'));
  const forward = multiply('load on the head side', head, area);
  const rodArea = () => square('piston rod’s area', draw.scale('pistonRod', 'bore'));
  const annulus = () => subtract('area on the crank side', area, rodArea());
  const load = crankEnd
    ? subtract('net load', forward, multiply('load on the crank side', crankEnd, annulus()))
    : forward;
  const readings = crankEnd ? 'the pressures BH and BJ on its two sides' : 'the pressure BH';
  draw.say(
    `Arcs about C mark the dead centres. Carry the piston’s travel from the inner one to the indicator diagram, and read ${readings}. Square the bore by similar triangles (π/4 goes into the scale), and multiply, for the load on the piston.`,
  );
  return { load, CK };
}
