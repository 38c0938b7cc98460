import { expect, it } from 'vitest';
import * as library from '../../src/index.ts';

// A name that has been released never leaves this list.
const NAMES = `
  InputError STANDARD_GRAVITY accelerationOf angularAccelerationOf angularVelocityOf atUnitSpeed
  balancing bisectAngle carlyleRoot checkDrawing closeChord constructions copyAngle
  defineConstruction dropPerpendicular evaluate findRoot formatNumber fourthProportional
  instantCentreOf integrate markWork meanProportional mechanismSolver midpoint multiply newton
  oncePer pencil positionOf productRule projectLength quoted radialPartOf readPressure readSpeed
  readTorque reckoner register replayPlan rightTriangle savePlan seededEngine sizeOf solveForces
  solved suggestion sweep toCsv toScale toSvg toTikz vectorPolygon vectors velocityOf verify
  wrapped`;

it('exports the recorded names', () => {
  expect(Object.keys(library).sort()).toEqual(NAMES.trim().split(/\s+/));
});
