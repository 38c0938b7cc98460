import { balancing, type Prediction, type Sizes, type Vector, vectors } from '../../src/api.ts';
import { corners, numbered, type Points, polar } from '../balancing/prediction.ts';
import { PLANE_HEIGHT, PLANE_LETTERS, type Rotor, SHORTEST_SIDE } from './parameters.ts';

const { bearing, norm, plus } = vectors;
const { couples, forces, solveWeights } = balancing;

/** The sides of the two polygons, with distances taken from plane A toward plane B, and the weights' m·r. */
export function solveRotor({ masses, planes }: Rotor) {
  const [first, second] = planes.map(({ position }) => position);
  const cranks = masses.map(({ mass, radius, angle, position }) => ({
    mass: mass * radius,
    angle,
    position: (position - first) * Math.sign(second - first),
  }));
  const apart = Math.abs(second - first);
  const weights = solveWeights(cranks, [0, apart]);
  return {
    cranks,
    apart,
    weights,
    forceSides: forces(cranks, 1),
    coupleSides: couples(cranks, 1, 0),
  };
}

export function predict(rotor: Rotor, sizes: Sizes): Prediction {
  const { cranks, apart, weights, forceSides, coupleSides } = solveRotor(rotor);
  const [end, side]: Points[] = [{}, {}];
  const place = (name: string | number, radius: number, angle: number, position: number) => {
    const at = polar(radius / sizes.radius, angle);
    end[`mass ${name}`] = at;
    side[`foot ${name}`] = [position / sizes.length, 0];
    side[`mass ${name}`] = [position / sizes.length, at[1]];
  };
  rotor.masses.forEach(({ radius, angle, position }, n) => place(n + 1, radius, angle, position));

  // A weight too small to have a direction is left out, and plane A makes up for plane B's.
  const none: Vector = [0, 0];
  const hasSecond = (norm(weights[1]) * apart) / sizes.couple > SHORTEST_SIDE;
  const first = hasSecond ? weights[0] : plus(weights[0], weights[1]);
  const fitted = [
    norm(first) / sizes.moment > SHORTEST_SIDE ? first : none,
    hasSecond ? weights[1] : none,
  ];
  const results: Record<string, number> = {
    ...numbered(
      'moment',
      cranks.map(({ mass }) => mass),
    ),
    ...numbered(
      'couple',
      cranks.map(({ mass, position }) => mass * position),
    ),
    coupleB: norm(fitted[1]) * apart,
  };
  rotor.planes.forEach(({ radius, position }, n) => {
    const letter = PLANE_LETTERS[n];
    place(letter, radius, bearing(fitted[n]), position);
    side[`over ${letter}`] = [position / sizes.length, PLANE_HEIGHT];
    side[`under ${letter}`] = [position / sizes.length, -PLANE_HEIGHT];
    results[`mass${n + 1}`] = norm(fitted[n]) / radius;
    results[`angle${n + 1}`] = bearing(fitted[n]);
    results[`moment${letter}`] = norm(fitted[n]);
  });
  const couple = corners(coupleSides, sizes.couple);
  return {
    points: { end, side, couple, force: corners([...forceSides, fitted[1]], sizes.moment) },
    results,
  };
}
