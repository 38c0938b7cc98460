import { html, nothing, type TemplateResult } from 'lit';
import { inkClass } from '../elements/panel.ts';
import { formatNumber, withUnit } from '../input/format.ts';
import { fittingUnit, type Unit } from '../input/units.ts';
import { unitOf, withoutDust } from '../reports/results.ts';
import type { Sheet } from '../sheet/sheet.ts';
import type { ResultCheck } from '../verify/checker.ts';
import { divisionOf } from '../verify/tolerances.ts';
import type { BenchState } from './bench-state.ts';
import { livePart } from './live.ts';
import { faultNotice } from './notices.ts';

const DIGITS = 4;
/** Letters kept for the number, so that the line holds still as it changes. */
const ROOM = 7;
const MOST_ANSWERS = 4;

/** The results that the construction calls its answer, or else the last that it measures. */
function answersOn({ setup, checks }: Sheet): ResultCheck[] {
  const results = checks.results.filter(({ measure }) => !measure.minor);
  const called = (wanted: string | RegExp) =>
    results.findLast(({ measure: { name } }) =>
      typeof wanted === 'string' ? name === wanted : name.search(wanted) >= 0,
    ) ?? [];
  const named = [...new Set([setup.construction.opening?.answer ?? []].flat().flatMap(called))];
  if (named.length === 0) return results.slice(-1);
  // Zeros give way first, or an engine that rocks could seem to be in balance.
  const rank = (check: ResultCheck) => Number(withoutDust(check.constructed, check) === 0);
  const shown = named.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_ANSWERS);
  return named.filter((check) => shown.includes(check));
}

/** Answers of one kind share a unit. Their scales have a say, so that it does not change as they pass through zero. */
function unitFor({ setup }: Sheet, check: ResultCheck, all: ResultCheck[]): Unit {
  const dimensionOf = ({ measure }: ResultCheck) => unitOf(measure, setup, setup.units).dimension;
  const dimension = dimensionOf(check);
  const sizes = all
    .filter((other) => dimensionOf(other) === dimension)
    .flatMap(({ measure, constructed }) => [
      divisionOf(measure, setup),
      Math.abs(constructed) || 0,
    ]);
  return fittingUnit(dimension, setup.units, Math.max(...sizes));
}

function answer({ setup }: Sheet, check: ResultCheck, unit: Unit): TemplateResult {
  const { measure, constructed, status } = check;
  const division = divisionOf(measure, setup);
  // What is too small to be seen on the drawing is no part of its answer.
  const least = 10 ** (Math.floor(Math.log10(division / unit.size)) - DIGITS);
  const amount = constructed / unit.size;
  // A larger one is rounded by its digits alone, since a second rounding could change the last.
  const isSmall = Math.abs(amount) < least * 10 ** DIGITS;
  const number = formatNumber(isSmall ? Math.round(amount / least) * least : amount, DIGITS);
  const symbol = measure.symbol ? `${measure.symbol} = ` : '';
  const remark = status === 'agrees' ? '' : status;
  const letters =
    (symbol + withUnit('', unit.name) + remark).length + Math.max(ROOM, number.length);
  return html`<div>
    <dt>${measure.label}</dt>
    <dd style="--letters: ${letters}">
      <var class=${inkClass(measure.colour)}>${measure.symbol ?? ''}</var>
      ${(symbol && '= ') + withUnit(number, unit.name)}
      <small class=${status}>${remark}</small>
    </dd>
  </div>`;
}

/** What the sheet finds and why, with the answer as it is drawn now. */
export function lede(state: BenchState): TemplateResult {
  const { opening, summary } = state.construction;
  const answers = () => {
    const { sheet } = state;
    const checks = sheet ? answersOn(sheet) : [];
    return sheet && checks.length > 0 && !state.figure.mode
      ? html`<dl class="answers">
          ${checks.map((check) => answer(sheet, check, unitFor(sheet, check, checks)))}
        </dl>`
      : nothing;
  };
  return html`<div class="lede">
    <p>${opening?.sentence ?? summary}</p>
    ${livePart(state.figure, answers)} ${faultNotice(state)}
  </div>`;
}

/** A drag may change the answers, and with them the lede's height, which would move the board from under the pointer. */
export function holdLedeInDrags(page: ParentNode, figure: HTMLElement): void {
  const setHeight = (isHeld: boolean) => {
    const line = page.querySelector<HTMLElement>('.lede');
    if (line) line.style.height = isHeld ? getComputedStyle(line).height : '';
  };
  figure.addEventListener('pointerdown', () => setHeight(true), { capture: true });
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => setHeight(false));
}
