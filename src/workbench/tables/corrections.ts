import { html, nothing, type TemplateResult } from 'lit';
import { asLabel } from '../../input/format.ts';
import type { TableOptions } from '../../input/tables/read-table.ts';
import { type TableQuantity, VALUE_DIMENSION } from '../../input/tables/types.ts';
import { findUnit, fullName, unitNames, unitSymbol } from '../../input/units.ts';
import { type Choice, Controls } from './controls.ts';
import type { Draft } from './draft.ts';

const MOST_CYCLES_LISTED = 2000;
/** From three turns to twelve, which only a torque may have. */
const LONG_CYCLES = Array.from({ length: 10 }, (_, n) => 360 * (n + 3));

const columnChoices = ({ survey }: Draft) =>
  survey.columns.map(({ number, label }): Choice<number> => [
    number,
    label ? `${number}: ${label}` : `Column ${number}`,
  ]);

function forValues(controls: Controls, draft: Draft, quantity: TableQuantity) {
  const { survey, options } = draft;
  const noun = asLabel(quantity);
  const unit = findUnit(options.unit ?? survey.unit ?? '');
  const datum = unit?.datum ?? findUnit(survey.unit ?? '')?.datum;
  const spelled = (changes: object) =>
    unit?.name ? fullName({ ...unit, datum, ...changes }) : undefined;
  const units = unitNames(VALUE_DIMENSION[quantity]).map((name): Choice<string> => [
    spelled({ name }) ?? name,
    unitSymbol(name),
  ]);
  const isAveraged = survey.column === undefined && survey.cycles > 1 && draft.reading;
  const open = controls.isAsked('column') && !controls.settled('column') ? 'Choose…' : 'Automatic';
  const automatic = isAveraged ? 'One for each cycle' : open;
  return [
    controls.menu(`${noun} column`, 'column', controls.settled('column'), [
      [undefined, automatic],
      ...columnChoices(draft),
    ]),
    controls.menu(`${noun} unit`, 'unit', spelled({}), units),
    unit?.dimension === 'pressure' &&
      controls.menu(
        'Gauge or absolute',
        'unit',
        spelled({}),
        [
          ...(datum ? [] : [[unit.name, 'Not stated'] as const]),
          [spelled({ datum: 'gauge' }), 'Gauge'],
          [spelled({ datum: 'absolute' }), 'Absolute'],
        ],
        'datum',
      ),
    controls.box('Factor', 'factor', String(survey.factor ?? 1)),
  ];
}

function forPlaces(
  controls: Controls,
  draft: Draft,
  quantity: TableQuantity,
  speed: string | undefined,
) {
  const { survey, options } = draft;
  const against = options.against ?? survey.against ?? 'angle';
  const [isAngle, hasColumn] = [against === 'angle', survey.columns.length > 1];
  const place = survey.isTimed ? 'Time' : asLabel(against);
  return [
    hasColumn &&
      controls.menu(
        `${place} column`,
        'angleColumn',
        options.angleColumn ?? survey.angleColumn,
        columnChoices(draft),
      ),
    hasColumn &&
      isAngle &&
      controls.menu(`${place} unit`, 'angleUnit', options.angleUnit ?? survey.angleUnit, [
        ['deg', 'degrees'],
        ['rad', 'radians'],
        ['s', 'seconds'],
        ['ms', 'milliseconds'],
        ['us', 'microseconds'],
        ['min', 'minutes'],
      ]),
    (survey.isTimed || controls.isWanted('speed')) &&
      controls.box('Speed of the record', 'speed', speed ?? ''),
    hasColumn &&
      (quantity === 'pressure' || !isAngle) &&
      controls.menu('Against', 'against', against, [
        ['angle', 'Crank angle'],
        ['travel', 'Piston travel'],
        ['volume', 'Volume'],
      ]),
    (isAngle || options.deadCentre !== undefined) &&
      controls.box('Dead centre at', 'deadCentre', `${survey.deadCentre ?? 0}°`),
  ];
}

function forCycle(controls: Controls, { survey, options }: Draft, quantity: TableQuantity) {
  const cycles = Array.from(
    { length: Math.min(survey.cycles, MOST_CYCLES_LISTED) },
    (_, i): Choice<number> => [i + 1, `Cycle ${i + 1}`],
  );
  const longer = new Set(
    quantity === 'torque' ? [...LONG_CYCLES, Math.max(LONG_CYCLES[0], survey.cycle ?? 0)] : [],
  );
  return [
    controls.menu('Cycle', 'cycle', controls.settled('cycle'), [
      [360, '360°, one turn'],
      [720, '720°, two turns'],
      ...[...longer].map((cycle): Choice<number> => [cycle, `${cycle}°, ${cycle / 360} turns`]),
    ]),
    (cycles.length > 1 || options.pick !== undefined) &&
      controls.menu('Cycles used', 'pick', options.pick, [
        [undefined, 'Average of all'],
        ...cycles,
      ]),
    controls.box('Fill missing part with', 'fill', 'nothing'),
    quantity !== 'speed' &&
      controls.menu('Between the rows', 'between', options.between ?? 'smooth', [
        ['smooth', 'Smooth curve'],
        ['straight', 'Straight lines'],
      ]),
    controls.menu('Decimal mark', 'decimal', options.decimal ?? survey.decimal, [
      ['point', 'Point: 1.5'],
      ['comma', 'Comma: 1,5'],
    ]),
  ];
}

/** A menu or a box for each thing that was read, set to what was chosen. `speed` is the engine's. */
export function corrections(
  draft: Draft,
  quantity: TableQuantity,
  speed: string | undefined,
  correct: (change: TableOptions) => void,
): TemplateResult {
  const controls = new Controls(draft, correct);
  const sheets = draft.survey.sheets.map((name): Choice<string> => [name, name]);
  const all = [
    sheets.length > 1 && controls.menu('Sheet', 'sheet', controls.settled('sheet'), sheets),
    ...(draft.survey.columns.length === 0
      ? []
      : [
          ...forValues(controls, draft, quantity),
          ...forPlaces(controls, draft, quantity, speed),
          ...forCycle(controls, draft, quantity),
        ]),
  ];
  return html`<div class="corrections">${all.map((shown) => shown || nothing)}</div>`;
}
