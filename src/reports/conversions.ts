import { formatNumber, formatQuantity, withUnit } from '../input/format.ts';
import { type EngineInput, entryName, playsPart } from '../input/parameters.ts';
import { writtenUnit } from '../input/quantity.ts';
import type { AngleCurve } from '../input/tables/types.ts';
import { type Dimension, STANDARD_GRAVITY } from '../input/units.ts';
import { isWorded, wordingsOf } from '../input/wordings.ts';
import type { Setup } from '../setup/setup.ts';

/** A value that was given in a book's wording, and how the usual one follows from it. */
export interface Conversion {
  name: string;
  label: string;
  /** Such as `200 mm, so r = stroke ÷ 2 = 0.1 m`. */
  working: string;
}

/** The working for a mass that was given as a weight. */
function weighed(mass: number, written: unknown, { units }: Setup): string | undefined {
  const unit = writtenUnit(written);
  if (unit?.dimension !== 'force') return undefined;
  const weight = withUnit(formatNumber((mass * STANDARD_GRAVITY) / unit.size), unit.name);
  return `${weight}, so mass = weight ÷ g = ${formatQuantity(mass, 'mass', units)}`;
}

export function conversionsOf(setup: Setup): Conversion[] {
  const { construction, input, units } = setup;
  const { parameters } = construction;
  const engine = setup.engine as EngineInput;
  return Object.entries(parameters).flatMap(([name, parameter]): Conversion[] => {
    const { label } = parameter;
    const isRead = input[name] !== undefined && engine[name] !== undefined;
    if (!isRead || !playsPart(parameter, input)) return [];
    if (isWorded(parameter)) {
      const [given, unit] = [engine[name] as number, writtenUnit(input[name])];
      const usual = engine[parameter.standsFor] as number | AngleCurve;
      const { dimension } = parameters[parameter.standsFor] as { dimension: Dimension };
      const from = withUnit(formatNumber(given / (unit?.size ?? 1)), unit?.name ?? '');
      const to = formatQuantity(typeof usual === 'number' ? usual : usual.least, dimension, units);
      return [{ name, label, working: `${from}, so ${parameter.rule} = ${to}` }];
    }
    const ofMass = (field: object, mass: unknown, written: unknown, called: string) => {
      const isMass = 'dimension' in field && field.dimension === 'mass' && typeof mass === 'number';
      const working = isMass ? weighed(mass, written, setup) : undefined;
      return working ? [{ name, label: called, working }] : [];
    };
    if (!('fields' in parameter)) return ofMass(parameter, engine[name], input[name], label);
    return (engine[name] as EngineInput[]).flatMap((entry, n) =>
      Object.entries(parameter.fields).flatMap(([key, field]) => {
        const written = (input[name] as EngineInput[])[n][key];
        return ofMass(field, entry[key], written, `${field.label} of ${entryName(parameter, n)}`);
      }),
    );
  });
}

export const isAngleWorded = ({ construction: { parameters }, engine }: Setup): boolean =>
  wordingsOf(parameters, 'angle').some((name) => name !== 'angle' && engine[name] !== undefined);

/** One sentence for each. */
export const conversionLines = (setup: Setup): string[] =>
  conversionsOf(setup).map(({ label, working }) => `${label}: ${working}.`);
