import { defineConstruction, type Figure } from '../../src/api.ts';
import { planesOf, rangeAbout, sideFrame, square } from '../balancing/frames.ts';
import { tidy } from '../balancing/four-crank.ts';
import { CURVES, KINDS, POLYGONS } from '../balancing/paper.ts';
import { STEADY_NOTE, validateRod } from '../balancing/parameters.ts';
import { shakingScales } from '../balancing/scales.ts';
import {
  hasCouples,
  HEADROOM,
  PARAMETERS,
  polygonOf,
  SETS,
  STAR_RADIUS,
  symbolFor,
  type Vee,
} from './parameters.ts';
import { farthestOf, harmonicsOf, predict } from './prediction.ts';
import { PRESETS } from './presets.ts';
import { drawVee } from './steps.ts';

const figures: Record<string, Figure<Vee>> = {};
for (const set of SETS)
  figures[`${set.name}Cranks`] = {
    title: `${set.title} cranks`,
    emphasis: 0.8,
    frame: () => square(STAR_RADIUS + 0.1),
  };
for (const kind of KINDS) {
  const noun = kind.toLowerCase();
  for (const set of SETS) {
    const scales = { [set.order + kind]: symbolFor(set.symbol, kind) };
    figures[polygonOf(set, kind)] = { title: `${set.title} ${noun}`, scales, fills: true };
  }
  figures[CURVES[kind]] = {
    title: `Ellipses of ${noun}`,
    emphasis: 1.25,
    scales: { [CURVES[kind]]: symbolFor('F', kind) },
    frame: (engine, sizes) =>
      square(Math.max(0.6, farthestOf(engine, kind) / sizes[`${CURVES[kind]}Sides`]) + 0.1),
    graph: { across: CURVES[kind], up: { [CURVES[kind]]: 'ink' } },
  };
}

export const balanceVee = defineConstruction({
  name: 'balance-vee',
  title: 'The balance of a V or radial engine',
  summary:
    'Direct and reverse cranks for V, W, flat and radial engines, with the ellipse of force and the counterweight.',
  notes: [
    'The masses are the reciprocating ones. A bank, and the shaft’s angle θ, run anticlockwise from the upright. Each side stands for half its mass. The secondaries carry the factor r/l, and higher orders are left out.',
    'Every rod is taken to work on the crank pin itself, and not on a master rod. The ellipses show the engine without its counterweight.',
    STEADY_NOTE,
  ],
  question: 'Will it shake?',
  opening: {
    engine: { angle: 50 },
    sentence:
      'Each piston shakes the frame as two half masses would that turn opposite ways. Their polygons show what is left.',
    answer: KINDS.flatMap((kind) => SETS.map((set) => polygonOf(set, kind))),
    picture: ['end', CURVES.Force],
  },
  parameters: PARAMETERS,
  presets: PRESETS,
  validate: validateRod,
  tableAngles: [0],
  scales(engine, round) {
    const all = shakingScales(engine, round, {
      cranks: engine.cylinders,
      polygons(name) {
        const { order, isCouple } = POLYGONS[name];
        return [order, -order].map((turns) =>
          harmonicsOf(engine, isCouple ? 'Couple' : 'Force', turns),
        );
      },
      share: 0.5,
      rise: 2.2,
    });
    return {
      ...all,
      engine: { ...round('length', (engine.crank + engine.rod) / 2.3), label: 'End view' },
      counterweight: { dimension: 'mass', size: all.primaryForceSides.size / 2 },
    };
  },
  figures: {
    end: {
      title: 'End view',
      scales: { engine: 'lengths' },
      // There is room to drag a cylinder down to the level.
      frame({ crank, rod }, sizes) {
        const reach = (crank + rod) / sizes.engine + HEADROOM;
        return { left: -reach, right: reach, top: reach };
      },
    },
    side: {
      title: 'Planes of the cylinders',
      scales: { length: 'along the shaft' },
      frame: ({ cylinders, referencePlane }, sizes) =>
        sideFrame(planesOf(cylinders, referencePlane), sizes, 4),
    },
    ...figures,
  },
  layout: [
    [
      ['end', 'side', CURVES.Force, CURVES.Couple],
      ...SETS.map((set) => [`${set.name}Cranks`, ...KINDS.map((kind) => polygonOf(set, kind))]),
    ],
  ],
  variant: (engine) => ({ count: engine.cylinders.length, hasCouples: hasCouples(engine) }),
  draw: drawVee,
  predict,
  opensIn: {
    construction: 'balance-weights',
    label: 'Find two weights for the direct primary force and couple',
    engine({ cylinders, crank }) {
      const [first, last] = rangeAbout(
        cylinders.map(({ position }) => position),
        0,
        crank,
      );
      const metres = (length: number) => `${tidy(length)} m`;
      const radius = metres(crank);
      return {
        masses: cylinders.map(({ mass, angle, position }) => ({
          mass: `${tidy(mass / 2)} kg`,
          radius,
          angle,
          position: metres(position),
        })),
        planes: [first, last].map((position) => ({ position: metres(position), radius })),
      };
    },
  },
});
