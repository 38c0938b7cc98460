import { defineConstruction } from '../../src/api.ts';
import { SLIDER_CRANK } from '../slider-crank/prediction.ts';
import { PRESETS } from '../slider-crank/presets.ts';
import { speedCycle } from '../slider-crank/sheet.ts';
import { PARAMETERS, referenceSpeed, validate, variantOf } from './parameters.ts';
import { predict } from './prediction.ts';
import { BASE_SHRINK, PISTON_CURVES, pistonScales } from './sheet.ts';
import { drawKlein } from './steps.ts';

export const klein = defineConstruction({
  name: 'klein',
  title: 'Klein’s construction',
  summary:
    'Velocity and acceleration of the piston, the rod and G, from two circles and their common chord.',
  notes: [
    'The piston’s velocity and acceleration are positive toward the crankshaft. φ is the rod’s slope to the stroke: l·sin φ = r·sin θ − e.',
  ],
  question: 'How fast do the parts move?',
  opening: {
    sentence:
      'Two circles and their common chord give the piston’s velocity and acceleration, from which its inertia force follows.',
    answer: ['pistonVelocity', 'pistonAcceleration'],
    picture: ['mechanism'],
  },
  parameters: PARAMETERS,
  presets: PRESETS,
  validate,
  cycle: (engine) => speedCycle(engine),
  scales(engine, round) {
    const scales = pistonScales(engine, round, referenceSpeed(engine));
    const [velocity, acceleration] = [scales.velocity.size, scales.acceleration.size];
    return {
      ...scales,
      subnormal: {
        dimension: 'acceleration',
        size: acceleration / BASE_SHRINK,
        label: 'Subnormal of VV',
      },
      turning: {
        dimension: 'angularVelocity',
        size: velocity / engine.rod,
        label: 'Angular velocity',
      },
      speeding: {
        dimension: 'angularAcceleration',
        size: acceleration / engine.rod,
        label: 'Angular acceleration',
      },
    };
  },
  figures: {
    mechanism: {
      title: 'Klein’s figure',
      scales: {
        length: 'lengths',
        velocity: 'velocities',
        acceleration: 'accelerations',
        turning: 'dφ/dt',
        speeding: 'd²φ/dt²',
      },
      frame: (engine, { length }) => {
        // The two circles matter only near their chord, and the cylinder not at all.
        const half = (1.75 * engine.crank + Math.abs(engine.offset)) / length;
        return {
          right: (engine.rod + 1.12 * engine.crank) / length,
          ...(variantOf(engine).isSpeeding
            ? {}
            : { top: half, bottom: -half, left: (-1.45 * engine.crank) / length }),
        };
      },
    },
    curves: PISTON_CURVES,
  },
  variant: variantOf,
  draw: drawKlein,
  mechanism: SLIDER_CRANK,
  predict,
});
