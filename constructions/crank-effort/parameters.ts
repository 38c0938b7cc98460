import {
  type Engine,
  InputError,
  type Parameters,
  readPressure,
  type Show,
} from '../../src/api.ts';
import {
  CHOSEN_SCALES,
  LINKAGE,
  ROD_INERTIA,
  validateInertia,
} from '../slider-crank/parameters.ts';
import { load } from '../slider-crank/wordings.ts';

const LOAD = { default: 0, optional: true } as const;

const pressureOn = (side: 'head' | 'crank', label: string) =>
  ({
    label,
    dimension: 'pressure',
    table: 'pressure',
    read: (given: unknown, field: string) => readPressure(given, field, side),
    ...LOAD,
  }) as const;

export const PARAMETERS = {
  ...LINKAGE,
  ...ROD_INERTIA,
  reciprocatingMass: {
    label: 'Reciprocating mass',
    dimension: 'mass',
    sign: 'not negative',
    ...LOAD,
  },
  bore: { label: 'Bore', dimension: 'length', default: '10 in', sign: 'positive' },
  pistonRod: { label: 'Piston rod’s diameter', dimension: 'length', sign: 'not negative', ...LOAD },
  pressure: { ...pressureOn('head', 'Pressure, head end'), wordings: { load } },
  crankEndPressure: pressureOn('crank', 'Pressure, crank end'),
  orientation: {
    label: 'Orientation, for weight',
    choices: ['none', 'horizontal', 'vertical'],
    default: 'none',
    optional: true,
  },
  ...CHOSEN_SCALES,
} as const satisfies Parameters;

export type Effort = Engine<typeof PARAMETERS>;

export const periodOf = ({ speed, pressure, crankEndPressure }: Effort): number =>
  Math.max(speed.period, pressure.period, crankEndPressure.period);

/** In divisions of ff. At a dead centre, S′ − S counts as vanishing if it is less than this. */
export const FAINTEST_POLE = 1e-7;
/** In divisions: the whole stroke, on the indicator diagram. */
export const CARD_WIDTH = 4;

export function validate(engine: Effort, show: Show): void {
  validateInertia(engine, show);
  const { bore, pistonRod } = engine;
  if (pistonRod >= bore) {
    const fix = `Make it less than the bore, ${show(bore, 'length')}.`;
    throw new InputError(
      `${show(pistonRod, 'length')} would fill the cylinder. ${fix}`,
      'pistonRod',
    );
  }
}

export const variantOf = ({
  speed,
  orientation,
  rodMass,
  crankEndPressure: { least, greatest },
}: Effort) => ({
  isUneven: speed.points > 1,
  isDoubleActing: least !== 0 || greatest !== 0,
  hasRodMass: rodMass > 0,
  orientation,
});

export type Variant = ReturnType<typeof variantOf>;
