import { expect, test } from 'vitest';
import { constructions } from '../../src/definition/registry.ts';
import { Drawing } from '../../src/drafting/drawing.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Checker } from '../../src/verify/checker.ts';

/** In divisions: none, two that only the surveyed tolerances may allow, and one that none does. */
const SLIPS = [0, 2e-9, 3e-7, 1e-3];

const all = ({ points, results }) => [...points, ...results];

test.each(constructions().map(({ name }) => name))(
  'a drag of %s, which puts off the survey for the tolerances, gives the same verdicts',
  (name) => {
    const setup = setUp(name);
    const surveyed = new Checker(setup);
    const statuses = new Set();
    for (const slip of SLIPS)
      for (const angle of [37, 90]) {
        const drawing = new Drawing(setup.plan, setup);
        drawing.turnTo(angle);
        setup.plan.steps.forEach(({ kind }, step) => {
          if (kind === 'point') drawing.values[3 * step] += slip;
        });
        const [wanted, found] = [surveyed, new Checker(setup, true)].map((checker) =>
          all(checker.check(drawing)),
        );
        expect(found.map(({ status }) => status)).toEqual(wanted.map(({ status }) => status));
        expect(found.filter(({ tolerance }, n) => tolerance > wanted[n].tolerance)).toEqual([]);
        for (const { status } of found) statuses.add(status);
      }
    expect([...statuses]).toEqual(expect.arrayContaining(['agrees', 'differs']));
  },
);
