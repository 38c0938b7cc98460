import {
  balancing,
  type Crank,
  oncePer,
  type Prediction,
  type Sizes,
  vectors,
} from '../../src/api.ts';
import { UNIT } from '../balancing/paper.ts';
import { predictFourCranks } from '../balancing/prediction-four-crank.ts';
import { corners, pins, type Points, polar } from '../balancing/prediction.ts';
import { EDGE, END_MASSES, inPolygon, TRIAL_MASS, type Unsymmetric } from './parameters.ts';

const { norm } = vectors;
const { closingMasses, forces, leastPartner, solveUnsymmetric, total } = balancing;

export const cranksOf = oncePer(({ beta, delta }: Unsymmetric) =>
  solveUnsymmetric(beta, delta, EDGE),
);

/** The same engine with M₁ + M₄ = 1, as the polygons have it. */
export const sharedOut = (cranks: readonly Crank[]): Crank[] =>
  cranks.map((crank) => ({ ...crank, mass: crank.mass / (cranks[0].mass + cranks[3].mass) }));

/** One end crank, with the masses on cranks 3 and 2 that leave no primary force. */
function trial(cranks: readonly Crank[], end: number): Crank[] {
  const [alone, third, second] = [cranks[end], cranks[2], cranks[1]];
  const masses = closingMasses(polar(TRIAL_MASS, alone.angle), third.angle, second.angle);
  return [alone, third, second].map((crank, n) => ({ ...crank, mass: [TRIAL_MASS, ...masses][n] }));
}

function predictTrials(cranks: readonly Crank[]): Record<string, Points> {
  const [first, second] = [trial(cranks, 0), trial(cranks, 3)];
  const polygons = (order: number) => ({
    ...corners(forces(first, order), 1, 'first trial'),
    ...corners(forces(second, order), 1, 'second trial'),
  });
  const [up, down] = [first, second].map((masses) => norm(total(forces(masses, 2))));
  return {
    primaryTrials: polygons(1),
    secondaryTrials: polygons(2),
    share: {
      'far end': [END_MASSES, 0],
      'first gap': [0, up],
      'second gap': [END_MASSES, -down],
      S: [END_MASSES * cranks[3].mass, 0],
    },
  };
}

/** The points of the macro that finds the least partner of `given`, on the side `hand` of the datum. */
function limitPoints(name: string, given: number, least: number, hand: number): Points {
  const cosine = polar(UNIT, least / 2)[0];
  return {
    [`${name}/secant`]: polar(cosine, (-hand * given) / 2),
    [`${name}/cosine`]: [cosine, 0],
    [`${name}/half`]: polar(UNIT, (hand * least) / 2),
    [`${name}/least`]: polar(UNIT, hand * least),
    [`${name}/most`]: polar(UNIT, hand * 120),
  };
}

export function predict(engine: Unsymmetric, sizes: Sizes): Prediction {
  const { beta, delta } = engine;
  const cranks = cranksOf(engine);
  const drawn = sharedOut(cranks);
  const [gamma1, gamma2] = [cranks[1].angle - cranks[2].angle, 360 - cranks[3].angle];
  const [leastBeta, leastDelta] = [leastPartner(delta), leastPartner(beta)];
  const E = polar(UNIT, (gamma1 - gamma2) / 2);
  const [cosine] = polar(UNIT, beta / 2);
  const angles: Points = {
    A: [UNIT, 0],
    B: polar(UNIT, beta),
    D: polar(UNIT, -delta),
    b: polar(UNIT, beta / 2),
    d: polar(UNIT, -delta / 2),
    F: [cosine, 0],
    G: polar(cosine, -delta / 2),
    H: [E[0] / 2, 0],
    K: [E[0], 0],
    E,
    'half radius': [UNIT / 2, 0],
    'half radius back': [-UNIT / 2, 0],
    ...limitPoints('range of β', delta, leastBeta, 1),
    ...limitPoints('range of δ', beta, leastDelta, -1),
  };
  const between = (cranks[1].angle + cranks[3].angle) / 2;
  const end = {
    ...pins(cranks, UNIT),
    opposite: polar(UNIT, 180 + beta / 2),
    between: polar(UNIT, between),
  };
  const { points, results } = predictFourCranks(cranks, sizes, (name) =>
    inPolygon(name).map((n) => drawn[n]),
  );
  return {
    points: { ...points, ...predictTrials(drawn), angles, end },
    results: { ...results, gamma1, gamma2, leastBeta, leastDelta },
  };
}
