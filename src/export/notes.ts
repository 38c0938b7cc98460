// The text of a printed sheet: warnings, steps, workings, results, givens and scales.

import { figuresDrawn } from '../definition/construction.ts';
import { captionsOf } from '../drafting/stages.ts';
import { formatNumber, formatQuantity, plural, asLabel } from '../input/format.ts';
import { unitSymbol } from '../input/units.ts';
import { unitOf } from '../reports/results.ts';
import { warningsOf } from '../reports/warnings.ts';
import type { Setup } from '../setup/setup.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { hasFailed, type ResultCheck } from '../verify/checker.ts';
import { caveats, summaryOf } from '../verify/wording.ts';
import {
  BLANK,
  type Block,
  headedRows,
  joined,
  note,
  paragraph,
  section,
  together,
  withTexts,
} from './columns.ts';
import { givensOf } from './givens.ts';
import { printedWidth } from './text-width.ts';
import { workingNotes } from './workings.ts';

const NUMBER_INDENT = 22;
const WARNING_INDENT = 10;
const BETWEEN_STEPS = 3;
const [FIGURE_WIDTH, BETWEEN_FIGURES] = [62, 7];
const UNIT_WIDTH = 46;

function entry(label: string, value: string, width: number, indent: number): Block {
  const [name, amount] = [paragraph(label, indent - 4), paragraph(value, width, indent)];
  return { ...withTexts(amount, ...name.texts), height: Math.max(name.height, amount.height) };
}

const columnHead = (text: string, x: number) => note(text, x, 0, { anchor: 'end', ink: 'muted' });

const indentFor = (labels: string[], width: number) =>
  Math.min(width / 2, Math.max(...labels.map((label) => printedWidth(label, 'note'))) + 10);

function warningNotes(setup: Setup, width: number): Block[] {
  const warnings = warningsOf(setup, true).map((warning) => {
    const block = withTexts(
      paragraph(warning, width, WARNING_INDENT, 'bad'),
      note('!', 0, 0, { ink: 'bad' }),
    );
    return { ...block, height: block.height + BETWEEN_STEPS };
  });
  return section(warnings.length > 1 ? 'Warnings' : 'Warning', warnings);
}

/** The first `count` of the captions. */
export function stepNotes(
  captions: string[],
  width: number,
  count = captions.length,
  elsewhere?: string,
): Block[] {
  const steps = captions.slice(0, count).map((caption, n) => {
    const block = withTexts(paragraph(caption, width, NUMBER_INDENT), note(`${n + 1}.`, 0));
    return { ...block, height: block.height + BETWEEN_STEPS };
  });
  const leftOut = count > 0 ? `the last ${plural(captions.length - count, 'step')}` : 'them';
  if (count < captions.length)
    steps.push(paragraph(elsewhere ?? `There is no room here for ${leftOut}.`, width, 0, 'muted'));
  return section('Steps', steps);
}

/** The results beside the solver's, or on a worksheet the blanks to write them in. */
function resultNotes({ setup, checks, tally }: Sheet, width: number, isBlank: boolean): Block[] {
  // The minor results are in the workings, unless there is something to say of them.
  const shown = checks.results.filter(
    ({ measure, status }) => !measure.minor || (!isBlank && status !== 'agrees'),
  );
  const figuresOf = ({ measure, constructed, solved, tolerance, status }: ResultCheck) => {
    const { size } = unitOf(measure, setup, setup.units);
    const figure = (value: number) => formatNumber(Math.abs(value) < tolerance ? 0 : value / size);
    return [figure(constructed), status === 'unchecked' ? 'unchecked' : figure(solved)];
  };
  const widths = isBlank ? [] : shown.flatMap(figuresOf).map((text) => printedWidth(text, 'note'));
  const column = Math.max(FIGURE_WIDTH, ...widths.map((own) => own + BETWEEN_FIGURES));
  const right = width - UNIT_WIDTH;
  const left = right - column;
  const rows = shown.map((check) => {
    const { measure } = check;
    const unit = unitOf(measure, setup, setup.units);
    const ink = !isBlank && hasFailed(check) ? 'bad' : 'ink';
    const figures = isBlank
      ? [note(BLANK, right, 0, { anchor: 'end', ink: 'muted' })]
      : figuresOf(check).map((text, n) => note(text, [left, right][n], 0, { anchor: 'end', ink }));
    const symbol = measure.symbol ?? (measure.name.length <= 2 ? measure.name : '');
    // "Mean torque" needs no ", mean" after it.
    const isSaid = /^[a-z]{4,}$/.test(symbol) && measure.label.toLowerCase().includes(symbol);
    const label =
      symbol && !isSaid
        ? `${measure.label},\u00a0${symbol.replaceAll(' ', '\u00a0')}`
        : measure.label;
    return withTexts(
      paragraph(label, left - Math.max(FIGURE_WIDTH - 12, column - BETWEEN_FIGURES)),
      ...figures,
      note(unitSymbol(unit.name), right + 6),
    );
  });
  if (isBlank) return together(headedRows('Results', rows), rows.length);

  const called = (result: string) =>
    setup.plan.measures.find(({ name }) => name === result)?.symbol ?? result;
  const verdict = [summaryOf(tally), ...caveats(tally, called)].join(' ');
  const table = headedRows(
    'Results',
    [...rows, paragraph(verdict, width, 0, tally.ok ? 'muted' : 'bad')],
    { beside: [columnHead('drawn', left), columnHead('solved', right)] },
  );
  return together(table, rows.length);
}

function givenNotes(setup: Setup, width: number, withReadings: boolean): Block[] {
  const givens = givensOf(setup);
  const indent = indentFor(
    givens.map(({ label }) => label),
    width,
  );
  const rows = givens.flatMap(({ label, value, isAssumed, readings, hasFewReadings }) => [
    entry(label, isAssumed ? `${value}\u00a0*` : value, width, indent),
    ...((withReadings || hasFewReadings) && readings
      ? [paragraph(readings, width, NUMBER_INDENT, 'muted')]
      : []),
  ]);
  const footnotes = [
    setup.assumed.length > 0 ? '* Assumed, from the default engine.' : '',
    setup.unused.length > 0 ? `Given but not used: ${setup.unused.join(', ')}.` : '',
  ].filter(Boolean);
  const foot = [...rows.splice(-1), ...footnotes.map((text) => paragraph(text, width, 0, 'muted'))];
  return headedRows('Givens', [...rows, ...joined(foot)]);
}

/** The scales that something on the finished sheet is read to. The rest serve only the drawing of it. */
function readScales({ construction, plan }: Setup): Set<string | undefined> {
  const inFigures = figuresDrawn(construction, plan).flatMap((figure) => {
    const { scales, graph } = construction.figures[figure];
    return [...Object.keys({ ...scales, ...graph?.up }), graph?.across];
  });
  const printed = plan.measures.filter(({ minor }) => !minor || construction.workings);
  return new Set([...inFigures, ...printed.map(({ scale }) => scale)]);
}

/** What a division stands for on each scale, and what a millimetre does. */
function scaleNotes(setup: Setup, width: number, millimetres: number, withAll: boolean): Block[] {
  const { units } = setup;
  const [middle, right] = [0.68 * width, width];
  const read = readScales(setup);
  const scales = Object.entries(setup.scales).filter(
    ([name, { size }]) => size > 0 && (withAll || read.has(name)),
  );
  const rows = scales.map(([name, { size, dimension, label = asLabel(name) }]) =>
    withTexts(
      paragraph(label, 0.42 * width),
      note(formatQuantity(size, dimension, units), middle, 0, { anchor: 'end' }),
      note(formatQuantity(size / millimetres, dimension, units, 4), right, 0, { anchor: 'end' }),
    ),
  );
  const table = headedRows('Scales', rows, {
    beside: [columnHead('one division', middle), columnHead('1 mm', right)],
  });
  return together(table, Object.keys(setup.scales).length);
}

export interface NoteOptions {
  isWorksheet: boolean;
  /** The length of a division. The room that the text takes does not depend on it. */
  millimetres?: number;
  /** How many of the steps to set, if not all. */
  steps?: number;
  /** Those of the present crank angle, unless others are given. */
  captions?: string[];
  /** Keeps the givens in one column, and the scales, however long they are. */
  hasWholeTables?: boolean;
  /** Where the steps that are not set can be found. */
  stepsElsewhere?: string;
}

/** All the text of a sheet, for columns of this width. */
export function notesOf(sheet: Sheet, width: number, options: NoteOptions): Block[] {
  const { setup, drawing } = sheet;
  const { isWorksheet, millimetres = 1, steps } = options;
  const { captions = captionsOf(drawing) } = options;
  const kept = (table: Block[]) => (options.hasWholeTables ? joined(table) : table);
  return [
    ...warningNotes(setup, width),
    ...stepNotes(captions, width, steps, options.stepsElsewhere),
    ...workingNotes(sheet, width, isWorksheet),
    ...resultNotes(sheet, width, isWorksheet),
    ...kept(givenNotes(setup, width, isWorksheet)),
    ...kept(scaleNotes(setup, width, millimetres, isWorksheet)),
  ];
}
