// The command, the element and the workbench all word a tally here, so none can call unchecked agreed.

import { formatNumber, grouped, plural } from '../input/format.ts';
import type { Tally } from './report.ts';
import { BY_CHORD } from './tolerances.ts';

export type Verdict = 'agrees' | 'unchecked' | 'differs' | 'unsolved';

export const verdictOf = ({ firstFailure, complete }: Tally): Verdict =>
  firstFailure
    ? firstFailure.isUnsolved
      ? 'unsolved'
      : 'differs'
    : complete
      ? 'agrees'
      : 'unchecked';

export const VERDICTS: Record<Verdict, string> = {
  agrees: 'The drawing agrees with the solver.',
  unchecked: 'The drawing is not fully checked.',
  differs: 'The drawing and the solver disagree.',
  unsolved: 'The solver failed, so the drawing could not be checked.',
};

export const countsText = ({ points, agreed }: Tally): string =>
  `${grouped(points.agree)} agree (${grouped(agreed.mechanics)} with the mechanics, ${grouped(agreed.algebra)} with a macro’s algebra), ${grouped(points.fail)} fail, ${grouped(points.unchecked)} unchecked`;

/** One crank position in a sentence or two. */
export function summaryOf({ points, agreed, unchecked, firstFailure }: Tally): string {
  const total = plural(points.agree + points.fail + points.unchecked, 'point');
  const kinds =
    agreed.algebra > 0 ? ` (${agreed.mechanics} by mechanics, ${agreed.algebra} by algebra)` : '';
  const { kind, name, step, reason = '', isUnsolved } = firstFailure ?? {};
  const parts = [
    `${points.agree} of ${total} agree with the solver${kinds}`,
    points.unchecked > 0 && `${points.unchecked} unchecked`,
    points.unchecked === 0 &&
      unchecked.length > 0 &&
      `${plural(unchecked.length, 'result')} unchecked`,
    firstFailure &&
      `the first ${isUnsolved ? 'unsolved' : 'wrong'} ${kind} is ${name}, in step ${step}`,
  ];
  return `${parts.filter(Boolean).join('; ')}. ${reason}`.trim();
}

/** What a tick does not cover: calculated givens, and tolerances looser than `usual`. */
export function caveats(
  { calculated, looser }: Tally,
  called = (result: string) => result,
  usual = BY_CHORD,
): string[] {
  const loose = Object.entries(looser).filter(([, share]) => share > usual);
  const shares = [...new Set(loose.map(([, share]) => share))];
  return [
    ...(calculated.length > 0
      ? [`Calculated, not drawn (${plural(calculated.length, 'given')}): ${calculated.join('; ')}.`]
      : []),
    ...shares.map((share) => {
      const names = loose.filter(([, own]) => own === share).map(([name]) => called(name));
      return `Held to ${formatNumber(share, 2)} of the peak: ${names.join(', ')}.`;
    }),
  ];
}
