import { Desk } from '../../src/practice/desk.ts';
import { Exercise } from '../../src/practice/exercise.ts';
import { setUp } from '../../src/setup/setup.ts';

const exercises = new Map();

/** A blank desk. Exercises are kept, since setting one is most of a test's time. */
export function deskFor(construction, engine = {}, isFree = false) {
  const key = JSON.stringify([construction, engine, isFree]);
  if (!exercises.has(key)) exercises.set(key, new Exercise(setUp(construction, engine), isFree));
  return new Desk(exercises.get(key));
}

/** Uses a tool as the keyboard does. A pick is a name, `figure.name`, or a pattern. */
export function use(desk, name, ...picks) {
  desk.take(desk.ways.find((way) => way.name === name));
  for (const pick of picks) {
    const { offers } = desk;
    const choice = offers.find(({ label, figure }) =>
      pick instanceof RegExp ? pick.test(label) : [label, `${figure}.${label}`].includes(pick),
    );
    if (!choice)
      throw new Error(`${pick} is not among: ${offers.map(({ label }) => label).join(' | ')}`);
    desk.pick(choice);
  }
  return desk.news?.text;
}

/** The letter of the point that was marked last. */
export const lastPoint = ({ work: { draft } }) => draft.plan.steps[draft.all('point').at(-1)].name;

export const found = ({ work }) => [...work.finds.keys()].map(({ letter }) => letter);

export function helpUntil(desk, isEnough, most = 400) {
  for (let n = 0; n < most && !isEnough(); n++) desk.help(3);
}
