import type { Plan } from '../drafting/plan.ts';
import type { CrankpinFigure } from '../elements/figure.ts';
import { rehearsal } from './rehearsal.ts';

/** Milliseconds. A gap between two of the screen's frames is shorter, so nothing that moves is held up. */
const LONG_IDLE = 20;
/** Milliseconds: a frame that would keep a click waiting, and the most that a whole rehearsal may cost. */
const [SLOWEST, BUDGET] = [100, 1000];

interface Progress {
  plan: Plan;
  frames: Iterator<unknown>;
  spent: number;
}

/** Does one frame, and says whether to go on. */
function advance(progress: Progress): boolean {
  const start = performance.now();
  try {
    if (progress.frames.next().done) return false;
  } catch {
    // An author's slip at a size that nobody has asked for is no news to the reader.
    return false;
  }
  const time = performance.now() - start;
  progress.spent += time;
  return time < SLOWEST && progress.spent < BUDGET;
}

/** Rehearses each plan that the figure shows, once, while nothing else is going on. */
export function rehearseWhenIdle(figure: CrankpinFigure): void {
  // Safari cannot say when it is idle.
  if (!('requestIdleCallback' in window)) return;
  const rehearsed = new WeakSet<Plan>();
  let current: Progress | undefined;
  let isWaiting = false;

  function wait(): void {
    if (isWaiting || figure.isMoving) return;
    isWaiting = true;
    requestIdleCallback(work);
  }

  function work(idle: IdleDeadline): void {
    isWaiting = false;
    const { session, layout, isMoving } = figure;
    const plan = session.sheet?.setup.plan;
    if (!plan || !layout || isMoving || session.error || rehearsed.has(plan)) return;
    if (current?.plan !== plan)
      current = { plan, frames: rehearsal(session.request, layout), spent: 0 };
    // A browser grants only twenty idle periods a second, so each must hold several frames.
    while (idle.timeRemaining() >= LONG_IDLE) {
      if (advance(current)) continue;
      rehearsed.add(plan);
      current = undefined;
      return;
    }
    wait();
  }

  figure.addController({ hostUpdated: wait });
}
