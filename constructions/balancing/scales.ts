import {
  balancing,
  type Crank,
  type RoundScale,
  type Scale,
  type Vector,
  vectors,
} from '../../src/api.ts';
import { planesOf, rangeAbout } from './frames.ts';
import { CURVES, type Kind, KINDS, type PolygonName } from './paper.ts';
import type { Reciprocating } from './parameters.ts';
import { corners } from './prediction.ts';

const { norm } = vectors;

/** In divisions: how far a polygon that turns with the shaft reaches from its start. */
const REACH = 1.4;

/** How far a polygon with these sides reaches from its start, or its longest side if that is more. */
export const reachOf = (sides: readonly Vector[]): number =>
  Math.max(...[...sides, ...Object.values(corners(sides, 1))].map(norm));

/**
 * Sides are drawn as m or m·z, on the scale `nameSides`, and read as forces or couples on the scale
 * `name`, in which the `acceleration` ω²r lives. The first is near `wanted`, and the second is round.
 */
export function readAs(
  kind: Kind,
  [name, label]: [name: string, label: string],
  wanted: number,
  acceleration: number,
  round: RoundScale,
): Record<string, Scale> {
  const dimension = kind === 'Force' ? 'force' : 'torque';
  const size =
    acceleration > 0 ? round(dimension, wanted * acceleration).size / acceleration : wanted;
  return {
    [name]: { dimension, size: size * acceleration, label },
    [`${name}Sides`]:
      kind === 'Force'
        ? { dimension: 'mass', size, label: `${label}, as m` }
        : { dimension: 'massMoment', size, label: `${label}, as m·z` },
  };
}

interface Shaking {
  cranks: readonly Crank[];
  /** The sides of each polygon that is drawn to this scale, without r/l. */
  polygons: (name: PolygonName) => Vector[][];
  /** The share of each mass that a side stands for. */
  share: number;
  /** In divisions: how far the curves go. */
  rise: number;
}

/** Each polygon has its own scale. A secondary's follows from its primary's, and from those of the crank and the rod. */
export function shakingScales(
  { crank, rod, speed, referencePlane }: Reciprocating,
  round: RoundScale,
  { cranks, polygons, share, rise }: Shaking,
): Record<string, Scale> {
  const [first, last] = rangeAbout(planesOf(cranks, referencePlane));
  const length = round('length', Math.max(last - first, crank) / Math.min(7, 1.5 * cranks.length));
  const heaviest = Math.max(...cranks.map(({ mass }) => mass)) || 1;
  const all: Record<string, Scale> = {
    length,
    mass: { dimension: 'mass', size: heaviest },
    crank: { dimension: 'length', size: crank },
  };
  const gapOf = (name: PolygonName) =>
    polygons(name).reduce((sum, sides) => sum + norm(balancing.total(sides)), 0);

  for (const kind of KINDS) {
    const noun = kind.toLowerCase();
    const add = (name: string, order: string, wanted: number) =>
      Object.assign(
        all,
        readAs(
          kind,
          [name, `${order} ${noun}`],
          wanted,
          share * speed.greatest ** 2 * crank,
          round,
        ),
      )[`${name}Sides`].size;
    const [primary, secondary] = [`primary${kind}`, `secondary${kind}`] as const;
    const least = kind === 'Force' ? heaviest : 0.01 * heaviest * length.size;
    // One crank's share is the least that the curves allow for, since a drag can upset any balance.
    const peak = gapOf(primary) + (gapOf(secondary) * crank) / rod;
    add(CURVES[kind], 'Shaking', Math.max(least, peak, ...polygons(primary)[0].map(norm)) / rise);
    const wanted = (name: PolygonName) => Math.max(least, ...polygons(name).map(reachOf)) / REACH;
    const ratio =
      add(primary, 'Primary', wanted(primary)) /
      add(secondary, 'Secondary', (wanted(secondary) * crank) / rod);
    all[`rodFor${kind}`] = {
      dimension: 'length',
      size: crank * ratio,
      label: `Rod, in r/l for the ${noun}`,
    };
  }
  return all;
}
