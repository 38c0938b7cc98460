import { setUp } from '../setup/setup.ts';
import { claimsIn } from './claims.ts';
import { Exercise } from './exercise.ts';
import type { Goal } from './goals.ts';
import { type Fault, faultOf } from './slips.ts';
import { inSentence, nameOf } from './words.ts';
import { readWork, Work } from './work.ts';

/** A fault is sought in this many of the reader's last points. */
const LAST_POINTS = 24;

export interface Marking {
  construction: string;
  /** Every goal is found, and every claim is right. */
  ok: boolean;
  done: number;
  total: number;
  /** As the file states it. Nothing can check this. */
  hints: number;
  /** Where each point was tried, in words. */
  tried: string;
  goals: {
    name: string;
    figure: string;
    /** What it gives. */
    label: string;
    found: boolean;
    /** The reader's own name for it. */
    as?: string;
    /** Where a found one fails, or what keeps one from being found. */
    remark?: string;
  }[];
  /** What the reader has said that points mean, in the free mode. */
  claims: { ok: boolean; text: string }[];
}

/** What a goal is for. */
export function goalLabel({ results, trace }: Goal): string {
  const main = results.filter(({ measure }) => !measure.minor);
  const labels = (main.length > 0 ? main : results).map(({ measure }) => inSentence(measure.label));
  return [...labels.slice(0, 3), ...(trace ? [`traces the curve “${trace.name}”`] : [])].join('; ');
}

/** Marks a work file, or its text, against its sheet's solver. */
export function markWork(document: unknown): Marking {
  const { construction, engine, steps, practice } = readWork(document);
  const setup = setUp(construction, engine);
  const exercise = new Exercise(setup, practice.free);
  const { draft, finds, open } = Work.of(exercise, steps);
  const given = exercise.start.plan.steps.length;
  const faults: Fault[] = draft
    .all('point')
    .filter((point) => point >= given)
    .slice(-LAST_POINTS)
    .flatMap((point) => faultOf(exercise, draft, point, open, setup.angle) ?? []);
  const claims = practice.free ? claimsIn(draft, given) : [];
  return {
    construction,
    ok: open.length === 0 && claims.every(({ isRight }) => isRight),
    done: finds.size,
    total: exercise.goals.length,
    hints: practice.hints,
    tried: exercise.trials.extent,
    goals: exercise.goals.map((goal) => {
      const find = finds.get(goal);
      return {
        name: goal.letter,
        figure: goal.figure,
        label: goalLabel(goal),
        found: find !== undefined,
        as: find?.points.map((point) => nameOf(draft, point)).join(''),
        remark: find ? find.remark : faults.findLast((fault) => fault.goal === goal)?.text,
      };
    }),
    claims: claims.map(({ isRight, text }) => ({ ok: isRight, text })),
  };
}
