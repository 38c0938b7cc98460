import { balancing, type Prediction, type Sizes, type Vector, vectors } from '../../src/api.ts';
import { predict as predictWeights, solveRotor } from '../balance-weights/prediction.ts';
import { corners, numbered, pins, type Points, polar } from '../balancing/prediction.ts';
import { HANDLE_RADIUS, type PartlyBalanced, rotorOf, WHOLE } from './parameters.ts';

const { norm, times } = vectors;
const { couples, forces, total } = balancing;

const middleOf = ({ planes }: PartlyBalanced) =>
  planes.reduce((sum, { position }) => sum + position, 0) / planes.length;

/** The sides of the three polygons of what is left, as m or m·z. */
export function sidesLeft(engine: PartlyBalanced, shaft = 0) {
  const {
    fraction,
    planes: [A, B],
  } = engine;
  const cranks = engine.cranks.map((each) => ({ ...each, angle: (each.angle % 360) + shaft }));
  const share = (sides: Vector[], of: number) => sides.map((side) => times(side, of));
  return {
    hammer: B
      ? share(couples(cranks, 1, B.position), fraction / (A.position - B.position))
      : share(forces(cranks, 1), fraction),
    tractive: share(forces(cranks, 1), 1 - fraction),
    // A single weight balances no couple, so the whole of each mass sways.
    swaying: couples(
      cranks.map((each) => ({
        ...each,
        mass: B ? (1 - fraction) * each.mass : each.mass + engine.revolvingMass,
      })),
      1,
      middleOf(engine),
    ),
    balanced: share(forces(cranks, 1), fraction),
  };
}

/** The force of all that moves, weights included, and its couple along the stroke. Both are over ω². */
function shaking(engine: PartlyBalanced, shaft: number) {
  const { cranks, crank, revolvingMass, planes } = engine;
  const { weights } = solveRotor(rotorOf(engine, shaft));
  const loads = [
    ...cranks.map(({ mass, angle, position }) => {
      const [along, across] = polar(crank, (angle % 360) + shaft);
      return { force: [(revolvingMass + mass) * along, revolvingMass * across] as const, position };
    }),
    ...planes.map(({ position }, n) => ({ force: weights[n], position })),
  ];
  const couple = loads.reduce(
    (sum, { force, position }) => sum + force[0] * (position - middleOf(engine)),
    0,
  );
  return { force: total(loads.map(({ force }) => force)), couple };
}

function shareFigure({ cranks, revolvingMass, fraction }: PartlyBalanced, size: number): Points {
  const at = (x: number, share: number) =>
    cranks.map(({ mass }): Vector => [x, (share * mass) / size]);
  return {
    whole: [WHOLE, 0],
    fraction: [fraction * WHOLE, 0],
    revolving: [fraction * WHOLE, -revolvingMass / size],
    ...numbered('mass ', at(WHOLE, 1)),
    ...numbered('share ', at(fraction * WHOLE, fraction)),
    ...numbered('level ', at(WHOLE, fraction)),
  };
}

export function predict(engine: PartlyBalanced, sizes: Sizes, shaft: number): Prediction {
  const { crank, speed } = engine;
  const rotor = rotorOf(engine, shaft);
  const { points, results } = predictWeights(rotor, sizes, shaft);
  const sides = sidesLeft(engine, shaft);
  const [now, later] = [shaking(engine, shaft), shaking(engine, shaft + 90)];
  const onPath = (force: Vector) => times(force, 1 / (crank * sizes.residualSides));
  const [along] = onPath(now.force);

  Object.assign(points.end, pins(rotor.masses, crank / sizes.radius), {
    handle: polar(HANDLE_RADIUS, shaft),
  });
  points.side.middle = [middleOf(engine) / sizes.length, 0];
  points.share = shareFigure(engine, sizes.mass);
  for (const name of ['hammer', 'tractive', 'swaying'] as const)
    points[name] = corners(sides[name], sizes[`${name}Sides`]);
  points.tractive.shake = [now.force[0] / (crank * sizes.tractiveSides), 0];
  const lifts = Object.values(corners(sides.balanced, sizes.residualSides));
  points.residual = {
    along: [along, 0],
    ...numbered(
      'lift ',
      lifts.map(([, lift]): Vector => [along, -lift]),
    ),
    [`lift ${lifts.length}`]: onPath(now.force),
  };

  const squared = speed.greatest ** 2;
  const [reciprocatingShare] = solveRotor(rotorOf({ ...engine, revolvingMass: 0 })).weights;
  return {
    points,
    results: {
      ...results,
      ...numbered(
        'balanced',
        rotor.masses.map(({ mass }) => mass),
      ),
      hammerBlow: squared * norm(reciprocatingShare),
      tractiveVariation: squared * Math.hypot(now.force[0], later.force[0]),
      swayingCouple: squared * Math.hypot(now.couple, later.couple),
      residualForce: squared * norm(now.force),
    },
  };
}
