import { type Draw, dropPerpendicular, type Length, type Point, reckoner } from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import { CURVES, type Kind } from '../balancing/paper.ts';
import { rescale } from '../balancing/steps-polygons.ts';
import { type Axes, startFigure } from '../balancing/steps-views.ts';
import { type CrankSet, ORDERS, symbolFor, type Vee } from './parameters.ts';

/** The polygon of one set of cranks. The four come in the order of `SETS`. */
export interface Closed {
  set: CrankSet;
  paper: Axes<Vee>;
  end: Point;
  gap: Length;
}

/** The sum and the difference of the direct and the reverse force of each order. */
export function measureHalfAxes(forces: readonly Closed[]): void {
  ORDERS.forEach((order, n) => {
    const [{ paper, gap: direct, set: one }, { gap: reverse, set: other }] = forces.slice(2 * n);
    const { draw } = paper;
    const { add, subtract } = reckoner(draw, paper);
    const greatest = add(`greatest ${order} force`, direct, reverse);
    const least = draw.either(
      draw.longer(direct, reverse),
      () => subtract('excess of the direct force', direct, reverse),
      () => subtract('excess of the reverse force', reverse, direct),
    );
    const [measure, scale] = [measurer(draw), `${order}Force`];
    measure(
      `${order}Greatest`,
      greatest,
      `${one.symbol} + ${other.symbol}`,
      `Greatest ${order} force`,
      scale,
    );
    measure(
      `${order}Least`,
      least,
      `|${one.symbol} − ${other.symbol}|`,
      `Least ${order} force`,
      scale,
    );
  });
}

/** A polygon's sum to the scale of the ellipses. It goes as a run and a rise, since one that closes has no direction. */
function resolve({ set, paper, end }: Closed, kind: Kind): Length[] {
  const { draw, foot, base, axis } = paper;
  const shake = draw.offSheet(() => dropPerpendicular(draw, 'shake', end, axis));
  const parts = { run: draw.along(base, shake, end), rise: draw.along(axis, foot, shake) };
  return Object.entries(parts).map(([part, length]) =>
    rescale(
      paper,
      `the ${part} of ${symbolFor(set.symbol, kind)}`,
      length,
      `${set.order}${kind}Sides`,
      `${CURVES[kind]}Sides`,
    ),
  );
}

const COLOURS = { primary: 'blue', secondary: 'red' } as const;

export function traceEllipses(sheet: Draw<Vee>, kind: Kind, polygons: readonly Closed[]): void {
  const paper = startFigure(sheet, CURVES[kind]);
  const { draw, foot, base, axis } = paper;
  const layOff = (name: string, from: Point, [run, rise]: Length[]) => {
    const [level, upright] = draw.offSheet(() => {
      const corner = draw.carry(`level with ${name}`, from, draw.parallel(base, from), run);
      return [corner, draw.parallel(axis, corner)] as const;
    });
    return draw.carry(name, level, upright, rise);
  };
  const [primary, secondary] = ORDERS.map((order, n) => {
    const colour = COLOURS[order];
    const tip = polygons.slice(2 * n, 2 * n + 2).reduce((from, polygon) => {
      const to = layOff(polygon.set.name, from, resolve(polygon, kind));
      draw.mark('arrow', [from, to], {
        label: symbolFor(polygon.set.symbol, kind),
        colour,
        minor: true,
      });
      return to;
    }, foot);
    draw.trace(tip, { name: order, colour, dashed: true });
    return tip;
  });
  const corner = draw.offSheet(() => dropPerpendicular(draw, 'under secondary', secondary, base));
  const total = layOff('total', primary, [
    draw.along(base, foot, corner),
    draw.along(axis, corner, secondary),
  ]);
  const label = symbolFor('F', kind);
  draw.trace(total, { name: 'total' });
  draw.mark('thin', [primary, total], { colour: COLOURS.secondary });
  draw.mark('arrow', [foot, total], { label });
  const size = draw.span(foot, total);
  measurer(draw)(
    `resultant${kind}`,
    size,
    label,
    `Shaking ${kind.toLowerCase()} at this angle`,
    CURVES[kind],
  );
  draw.mark('reading', [size]);
}
