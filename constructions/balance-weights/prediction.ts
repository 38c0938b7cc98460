import { balancing, type Sizes, type Vector, vectors, wrapped } from '../../src/api.ts';
import { SHORTEST_SIDE } from '../balancing/paper.ts';
import { corners, placeBody, type Points } from '../balancing/prediction.ts';
import { PLANE_LETTERS, type Rotor } from './parameters.ts';

const { bearing, norm, plus } = vectors;
const { couples, forces, solveWeights } = balancing;

/** The sides of the two polygons, with distances taken from plane A toward plane B, and the weights' m·r. */
export function solveRotor({ masses, planes: [A, B] }: Rotor) {
  // With no plane B the couple is let be, as if every mass were in plane A.
  const [apart, way] = B
    ? [Math.abs(B.position - A.position), Math.sign(B.position - A.position)]
    : [1, 0];
  const cranks = masses.map(({ mass, radius, angle, position }) => ({
    mass: mass * radius,
    angle,
    position: (position - A.position) * way,
  }));
  const weights = solveWeights(cranks, [0, apart]);
  return {
    cranks,
    apart,
    weights,
    forceSides: forces(cranks, 1),
    coupleSides: couples(cranks, 1, 0),
  };
}

/** The weights' angles are taken from `datum`. */
export function predict(rotor: Rotor, sizes: Sizes, datum = 0) {
  const { cranks, apart, weights, forceSides, coupleSides } = solveRotor(rotor);
  // A weight too small to have a direction is left out, and plane A makes up for plane B's.
  const none: Vector = [0, 0];
  const hasSecond = (norm(weights[1]) * apart) / sizes.couple > SHORTEST_SIDE;
  const first = hasSecond ? weights[0] : plus(weights[0], weights[1]);
  const fitted = [
    norm(first) / sizes.moment > SHORTEST_SIDE ? first : none,
    hasSecond ? weights[1] : none,
  ];

  const points: Record<string, Points> = {
    end: {},
    side: {},
    couple: corners(coupleSides, sizes.couple),
    force: corners([...forceSides, fitted[1]], sizes.moment),
  };
  const results: Record<string, number> = { coupleB: norm(fitted[1]) * apart };
  cranks.forEach(({ mass, position }, n) => {
    placeBody(points, n + 1, rotor.masses[n], sizes);
    results[`moment${n + 1}`] = mass;
    results[`couple${n + 1}`] = mass * position;
  });
  rotor.planes.forEach((plane, n) => {
    const angle = fitted[n] === none ? datum : bearing(fitted[n]);
    placeBody(points, PLANE_LETTERS[n], { ...plane, angle }, sizes);
    results[`mass${n + 1}`] = norm(fitted[n]) / plane.radius;
    results[`angle${n + 1}`] = wrapped(angle - datum);
    results[`moment${PLANE_LETTERS[n]}`] = norm(fitted[n]);
  });
  return { points, results };
}
