/** The default engine in full, so that a drag of the rod changes nothing else. */
export const ENGINE = {
  crank: '9 in',
  rod: '36 in',
  centreOfMass: '12 in',
  gyration: '13.2 in',
  rodMass: '112 lb',
  speed: '240 rpm',
  angle: 51,
};

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** What a baseline is given: the same engine on the same scales, in divisions and degrees. */
export function givensOf({ engine, sizes, cycle }, angle) {
  return {
    angle,
    crank: engine.crank / sizes.length,
    rod: engine.rod / sizes.length,
    centreOfMass: engine.centreOfMass / sizes.length,
    gyration: engine.gyration / sizes.length,
    pinSpeed: (engine.crank * engine.speed.at(0)) / sizes.velocity,
    travelPerDegree: (engine.crank * RADIANS_PER_DEGREE) / sizes.travel,
    gap: cycle.gap,
    neighbour: engine.neighbour,
  };
}

/** N changes sides rather than leave the curve. */
export const shiftToN = ({ neighbour }, angle) =>
  angle + neighbour > 360 ? -neighbour : neighbour;

export const pinAt = ({ crank }, angle) => [
  crank * Math.cos(angle * RADIANS_PER_DEGREE),
  crank * Math.sin(angle * RADIANS_PER_DEGREE),
];
