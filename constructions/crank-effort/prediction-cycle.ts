import { findRoot, integrate, mechanismSolver, productRule, wrapped } from '../../src/api.ts';
import { SLIDER_CRANK } from '../slider-crank/prediction.ts';
import { type Effort, periodOf } from './parameters.ts';

type Pressure = Effort['pressure'];

/** Degrees. At a dead centre itself, the piston is on the stroke that starts there. */
const JUST_AFTER = 1e-10;

const rules = new WeakMap<Pressure, ReturnType<typeof productRule>>();
const cycles = new WeakMap<Effort, ReturnType<typeof solveCycle>>();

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
    const corners = Array.from(curve.corners, (angle) => wrapped(angle, curve.period));
    const rule =
      rules.get(curve) ??
      productRule((angle) => curve.at(angle), curve.period, corners, curve.period / 2);
    rules.set(curve, rule);
    return (rule(inward) * Math.PI) / 180;
  }
  const work = [pressure, crankEndPressure].reduce(
    (sum, curve, side) => sum + (areas[side] * loop(curve) * period) / curve.period,
    0,
  );
  const meanSlowness =
    speed.points === 1
      ? 1 / speed.greatest
      : integrate((angle) => 1 / speed.at(angle), [0, speed.period], speed.corners) / speed.period;

  function pressureAt(curve: Pressure, angle: number, travel: number): number {
    if (curve.against === 'angle') return curve.at(angle);
    const passed = (centre: number) => Math.floor((angle + JUST_AFTER - centre) / 360) + 1;
    return curve.at(passed(start) + passed(turn) - 1, Math.min(1, Math.max(0, travel)));
  }
  return { solve, inner, outer, areas, work, meanSlowness, pressureAt };
}

export function cycleSolved(engine: Effort): ReturnType<typeof solveCycle> {
  const cycle = cycles.get(engine) ?? solveCycle(engine);
  cycles.set(engine, cycle);
  return cycle;
}
