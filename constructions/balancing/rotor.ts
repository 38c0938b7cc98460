// The scales, figures and table of the sheets that balance revolving masses.

import type {
  Figure,
  Measured,
  RoundScale,
  Scale,
  Show,
  Vector,
  WorkingTable,
} from '../../src/api.ts';
import { extentOf, rangeAbout, square } from './frames.ts';
import { PLANE_HEIGHT } from './paper.ts';
import type { Body } from './parameters.ts';

interface Drawn {
  /** By name. A weight's mass is yet to be found. */
  bodies: Record<string, Omit<Body, 'angle' | 'mass'> & { mass?: number }>;
  forceSides: readonly Vector[];
  coupleSides: readonly Vector[];
  /** The couple polygon's scale allows at least for this m·r·z, so that mere rounding does not fill it. */
  leastCouple: number;
}

/** `size` is the width of the polygons, in divisions. */
export function rotorScales(
  { bodies, forceSides, coupleSides, leastCouple }: Drawn,
  round: RoundScale,
  size = 3.6,
): Record<string, Scale> {
  const all = Object.values(bodies);
  const [first, last] = rangeAbout(all.map(({ position }) => position));
  const widest = Math.max(...all.map(({ radius }) => radius));
  const moment = round('massMoment', extentOf(forceSides) / size);
  const scales: Record<string, Scale> = {
    // Planes that differ only by rounding are one plane.
    length: round('length', (last - first > 1e-9 * Math.abs(last) ? last - first : 4 * widest) / 7),
    radius: round('length', widest / 1.5),
    moment,
    couple: round('massCouple', Math.max(leastCouple, extentOf(coupleSides)) / size),
  };
  // On scales common to all, a heavy body near the axis would flatten the triangle that gives a light one's m·r.
  for (const [name, { mass, radius }] of Object.entries(bodies)) {
    const own = round('length', radius || (mass ? moment.size / mass : widest));
    scales[`radius ${name}`] = own;
    scales[`mass ${name}`] = round('mass', moment.size / own.size);
  }
  return scales;
}

export const rotorFigures = <E>(
  positionsOf: (engine: E) => number[],
  coupleTitle: string,
): Record<string, Figure<E>> => ({
  end: { title: 'End view', scales: { radius: 'radii' }, frame: () => square(PLANE_HEIGHT + 0.1) },
  side: {
    title: 'Side view',
    scales: { length: 'along the shaft', radius: 'across it' },
    frame(engine, { length }) {
      const places = positionsOf(engine).map((position) => position / length);
      const [first, last] = rangeAbout(places);
      const [left, right] = rangeAbout(places, last - first > 1 ? 9.4 : 3, 0.6);
      return { ...square(PLANE_HEIGHT + 0.1), left, right };
    },
  },
  couple: { title: coupleTitle, scales: { couple: 'm·r·z' } },
  force: { title: 'Force polygon', scales: { moment: 'm·r' } },
});

/** The bodies in their order along the shaft. With a `reference` plane it has couples, with z counted its `way`. */
export function tableOfPlanes(
  bodies: readonly (Body & { name: string; colour?: number })[],
  measured: Measured,
  show: Show,
  reference?: { name: string; position: number; way: number },
): WorkingTable[] {
  const rows = bodies
    .toSorted((one, other) => one.position - other.position)
    .map(({ name, mass, radius, angle, position, colour }) => ({
      colour,
      cells: [
        name === reference?.name ? `${name} (reference)` : name,
        show(mass, 'mass'),
        show(radius, 'length'),
        show(angle, 'angle'),
        show(measured[`moment${name}`], 'massMoment'),
        ...(reference
          ? [
              show((position - reference.position) * reference.way, 'length'),
              show(measured[`couple${name}`] ?? 0, 'massCouple'),
            ]
          : []),
      ],
    }));
  const columns = ['Plane', 'Mass m', 'Radius r', 'Angle', 'Force m·r'];
  if (reference) columns.push('Distance z', 'Couple m·r·z');
  return [{ title: 'Table of planes', columns, rows }];
}
