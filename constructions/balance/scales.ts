import type { RoundScale, Scale } from '../../src/definition/construction.ts';
import { norm } from '../../src/solver/vector.ts';
import { ratio } from '../balancing/four-crank.ts';
import { rangeAbout } from '../balancing/frames.ts';
import { corners, gapsOf, sidesOf } from '../balancing/prediction.ts';
import { CURVES, type InLine, KINDS } from './parameters.ts';

/** In divisions: how far a polygon reaches from its start, and how high a curve rises. */
const [REACH, RISE] = [1.4, 1.2];

export const planesOf = ({ cranks, referencePlane }: InLine): number[] => [
  referencePlane,
  ...cranks.map(({ position }) => position),
];

/**
 * The sides are drawn as m or m·z, and read as forces or couples: ω²r lives in their scales, with
 * r/l as well for the secondaries. Each polygon has its own, and a gain to that of the curves.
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
    turn: { dimension: 'angle', size: 45 },
  };

  for (const kind of KINDS) {
    const dimension = kind === 'Force' ? 'force' : 'torque';
    const least = kind === 'Force' ? heaviest : 0.01 * heaviest * length.size;
    /** The m or m·z to a division, near `wanted`, that reads as a round force or couple. */
    const addScale = (name: string, wanted: number, factor: number) => {
      const size = factor > 0 ? round(dimension, wanted * factor).size / factor : wanted;
      all[name] = { dimension, size: size * factor };
      return size;
    };
    const [primary, secondary] = [`primary${kind}`, `secondary${kind}`] as const;
    // One crank's share is the least that the curves allow for, since a drag can upset any balance.
    const peak = gaps[primary] + (gaps[secondary] * crank) / rod;
    const longestSide = Math.max(...sidesOf(primary, cranks, referencePlane).map(norm));
    const curves = addScale(CURVES[kind], Math.max(least, longestSide, peak) / RISE, acceleration);

    for (const [name, factor] of [
      [primary, 1],
      [secondary, crank / rod],
    ] as const) {
      const reaches = Object.values(corners(sidesOf(name, cranks, referencePlane), 1)).map(norm);
      const wanted = Math.max(least, longestSide, ...reaches) / REACH;
      const size = addScale(name, wanted, factor * acceleration);
      all[`${name}Gain`] = ratio(curves / (size * factor));
      if (kind === 'Force') all[`${name}Mass`] = { dimension: 'mass', size };
      else all[`${name}Pole`] = ratio((heaviest * length.size) / size);
      if (name === 'primaryForce') all.moment = { dimension: 'massMoment', size: size * crank };
      if (name === 'primaryCouple') all.couple = { dimension: 'massCouple', size: size * crank };
    }
  }
  return all;
}
