import { expect, test } from 'vitest';
import {
  constructions,
  evaluate,
  InputError,
  replayPlan,
  savePlan,
  toSvg,
} from '../../src/index.ts';
import { setUp } from '../../src/setup/setup.ts';

test.each(constructions())('$name is saved as JSON, and replays to the same plan', (sheet) => {
  const engine = sheet.presets?.[0].engine ?? {};
  const replayed = replayPlan(JSON.stringify(savePlan(sheet.name, engine)));
  const [again, first] = [replayed, sheet].map((one) =>
    JSON.stringify(setUp(one, engine).plan, (_, value) =>
      typeof value === 'function' ? String(value) : value,
    ),
  );
  expect(again).toBe(first);
  expect(evaluate(replayed, engine)).toMatchObject({ ok: true, complete: true });
});

const klein = savePlan('klein');
const changed = (name, change) => ({
  ...klein,
  steps: klein.steps.map((call) => (call.as === name ? { ...call, ...change(call) } : call)),
});

test('steps go by names, and the document’s own steps are what is drawn', () => {
  expect(klein.steps.find(({ as }) => as === 'mechanism.B')).toEqual({
    do: 'cut',
    on: 'mechanism',
    as: 'mechanism.B',
    with: ['B', { use: 'mechanism.circle(A)' }, { use: 'mechanism.parallel(offset)' }, 'ahead'],
  });
  expect(toSvg(replayPlan(klein))).toBe(toSvg('klein'));
  const wrongCut = replayPlan(
    changed('mechanism.B', (call) => ({ with: call.with.with(3, 'behind') })),
  );
  expect(evaluate(wrongCut).points.find(({ status }) => status === 'differs').name).toBe('B');
});

test('a plan is refused for an engine that needs other steps', () => {
  expect(() => evaluate(replayPlan(klein), { angularAcceleration: '5 rad/s^2' })).toThrow(
    'needs other steps',
  );
});

const macro = { do: 'macro', with: [{ kind: 'a', name: 'a', title: 'A' }, { body: true }] };

test.each([
  [/not valid JSON/, '{"format":'],
  [/does not say "format"/, { crank: '9 in' }],
  [/version "2".*newer crankpin/, { ...klein, version: 2 }],
  [/none called "nothing"/, { ...klein, construction: 'nothing' }],
  [/more than 20,000 steps/, { ...klein, steps: Array.from({ length: 20_001 }, () => macro) }],
  [/nested too deeply/, { ...klein, steps: Array.from({ length: 100 }, () => macro) }],
  [/has no "end"/, { ...klein, steps: [macro] }],
  [/"constructor" is no instrument/, changed('mechanism.B', () => ({ do: 'constructor' }))],
  [
    /nothing called "Z" has been drawn/,
    changed('mechanism.B', (call) => ({ with: call.with.with(1, { use: 'Z' }) })),
  ],
  [
    /no cut of a line called "up"/,
    changed('mechanism.B', (call) => ({ with: call.with.with(3, 'up') })),
  ],
  [
    /no function called "alert\(1\)"/,
    { ...klein, steps: [{ do: 'scale', with: [{ of: { code: 'alert(1)' } }] }] },
  ],
  [
    /"label" is not text/,
    { ...klein, steps: [{ do: 'scale', with: [{ constant: 1, label: {} }] }] },
  ],
])('a damaged plan is refused with the cause: %s', (message, document) => {
  expect(() => replayPlan(document)).toThrow(InputError);
  expect(() => replayPlan(document)).toThrow(message);
});
