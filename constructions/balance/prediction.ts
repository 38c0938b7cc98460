import { balancing, type Prediction, type Sizes, vectors } from '../../src/api.ts';
import { CURVES, KINDS, POLYGONS, UPRIGHT } from '../balancing/paper.ts';
import {
  corners,
  doubledPins,
  numbered,
  pins,
  type Points,
  polar,
  sidesOf,
  sideView,
} from '../balancing/prediction.ts';
import { CRANK_RADIUS, HANDLE_RADIUS, type InLine } from './parameters.ts';

const { norm, times, turned } = vectors;
const { total } = balancing;

export function predict(engine: InLine, sizes: Sizes, angle: number): Prediction {
  const { crank, rod, speed, referencePlane } = engine;
  const cranks = engine.cranks.map((each) => ({ ...each, angle: (each.angle % 360) + angle }));
  const points: Record<string, Points> = {
    end: {
      ...pins(cranks, CRANK_RADIUS, 1, UPRIGHT),
      handle: polar(HANDLE_RADIUS, UPRIGHT + angle),
    },
    doubled: doubledPins(cranks, UPRIGHT),
    side: sideView(cranks, referencePlane, sizes, UPRIGHT),
  };
  const results: Record<string, number> = {
    ...numbered(
      'moment',
      cranks.map(({ mass }) => mass * crank),
    ),
    ...numbered(
      'couple',
      cranks.map(({ mass, position }) => mass * crank * (position - referencePlane)),
    ),
  };

  for (const kind of KINDS) {
    const [primary, secondary] = ([`primary${kind}`, `secondary${kind}`] as const).map((name) => {
      const share = (crank / rod) ** (POLYGONS[name].order - 1);
      const sides = sidesOf(name, cranks, referencePlane).map((side) => times(side, share));
      const [sum, size] = [total(sides), sizes[`${name}Sides`]];
      const acceleration = speed.greatest ** 2 * crank;
      points[name] = { ...corners(sides.map(turned), size), shake: [0, sum[0] / size] };
      results[name] = acceleration * norm(sum);
      return { value: acceleration * sum[0], height: sum[0] / sizes[`${CURVES[kind]}Sides`] };
    });
    const x = angle / sizes.turn;
    points[CURVES[kind]] = {
      foot: [x, 0],
      primary: [x, primary.height],
      secondary: [x, secondary.height],
      total: [x, primary.height + secondary.height],
    };
    results[`shaking${kind}`] = primary.value + secondary.value;
  }
  return { points, results };
}
