// A piston feels only what its pressures have over the atmosphere, which acts on all the rest.

import type { EngineInput, Parameters } from '../parameters.ts';
import { ATMOSPHERE } from '../units.ts';
import type { Curve } from './types.ts';

const inGauge = new WeakMap<Curve, Curve>();

function lessAtmosphere(curve: Curve): Curve {
  const [least, greatest] = [curve.least - ATMOSPHERE, curve.greatest - ATMOSPHERE];
  const changes = { least, greatest, datum: 'gauge' } as const;
  return curve.against === 'angle'
    ? { ...curve, ...changes, at: (angle: number) => curve.at(angle) - ATMOSPHERE }
    : { ...curve, ...changes, at: (stroke, travel) => curve.at(stroke, travel) - ATMOSPHERE };
}

/**
 * Turns an engine's absolute pressures into gauge ones, and says what that takes for granted.
 * A pressure that is not marked is measured like one that is, and one left out is the atmosphere.
 */
export function fromAtmosphere(
  engine: Record<string, unknown>,
  input: EngineInput,
  parameters: Parameters,
): string[] {
  const names = Object.keys(parameters).filter((name) => {
    const parameter = parameters[name];
    return 'table' in parameter && parameter.table === 'pressure';
  });
  const absolute = names.find((name) => (engine[name] as Curve | undefined)?.datum === 'absolute');
  if (!absolute) return [];
  return names.flatMap((name) => {
    if (input[name] === undefined) {
      const taken = 'one atmosphere (101.325 kPa) was taken on the other side of the piston';
      return `${absolute}: it is absolute, so ${taken}. Give ${name} to change that.`;
    }
    const curve = engine[name] as Curve;
    if (curve.datum === 'gauge') return [];
    const gauge = inGauge.get(curve) ?? lessAtmosphere(curve);
    inGauge.set(curve, gauge);
    engine[name] = gauge;
    const fix = 'Write "abs" or "gauge" after its unit.';
    return curve.datum ? [] : `${name}: it was taken as absolute, as ${absolute} is. ${fix}`;
  });
}
