/** Sizes on the paper, in divisions, that the steps and the predictions share. */
export const THROW = 0.42;
export const CYLINDER_HEAD = 4.7 * THROW;
export const UNDER_SHAFT = -0.85;
export const DOUBLED_RADIUS = 1.1;
export const PLANE_HEIGHT = 2;
/** The shortest closing side that has a direction. */
export const SHORTEST_SIDE = 1e-5;

/** An engine's angles are taken from the upright. */
export const UPRIGHT = 90;

/** The two kinds of shaking, and the figures and scales of their curves. */
export const KINDS = ['Force', 'Couple'] as const;
export const CURVES = { Force: 'forceCurves', Couple: 'coupleCurves' } as const;
export type Kind = (typeof KINDS)[number];

export const POLYGONS = {
  primaryForce: { title: 'Primary force', symbol: 'F₁', order: 1, isCouple: false },
  secondaryForce: { title: 'Secondary force', symbol: 'F₂', order: 2, isCouple: false },
  primaryCouple: { title: 'Primary couple', symbol: 'C₁', order: 1, isCouple: true },
  secondaryCouple: { title: 'Secondary couple', symbol: 'C₂', order: 2, isCouple: true },
} as const;

export type PolygonName = keyof typeof POLYGONS;

/** One of something for each of the four polygons, by the polygon's name. */
export const forEachPolygon = <T>(make: (name: PolygonName) => T) =>
  Object.fromEntries(
    (Object.keys(POLYGONS) as PolygonName[]).map((name) => [name, make(name)]),
  ) as Record<PolygonName, T>;

/** Dalby's cranks as they come round the shaft, 4, 1, 3, 2, or doubled. Sides in that order do not cross. */
export const roundTheShaft = (name: PolygonName): number[] =>
  POLYGONS[name].order === 1 ? [3, 0, 2, 1] : [0, 1, 2, 3];

/** The span of the cylinders in Dalby's engines, and the length that stands for 1. */
export const SPAN = 4.5;
export const UNIT = 1.6;

/** The pole distance that turns a mass times an arm into a couple. */
export const COUPLE_POLE = { pole: 'couple', from: ['mass', 'length'] } as const;

/** Captions that both of Dalby's engines have. */
export const DOUBLING =
  'A secondary force acts as if its crank turned twice as fast. Double each crank’s angle.';
export const COUPLE_LEFT =
  'The same couples along the doubled cranks do not close. The dashed side C₂ is the secondary couple that is left.';
