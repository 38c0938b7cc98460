import { plural } from '../input/format.ts';
import { type Marking, markWork } from '../practice/marking.ts';
import type { WorkDocument } from '../practice/work.ts';
import { EXIT, type Stream } from './command.ts';
import { print, printJson } from './output.ts';

/** A reader's own names must not move a terminal's cursor. */
const plain = (line: string) => line.replaceAll(/\p{Cc}/gu, ' ');

function markingText(marking: Marking, { engine }: WorkDocument): string[] {
  const { construction, done, total, hints, tried, goals, claims } = marking;
  const givens = Object.entries(engine).flatMap(([name, value]) =>
    typeof value === 'object' ? [] : `${name} ${value as string}`,
  );
  const right = claims.filter(({ ok }) => ok).length;
  const score =
    total > 0
      ? `${done} of ${total} found`
      : `${right} of ${plural(claims.length, 'meaning')} right`;
  const lines = [
    ...goals.map(({ name, label, found, as, remark }) => {
      const called = as && as !== name ? `, as ${as}` : '';
      return `${name} (${label}): ${found ? `found${called}` : 'NOT FOUND'}. ${remark ?? ''}`.trim();
    }),
    ...claims.map(({ ok, text }) => `${ok ? 'Right' : 'WRONG'}: ${text}`),
    `Each point was tried ${tried}.`,
    ...(givens.length > 0 ? [`Givens: ${givens.join(', ')}.`] : []),
    ...(total > 0 ? [`The file says that it had ${plural(hints, 'hint')}.`] : []),
  ];
  return [`${construction}: ${score}`, ...lines.map((line) => `  ${plain(line)}`)];
}

/** Marks a work file, and gives the exit status. */
export function mark(work: WorkDocument, format: 'text' | 'json', stdout: Stream): number {
  const marking = markWork(work);
  if (format === 'json') printJson(stdout, marking);
  else print(stdout, markingText(marking, work));
  return marking.ok ? EXIT.fine : EXIT.disagrees;
}
