import { nextTask } from './stage.js';

let work;

/** Sets what a profile is to sample. */
export const toRepeat = (once) => void (work = once);

export async function repeatFor(milliseconds) {
  const end = performance.now() + milliseconds;
  while (performance.now() < end) {
    await work();
    await nextTask();
  }
}
