import { describe, expect, test } from 'vitest';
import { defineConstruction } from '../../src/definition/construction.ts';
import { constructions } from '../../src/definition/registry.ts';
import { letterOf } from '../../src/drafting/describe.ts';
import { captionOf } from '../../src/drafting/stages.ts';
import { Composer } from '../../src/scene/composer.ts';
import { filled, fills, screenFrames } from '../../src/scene/filling.ts';
import { focusOf } from '../../src/scene/focus.ts';
import { fitFrames } from '../../src/scene/frames.ts';
import { contains } from '../../src/scene/plane.ts';
import { Layer } from '../../src/scene/scene.ts';
import { keptInView, layOutSheet } from '../../src/scene/sheet-layout.ts';
import { layOutStep } from '../../src/scene/step-layout.ts';
import { isExposed } from '../../src/scene/visibility.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Sheet } from '../../src/sheet/sheet.ts';

const ANGLES = [0, 30, 50, 88, 200];
const LAPTOP = { width: 950, height: 600 };
const PHONE = { width: 388, height: 594 };

const distance = ([x, y], [u, v]) => Math.hypot(x - u, y - v);

function stepView(sheet, step, size = LAPTOP, progress = 1, frames = fitFrames(sheet)) {
  const fitted = layOutStep(sheet, frames, focusOf(sheet.drawing, step - 1), size);
  const layout = { ...fitted, panels: filled(sheet, fitted.panels) };
  const view = { stages: step - 1 + progress, isFocused: true };
  return { layout, scene: new Composer(sheet, layout).compose(view) };
}

const inertia = (angle, engine = {}) => new Sheet(setUp('inertia', engine), angle);
const wordsOf = ({ drawing }) => drawing.texts.map(({ text }) => text);

/** The lettered points that a step makes, and those of the same figures that its caption spells. */
function pointsNamed({ drawing }, stage) {
  const { plan } = drawing;
  const drawn = plan.steps
    .map((step, index) => ({
      ...step,
      index,
      letter:
        plan.marks.find(({ kind, inputs }) => kind === 'label' && inputs[0] === index)?.label ??
        (step.copy === undefined ? letterOf(step) : undefined),
    }))
    .filter((step) => step.kind === 'point' && step.letter && step.stage <= stage)
    .filter((step) => isExposed(plan, step) && drawing.holds(step.guard));
  const words = captionOf(drawing, stage).split(/[^\p{L}\p{N}′″]+/u);
  return drawn.filter((point) => {
    const fellows = drawn.filter(({ figure }) => figure === point.figure);
    if (!fellows.some((fellow) => fellow.stage === stage)) return false;
    const spelt = words
      .map((word) => word.match(/.[′″₀-₉]*/gu) ?? [])
      .filter((parts) => parts.every((part) => fellows.some(({ letter }) => letter === part)));
    return point.stage === stage || spelt.flat().includes(point.letter);
  });
}

describe.each(constructions().map(({ name }) => name))('%s', (name) => {
  test('in each step’s view, the points that it names show, and are 16 px apart or have a detail', () => {
    const setup = setUp(name);
    const sheet = new Sheet(setup);
    const frames = screenFrames(sheet);
    const faults = [];
    for (const angle of 'angle' in setup.construction.parameters ? ANGLES : [0]) {
      sheet.turnTo(angle);
      for (const size of [LAPTOP, PHONE]) {
        for (const stage of setup.plan.stages.keys()) {
          const fault = (text) =>
            faults.push(`${angle}°, ${size.width} px, step ${stage + 1}: ${text}`);
          const { layout, scene } = stepView(sheet, stage + 1, size, 1, frames);
          if (layout.height > size.height) fault('too tall');
          const inkOf = (point) => scene.targets.filter(({ step }) => step === point.index);
          const onPaper = pointsNamed(sheet, stage).filter(({ index, figure }) => {
            const [x, y] = sheet.drawing.position(index);
            const { left, right, bottom, top } = frames[figure];
            return fills(sheet, figure) || (x >= left && x <= right && y >= bottom && y <= top);
          });
          onPaper.forEach((a, n) => {
            const { rect, unit } = layout.panels.find(({ figure }) => figure === a.figure);
            // A point's dot is its first target in a place, and its letter the second.
            const inFigure = inkOf(a).filter(({ at }) => contains(rect, at));
            if (inFigure.length < 2) fault(`${a.letter} is out of view or unlettered`);
            for (const b of onPaper.slice(0, n).filter(({ figure }) => figure === a.figure)) {
              const gap = distance(...[a, b].map(({ index }) => sheet.drawing.position(index)));
              if (gap < 1e-6 || gap * unit >= 16) continue;
              const isTold = layout.berths.some(({ centre, radius }) => {
                const [one, other] = [a, b].map((point) =>
                  inkOf(point).filter(({ at }) => distance(at, centre) < 1.3 * radius),
                );
                return one.length > 1 && other.length > 1 && distance(one[0].at, other[0].at) >= 16;
              });
              if (!isTold) fault(`${a.letter} and ${b.letter} are too close`);
            }
          });
        }
      }
    }
    expect(faults).toEqual([]);
  });

  test('the whole sheet fills the height that it is given, and no detail lies on a figure', () => {
    const sheet = new Sheet(setUp(name));
    const { width, height, panels, berths } = layOutSheet(sheet, fitFrames(sheet), LAPTOP);
    expect({ width, height }).toEqual(LAPTOP);
    for (const { centre, radius } of berths) {
      for (const { cell } of panels) {
        const nearest = [
          Math.min(cell.right, Math.max(cell.left, centre[0])),
          Math.min(cell.bottom, Math.max(cell.top, centre[1])),
        ];
        expect(distance(centre, nearest)).toBeGreaterThan(radius);
      }
    }
  });
});

test('a detail is labelled with the scale at which it is drawn', () => {
  const sheet = inertia(88);
  const { layout, scene } = stepView(sheet, 7);
  const [L, M] = ['L', 'M'].map((name) =>
    sheet.setup.plan.steps.findIndex((step) => step.name === name),
  );
  const { centre, radius } = layout.berths.find((berth) =>
    scene.targets.some(({ step, at }) => step === L && distance(at, berth.centre) < berth.radius),
  );
  const gap = (isInside) =>
    distance(
      ...[L, M].map(
        (point) =>
          scene.targets.find(
            ({ step, at }) => step === point && distance(at, centre) < radius === isInside,
          ).at,
      ),
    );
  expect(wordsOf(scene).join()).toContain(`L, M (${Math.round(gap(true) / gap(false))} : 1)`);
});

test('the whole sheet has details of the close points, which keep their berths as the crank turns', () => {
  const sheet = inertia(88);
  const composer = new Composer(sheet, layOutSheet(sheet, fitFrames(sheet), LAPTOP));
  const titles = wordsOf(composer.compose()).filter((text) => text.startsWith('Detail'));
  for (const letters of ['L, M', 'E, F', 'a, b']) expect(titles.join()).toContain(letters);

  const F = sheet.setup.plan.steps.findIndex(({ name }) => name === 'F');
  const berths = new Set();
  let details = [];
  for (let angle = 45; angle < 66; angle++) {
    sheet.turnTo(angle);
    details = composer.composeDetails({}, details).shown;
    berths.add(details.find(({ points }) => points.includes(F)).berth);
  }
  expect(berths.size).toBe(1);
});

test('a step dims what it does not use, and brings in the figures that its lengths come from', () => {
  const { layout, scene } = stepView(inertia(50), 7);
  expect(layout.panels.map(({ figure }) => figure)).toEqual(['mechanism', 'triangle', 'curves']);
  expect(new Set(layout.panels.map(({ unit }) => unit)).size).toBe(1);
  const faint = scene.drawing.texts.filter(({ isFaint }) => isFaint).map(({ text }) => text);
  expect(faint).toEqual(expect.arrayContaining(['G', 'B', 'p', 'h']));
  for (const used of ['O', 'E', 'F', 'M', 'k', 's']) expect(faint).not.toContain(used);
});

test('the compass keeps its opening while it carries a length to another figure', () => {
  const sheet = inertia(50);
  const frames = fitFrames(sheet);
  const seen = [];
  for (let progress = 0.01; progress < 1; progress += 0.02) {
    const { layout, scene } = stepView(sheet, 5, LAPTOP, progress, frames);
    const bar = scene.drawing.paths.find(
      ({ pen }) => pen.layer === Layer.Instrument && pen.stroke === 'green',
    );
    if (!bar) continue;
    const [from, to] = [bar.points.slice(0, 2), bar.points.slice(2)];
    const { unit, figure } = layout.panels.find(({ cell }) => contains(cell, from));
    const d = sheet.checks.results.find(({ measure }) => measure.name === 'd').solved;
    expect(distance(from, to) / unit).toBeCloseTo(d / sheet.setup.sizes.length, 6);
    seen.push(figure);
  }
  expect([seen[0], seen.at(-1)]).toEqual(['mechanism', 'triangle']);
});

test('a proportion has the lengths of the drawing, and is an equation only if the triangles are similar', () => {
  const sheet = inertia(50);
  const solved = (name) => sheet.checks.results.find(({ measure }) => measure.name === name).solved;
  const { length, velocity } = sheet.setup.sizes;
  const sides = [solved('v') / velocity, solved('k') / length, solved('s') / length];
  const words = wordsOf(stepView(sheet, 7).scene);
  expect(words).toEqual(
    expect.arrayContaining(['AM', 'AE', 'AL', 'AF', ...sides.map((side) => side.toFixed(3))]),
  );
  expect(words).not.toContain('→');
  expect(wordsOf(stepView(sheet, 9).scene)).toEqual(expect.arrayContaining(['AR', '→']));
});

test('Klein’s crank and rod fade to outlines once his figure lies on them', () => {
  const sheet = new Sheet(setUp('klein'), 50);
  const composer = new Composer(sheet, layOutSheet(sheet, fitFrames(sheet), LAPTOP));
  const solids = (stages) =>
    composer.compose({ stages }).drawing.paths.filter(({ pen }) => pen.fill === 'metal').length;
  expect(solids(2) - solids(3)).toBe(2);
});

test('a polygon that a drag makes larger shrinks to stay in its frame', () => {
  const withAngles = (angles, held?) =>
    new Sheet(
      setUp(
        'balance',
        {
          cranks: angles.map((angle, n) => ({ mass: '1 kg', angle, position: `${n} m` })),
        },
        { held },
      ),
    );
  const before = withAngles([0, 180, 0, 180]);
  const after = withAngles([0, 20, 0, 0], before.setup);
  const layout = layOutSheet(before, fitFrames(before), LAPTOP);
  const cornersIn = (one) =>
    new Composer(after, one)
      .compose({}, false)
      .targets.filter(({ step }) => after.setup.plan.steps[step].figure === 'primaryForce').length;
  const all = cornersIn(layOutSheet(after, fitFrames(after), LAPTOP));
  expect(cornersIn(layout)).toBeLessThan(all);
  expect(cornersIn(keptInView(after, layout))).toBe(all);
});

test('a link’s curved arrow turns the way of its length’s sign', () => {
  const headOf = (sense) => {
    const construction = defineConstruction({
      name: 'turning',
      title: 'Turning',
      parameters: {},
      scales: () => ({}),
      figures: { link: { title: 'Link' } },
      predict: () => ({ points: {}, results: {} }),
      draw(draw) {
        const A = draw.origin('A');
        const B = draw.carry('B', A, draw.protractor(A, 0), draw.scale(2));
        draw.mark('turning', [A, B, draw.scale(sense)], { colour: 'red' });
        draw.say('The link turns.');
      },
    });
    const sheet = new Sheet(setUp(construction));
    const layout = layOutSheet(sheet, fitFrames(sheet), LAPTOP);
    const { paths } = new Composer(sheet, layout).compose().drawing;
    const head = paths.find(({ pen }) => pen.fill === 'red');
    return head && Math.sign(layout.panels[0].origin[1] - head.points[1]);
  };
  expect([1, -1, 0].map(headOf)).toEqual([1, -1, undefined]);
});

test('in a detail, the two strokes of an indicator diagram are not joined', () => {
  const [{ engine }] = constructions().find(({ name }) => name === 'flywheel').presets;
  const sheet = new Sheet(setUp('flywheel', engine, { units: 'imperial' }), 60);
  const asked = { ...LAPTOP, unit: 49, figures: ['indicator'] };
  const berths = [{ figure: 'indicator', centre: [100, 100], radius: 62 }];
  const layout = { ...layOutSheet(sheet, fitFrames(sheet), asked), berths };
  const { picture } = new Composer(sheet, layout).composeDetails();
  const curves = picture.paths.filter(({ pen }) => pen.layer === Layer.Curve);
  const steep = curves.flatMap(({ points }) =>
    points.filter(
      (y, n) =>
        n > 2 &&
        n % 2 === 1 &&
        Math.abs(y - points[n - 2]) > Math.abs(points[n - 1] - points[n - 3]),
    ),
  );
  expect(curves.length).toBeGreaterThan(1);
  expect(steep).toEqual([]);
});
