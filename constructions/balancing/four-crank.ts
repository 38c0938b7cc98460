import type { Crank, EngineInput, RoundScale, Scale } from '../../src/api.ts';
import { extentOf } from './frames.ts';
import { forEachPolygon, POLYGONS, roundTheShaft, SPAN, UNIT } from './paper.ts';
import { sidesOf } from './prediction.ts';

export const ratio = (size: number): Scale => ({ dimension: 'ratio', size });

/** The scales of Dalby's engines. `mass` is what a division of the force polygons stands for. */
export function fourCrankScales(cranks: readonly Crank[], mass: number, round: RoundScale) {
  const extents = (['primaryCouple', 'secondaryCouple'] as const).map((name) =>
    extentOf(
      sidesOf(
        name,
        roundTheShaft(name).map((n) => cranks[n]),
        0,
      ),
    ),
  );
  const couple = round('ratio', Math.max(0.1, ...extents) / 2.4);
  return {
    unit: { ...ratio(1 / UNIT), label: 'Ratio' },
    length: ratio(1 / SPAN),
    mass: ratio(mass),
    couple,
  };
}

/** The four polygons. `unitMass` names the mass that their scales take as 1. */
export const polygonFigures = (unitMass: string) =>
  forEachPolygon((name) => {
    const { title, isCouple } = POLYGONS[name];
    const scales: Record<string, string> = isCouple
      ? { couple: `${unitMass}, times the span` }
      : { mass: unitMass };
    return { title, scales };
  });

export const tidy = (value: number) => Number(value.toFixed(10));

/** Proportions as the default engine for `balance`, in metric: a mass of 1 becomes 100 kg, and a span of 1 becomes 2 m. */
export const builtToSize = (
  masses: readonly number[],
  angles: readonly number[],
  positions: readonly number[],
): EngineInput => ({
  crank: '228.6 mm',
  rod: '914.4 mm',
  speed: '240 rpm',
  referencePlane: 0,
  cranks: masses.map((mass, n) => ({
    mass: `${tidy(100 * mass)} kg`,
    angle: tidy(angles[n]),
    position: `${tidy(2 * positions[n])} m`,
  })),
});

export const OPENS_IN_BALANCE = { construction: 'balance', label: 'Open this engine and turn it' };

export const AFTER_DALBY = 'After W. E. Dalby, “The Balancing of Engines” (1920).';

export const SECONDARY_COUPLE_NOTE =
  'Four cranks can close only three of the four polygons. To turn the secondary couple that is left into a real one, multiply it by the unit mass, the span and ω²r²/l. It is the same about every plane, since there is no secondary force.';
