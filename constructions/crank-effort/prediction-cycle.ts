import {
  findRoot,
  integrate,
  mechanismSolver,
  oncePer,
  productRule,
  wrapped,
} from '../../src/api.ts';
import { SLIDER_CRANK } from '../slider-crank/prediction.ts';
import { type Effort, periodOf } from './parameters.ts';

type Pressure = Effort['pressure'];

/** Degrees. At a dead centre itself, the piston is on the stroke that starts there. */
const JUST_AFTER = 1e-10;

const timesPassed = (centre: number, angle: number) =>
  Math.floor((angle + JUST_AFTER - centre) / 360) + 1;

/** By the number of their pieces. */
const rulesFor = oncePer((_: Pressure) => new Map<number, ReturnType<typeof productRule>>());

/** The piston moves alike in every turn, so the turns of a pressure are added together, and integrated as one. */
function ruleOverOneTurn(curve: Pressure & { against: 'angle' }, pieces: number) {
  const inAllTurns = (angle: number) => {
    let sum = 0;
    for (let start = 0; start < curve.period; start += 360) sum += curve.at(start + angle);
    return sum;
  };
  return productRule(
    inAllTurns,
    360,
    Array.from(curve.corners, (angle) => wrapped(angle)),
    pieces,
  );
}

/** The dead centres, as the places where the piston stops, and ∮p·dV by quadrature. */
function solveCycle(engine: Effort) {
  const { bore, pistonRod, pressure, crankEndPressure, speed } = engine;
  const [solve, period] = [mechanismSolver(SLIDER_CRANK, engine), periodOf(engine)];
  const inward = (angle: number) => -solve(angle).at(1).velocity('B')[0];
  const [start, turn] = [findRoot(inward, -90, 90), findRoot(inward, 90, 270)];
  const [inner, outer] = [start, turn].map((angle) => solve(angle).position('B')[0]);
  const areas = [bore ** 2, pistonRod ** 2 - bore ** 2].map((square) => (square * Math.PI) / 4);

  /** The integral of a pressure over the piston's path, for one period of its own. */
  function loop(curve: Pressure): number {
    if (curve.least === curve.greatest) return 0;
    if (curve.against === 'travel') {
      const under = (stroke: number) =>
        integrate((travel) => curve.at(stroke, travel), [0, 1], curve.corners[stroke], 1);
      return (inner - outer) * curve.corners.reduce((sum, _, n) => sum + (-1) ** n * under(n), 0);
    }
    // A piece is 30° wide, or less if a short rod makes the piston's motion sharp.
    const sharpness = 2 / Math.acosh((engine.rod - Math.abs(engine.offset)) / engine.crank);
    const pieces = 12 * Math.min(16, Math.ceil(sharpness));
    const rule = rulesFor(curve).get(pieces) ?? ruleOverOneTurn(curve, pieces);
    rulesFor(curve).set(pieces, rule);
    return (rule(inward) * Math.PI) / 180;
  }
  let work: number | undefined;
  const findWork = () =>
    (work ??= [pressure, crankEndPressure].reduce(
      (sum, curve, side) => sum + (areas[side] * loop(curve) * period) / curve.period,
      0,
    ));
  const meanSlowness =
    speed.points === 1
      ? 1 / speed.greatest
      : integrate((angle) => 1 / speed.at(angle), [0, speed.period], speed.corners) / speed.period;

  function pressureAt(curve: Pressure, angle: number, travel: number): number {
    if (curve.against === 'angle') return curve.at(angle);
    const stroke = timesPassed(start, angle) + timesPassed(turn, angle) - 1;
    return curve.at(stroke, Math.min(1, Math.max(0, travel)));
  }
  return { solve, inner, outer, areas, findWork, meanSlowness, pressureAt };
}

export const cycleSolved = oncePer(solveCycle);
