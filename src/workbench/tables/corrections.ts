import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { TableOptions } from '../../input/tables/read-table.ts';
import { type TableQuantity, VALUE_DIMENSION } from '../../input/tables/types.ts';
import { unitNames, unitSymbol } from '../../input/units.ts';
import type { Draft } from './draft.ts';

type Choice<Value> = readonly [value: Value, text: string];

const MOST_CYCLES_LISTED = 2000;

/** A menu for each thing that was read, set to what was chosen. */
export function corrections(
  { survey, options }: Draft,
  quantity: TableQuantity,
  correct: (change: TableOptions) => void,
): TemplateResult {
  function menu<Key extends keyof TableOptions>(
    label: string,
    key: Key,
    current: TableOptions[Key],
    given: Choice<TableOptions[Key]>[],
  ) {
    const isListed = given.some(([value]) => value === current);
    const choices = isListed
      ? given
      : [[undefined, key === 'cycle' ? 'Automatic' : 'Choose…'] as const, ...given];
    const change = (event: Event) => {
      const [value] = choices[(event.target as HTMLSelectElement).selectedIndex];
      correct({ [key]: value, ...(key === 'unit' && { overrideUnit: true }) });
    };
    const isWanted = key === 'unit' && !survey.unit;
    return html`<div>
      <label for=${key}>${label}</label>
      <select id=${key} aria-invalid=${isWanted ? 'true' : 'false'} @change=${change}>
        ${choices.map(
          ([value, text]) => html`<option .selected=${live(value === current)}>${text}</option>`,
        )}
      </select>
    </div>`;
  }

  const columns = survey.columns.map(({ number, label }): Choice<number> => [
    number,
    label ? `${number}: ${label}` : `Column ${number}`,
  ]);
  const sheets = survey.sheets.map((name): Choice<string> => [name, name]);
  const units = unitNames(VALUE_DIMENSION[quantity]).map((name): Choice<string> => [
    name,
    unitSymbol(name),
  ]);
  const cycles = Array.from(
    { length: Math.min(survey.cycles, MOST_CYCLES_LISTED) },
    (_, i): Choice<number> => [i + 1, `Cycle ${i + 1}`],
  );
  const against = options.against ?? survey.against ?? 'angle';
  const noun = quantity === 'speed' ? 'Speed' : 'Pressure';
  const place = { angle: 'Angle', travel: 'Travel', volume: 'Volume' }[against];
  const isAveraged = survey.column === undefined && survey.cycles > 1;
  const automatic: Choice<undefined> = [undefined, isAveraged ? 'One for each cycle' : 'Automatic'];

  const sheetMenu = sheets.length > 1 ? menu('Sheet', 'sheet', survey.sheet, sheets) : nothing;
  const menus =
    columns.length === 0
      ? []
      : [
          menu(`${noun} column`, 'column', options.column ?? survey.column, [
            automatic,
            ...columns,
          ]),
          menu(`${noun} unit`, 'unit', options.unit ?? survey.unit, units),
          menu(
            `${place} column`,
            'angleColumn',
            options.angleColumn ?? survey.angleColumn,
            columns,
          ),
          against === 'angle' &&
            menu('Angle unit', 'angleUnit', options.angleUnit ?? survey.angleUnit, [
              ['deg', 'degrees'],
              ['rad', 'radians'],
            ]),
          (quantity === 'pressure' || against !== 'angle') &&
            menu('Against', 'against', against, [
              ['angle', 'Crank angle'],
              ['travel', 'Piston travel'],
              ['volume', 'Volume'],
            ]),
          menu('Cycle', 'cycle', options.cycle ?? survey.cycle, [
            [360, '360°, one turn'],
            [720, '720°, two turns'],
          ]),
          (cycles.length > 1 || options.pick !== undefined) &&
            menu('Cycles used', 'pick', options.pick, [[undefined, 'Average of all'], ...cycles]),
          menu('Decimal mark', 'decimal', options.decimal ?? survey.decimal, [
            ['point', 'Point: 1.5'],
            ['comma', 'Comma: 1,5'],
          ]),
        ];
  return html`<div class="corrections">${sheetMenu}${menus.map((shown) => shown || nothing)}</div>`;
}
