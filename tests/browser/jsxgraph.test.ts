import { expect, test } from 'vitest';
import { clearBoard, compareWithSolver, EXAMPLE } from '../support/stock-board.js';
import { drag, useBrowser } from './support.ts';

const { visit } = useBrowser();
const blankBoard = async () => clearBoard(await visit(EXAMPLE));

const onScreen = (page, point) =>
  page.evaluate(
    `(({ left, top }, [, x, y]) => [left + 1 + x, top + 1 + y])(box.getBoundingClientRect(), ${point}.coords.scrCoords)`,
  );

test('a page’s own midpoint follows a real drag of the crank pin, which stays on its circle', async () => {
  const page = await visit(EXAMPLE);
  const [[x, y], pin] = [
    await onScreen(page, 'klein.points.C'),
    await onScreen(page, 'klein.points.A'),
  ];
  await drag(page, pin, [x, y - 60], [x - 40, y - 40]);
  const { angle, mid, velocity, reading } = await page.evaluate(`({
    angle: klein.angle,
    mid: ((point, { origin, unit }) => [(point.X() - origin[0]) / unit, (point.Y() - origin[1]) / unit])(board.select('Mid'), Object.values(klein.figures)[0]),
    velocity: klein.results.pistonVelocity.solved,
    reading: box.textContent,
  })`);
  expect(Math.abs(angle - 135)).toBeLessThan(2);
  // A division is the crank, and the rod is 3.5 cranks.
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => ratio((angle * Math.PI) / 180));
  expect(mid).toEqual(
    [cos + Math.sqrt(3.5 ** 2 - sin ** 2) / 2, sin / 2].map((value) => expect.closeTo(value, 9)),
  );
  expect(reading).toContain(`Piston: ${velocity.toFixed(2)} m/s`);
});

test('the points of inertia agree with the solver at every degree, and O is at infinity at 90°', async () => {
  const page = await blankBoard();
  const { compared, wrong, atInfinity } = await page.evaluate(compareWithSolver, ['inertia', 1]);
  expect(wrong).toEqual([]);
  expect(compared).toBeGreaterThan(360 * 15);
  expect(atInfinity).toEqual(expect.arrayContaining(['O at 90', 'O at 270']));
});

test('its lines and circles can be built on, its names take no other’s place, and a script can move it', async () => {
  const page = await blankBoard();
  const seen = await page.evaluate(() => {
    const { blank, constructOn } = globalThis;
    const own = blank.create('point', [7, 4], { name: 'A' });
    const options = { figures: ['mechanism'], origin: [0, 0], unit: 1 };
    const drawn = constructOn(blank, 'inertia', { crank: '0.2 m', rod: '0.7 m' }, options);
    const { points, lines, circles } = drawn;
    const cuts = [0, 1].map((n) => blank.create('intersection', [lines.AB, circles.C, n]));
    points.A.moveTo([-3, 3]);
    const moved = { angle: drawn.angle, miss: Math.min(...cuts.map((cut) => cut.Dist(points.A))) };
    drawn.engine = { crank: '0.2 m', rod: '1 m' };
    const ratio = points.A.Dist(points.B) / points.A.Dist(points.C);
    const names = [points.A.name, points.A.label.plaintext];
    drawn.remove();
    return { ...moved, ratio, kept: drawn.angle, names, isOwn: blank.select('A') === own };
  });
  expect(seen).toEqual({
    angle: 135,
    miss: expect.closeTo(0, 9),
    ratio: expect.closeTo(5, 9),
    kept: 135,
    names: ['mechanism.A', 'A'],
    isOwn: true,
  });
});

test('bad input names its cause, and changes nothing', async () => {
  const page = await blankBoard();
  const { messages, added, rod } = await page.evaluate(() => {
    const { blank, constructOn } = globalThis;
    const drawn = constructOn(blank, 'klein', { rod: '1 m' });
    const before = blank.objectsList.length;
    const failures = [
      () => constructOn('box', 'klein'),
      () => constructOn(blank, 'klien'),
      () => constructOn(blank, 'klein', { crank: 9 }),
      () => constructOn(blank, 'inertia', {}, { figures: ['curve'] }),
      () => constructOn(blank, 'klein', {}, { box: [0, 0, 1, 1] }),
      () => (drawn.engine = { rod: '1 mm' }),
      () => (drawn.angle = 'north'),
    ].map((attempt) => {
      try {
        return attempt();
      } catch (error) {
        return `${error.name} ${error.field}`;
      }
    });
    return { messages: failures, added: blank.objectsList.length - before, rod: drawn.engine.rod };
  });
  expect(messages).toEqual(
    ['board', 'construction', 'crank', 'figures', 'box', 'rod', 'angle'].map(
      (field) => `InputError ${field}`,
    ),
  );
  expect([added, rod]).toEqual([0, '1 m']);
});
