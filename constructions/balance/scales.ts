import { type RoundScale, type Scale, vectors } from '../../src/api.ts';
import { rangeAbout } from '../balancing/frames.ts';
import { corners, gapsOf, sidesOf } from '../balancing/prediction.ts';
import { CURVES, type InLine, KINDS } from './parameters.ts';

const { norm } = vectors;

/** In divisions: how far a polygon reaches from its start, and how high a curve rises. */
const [REACH, RISE] = [1.4, 1.2];

export const planesOf = ({ cranks, referencePlane }: InLine): number[] => [
  referencePlane,
  ...cranks.map(({ position }) => position),
];

/**
 * The sides are drawn as m or m·z, and read as forces or couples: ω²r lives in their scales. Each
 * polygon has its own. A secondary's follows from its primary's, and from those of the crank and the rod.
 */
export function scales(engine: InLine, round: RoundScale): Record<string, Scale> {
  const { cranks, crank, rod, speed, referencePlane } = engine;
  const [first, last] = rangeAbout(planesOf(engine));
  const length = round('length', Math.max(last - first, crank) / Math.min(7, 1.5 * cranks.length));
  const heaviest = Math.max(...cranks.map(({ mass }) => mass)) || 1;
  const acceleration = speed.greatest ** 2 * crank;
  const gaps = gapsOf(cranks, referencePlane);
  const all: Record<string, Scale> = {
    length,
    mass: { dimension: 'mass', size: heaviest },
    crank: { dimension: 'length', size: crank },
    turn: { dimension: 'angle', size: 45 },
  };

  for (const kind of KINDS) {
    const dimension = kind === 'Force' ? 'force' : 'torque';
    const least = kind === 'Force' ? heaviest : 0.01 * heaviest * length.size;
    /** The m or m·z to a division, near `wanted`, that reads as a round force or couple. */
    const addScale = (name: string, wanted: number) => {
      const size =
        acceleration > 0 ? round(dimension, wanted * acceleration).size / acceleration : wanted;
      all[name] = { dimension, size: size * acceleration };
      all[`${name}Sides`] = { dimension: kind === 'Force' ? 'mass' : 'massMoment', size };
      return size;
    };
    const [primary, secondary] = [`primary${kind}`, `secondary${kind}`] as const;
    // One crank's share is the least that the curves allow for, since a drag can upset any balance.
    const peak = gaps[primary] + (gaps[secondary] * crank) / rod;
    const longestSide = Math.max(...sidesOf(primary, cranks, referencePlane).map(norm));
    addScale(CURVES[kind], Math.max(least, longestSide, peak) / RISE);
    const [primarySize, secondarySize] = [primary, secondary].map((name) => {
      const reaches = Object.values(corners(sidesOf(name, cranks, referencePlane), 1)).map(norm);
      const wanted = Math.max(least, longestSide, ...reaches) / REACH;
      return addScale(name, name === primary ? wanted : (wanted * crank) / rod);
    });
    all[`rodFor${kind}`] = { dimension: 'length', size: (crank * primarySize) / secondarySize };
    if (kind === 'Force') all.moment = { dimension: 'massMoment', size: primarySize * crank };
    else all.couple = { dimension: 'massCouple', size: primarySize * crank };
  }
  return all;
}
