import { describe, expect, test } from 'vitest';
import { constructions, findConstruction } from '../../src/definition/registry.ts';
import { chooseFit } from '../../src/export/fit.ts';
import { Composer } from '../../src/scene/composer.ts';
import { filled, screenFrames } from '../../src/scene/filling.ts';
import { focusOf } from '../../src/scene/focus.ts';
import { around, Lettering, textRect } from '../../src/scene/lettering.ts';
import { apart, clipPolyline, contains, inset, overlap } from '../../src/scene/plane.ts';
import { Layer } from '../../src/scene/scene.ts';
import { layOutScreen } from '../../src/scene/sheet-layout.ts';
import { layOutStep } from '../../src/scene/step-layout.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Sheet } from '../../src/sheet/sheet.ts';
import { isLabel } from './support.ts';

const ANGLES = [0, 30, 50, 88, 90, 200];
const LAPTOP = { width: 994, height: 617 };
const PHONE = { width: 388, height: 594 };
const DASHES = { leader: '2,3', ring: '8,2,1.5,2,1.5,2', trail: '2,4' };

const sheetOf = (name, angle?) => new Sheet(setUp(name), angle);

/** The pictures that a board shows, composed as the element composes them. */
function shown(sheet, fitted, view = {}) {
  const layout = { ...fitted, panels: filled(sheet, fitted.panels) };
  const composer = new Composer(sheet, layout);
  const { backdrop, drawing } = composer.compose(view, false);
  const pictures = [backdrop, drawing, composer.composeDetails(view).picture];
  const texts = pictures.flatMap((picture) => picture.texts);
  const dashed = (kind) =>
    pictures.flatMap(({ paths }) => paths).filter(({ pen }) => String(pen.dash) === DASHES[kind]);
  return { layout, backdrop, drawing, texts, words: texts.map(({ text }) => text), dashed };
}

const whole = (sheet, size = LAPTOP) =>
  shown(sheet, layOutScreen(sheet, screenFrames(sheet), size));

const stepView = (sheet, step, size = LAPTOP, frames = screenFrames(sheet)) =>
  shown(sheet, layOutStep(sheet, frames, focusOf(sheet.drawing, step - 1), size), {
    stages: step,
    isFocused: true,
  });

const crossed = (texts, paths) =>
  texts
    .filter((text) => paths.some(({ points }) => clipPolyline(textRect(text), points).length > 0))
    .map(({ text }) => text);

const spotsOf = ({ points }) => points.flatMap((x, n) => (n % 2 ? [] : [[x, points[n + 1]]]));

describe.each(constructions().map(({ name }) => name))('the whole of %s', (name) => {
  function everywhere(faultsOf) {
    const sheet = sheetOf(name);
    const frames = screenFrames(sheet);
    return [LAPTOP, { width: PHONE.width }].flatMap((size) => {
      const layout = layOutScreen(sheet, frames, size);
      return ANGLES.flatMap((angle) => {
        sheet.turnTo(angle);
        return faultsOf(shown(sheet, layout)).map(
          (fault) => `${size.width} px, ${angle}°: ${fault}`,
        );
      });
    });
  }

  test('has no centre line across a scale bar', () => {
    const faults = everywhere(({ layout, backdrop, drawing }) => {
      const lines = [...backdrop.paths, ...drawing.paths].filter(
        ({ pen }) => pen.dash?.length === 4,
      );
      return layout.panels
        .filter(({ cell, caption: { top } }) =>
          lines.some(
            ({ points }) => clipPolyline({ ...cell, top: top - 9, bottom: top }, points).length > 0,
          ),
        )
        .map(({ figure }) => figure);
    });
    expect(faults).toEqual([]);
  });

  test('has no word under a letter, a ring or a leader, and no stroke among its graduations', () => {
    const faults = everywhere(({ layout, drawing, texts, dashed }) => [
      ...texts.flatMap((a, n) =>
        texts.slice(0, n).flatMap((b) => {
          const { left, right, top, bottom } = overlap(textRect(a), textRect(b));
          const hasLetter = isLabel(a) || isLabel(b);
          return hasLetter && left < right && top < bottom ? `${a.text} lies on ${b.text}` : [];
        }),
      ),
      ...crossed(texts, [...dashed('ring'), ...dashed('leader')]).map(
        (text) => `${text} is crossed`,
      ),
      ...layout.panels.flatMap(({ figure, graduated, rect, frame, origin, unit }) => {
        const numbers = inset({ ...rect, left: origin[0] + frame.right * unit + 4 }, 1);
        const isInked = drawing.paths.flatMap(spotsOf).some((spot) => contains(numbers, spot));
        return graduated > 0 && isInked ? `ink on the graduations of ${figure}` : [];
      }),
    ]);
    expect(faults).toEqual([]);
  });

  test('marks as right angles only those that are', () => {
    const { drawing } = sheetOf(name, 50);
    const skew = drawing.plan.marks.filter(({ kind, guard, inputs }) => {
      if (kind !== 'rightAngle' || !drawing.holds(guard)) return false;
      const [[x, y], [a, b], [c, d]] = inputs.map((point) => drawing.position(point));
      return Math.abs((a - x) * (c - x) + (b - y) * (d - y)) > 1e-9;
    });
    expect(skew).toEqual([]);
  });
});

test('the arrow of a carried length crosses no title and no detail', () => {
  const sheet = sheetOf('inertia');
  const frames = screenFrames(sheet);
  for (const angle of ANGLES) {
    sheet.turnTo(angle);
    for (const size of [LAPTOP, PHONE]) {
      for (const step of [5, 7]) {
        const { layout, texts, dashed } = stepView(sheet, step, size, frames);
        const trails = dashed('trail');
        expect(trails.length).toBeGreaterThan(0);
        const titles = texts.filter((text) => !isLabel(text));
        expect(crossed(titles, trails)).toEqual([]);
        for (const { centre, radius } of layout.berths)
          expect(trails.flatMap(spotsOf).filter((spot) => apart(spot, centre) < radius)).toEqual(
            [],
          );
      }
    }
  }
});

test('the arrow of a carried length stays on the page', () => {
  const trails = stepView(sheetOf('bennett', 50), 5).dashed('trail');
  expect(trails).toHaveLength(1);
  expect(Math.min(...spotsOf(trails[0]).map(([, y]) => y))).toBeGreaterThan(0);
});

test.each([
  ['inertia', 0, 7, 'purple'],
  ['inertia', 0, 9, 'purple'],
  ['crank-effort', 50, 12, 'teal'],
])('%s at %d° shows a curve in one piece in step %d', (name, angle, step, ink) => {
  const pieces = stepView(sheetOf(name, angle), step).backdrop.paths.filter(
    ({ pen }) => pen.layer === Layer.Curve && pen.stroke === ink,
  );
  expect(pieces).toHaveLength(1);
  const spots = spotsOf(pieces[0]);
  expect(apart(spots[0], spots.at(-1))).toBeGreaterThan(50);
});

test('the curves of an indicator diagram are named away from the base, where they lie together', () => {
  const [{ engine }] = constructions().find(({ name }) => name === 'crank-effort').presets;
  const { layout, texts } = whole(new Sheet(setUp('crank-effort', engine), 50));
  const { origin, unit, frame } = layout.panels.find(({ figure }) => figure === 'indicator');
  const heights = texts
    .filter(({ text }) => text.endsWith(' end'))
    .map(({ y }) => (origin[1] - y) / (unit * frame.top));
  expect(heights).toHaveLength(2);
  expect(Math.min(...heights)).toBeGreaterThan(0.25);
});

test('a curve is named clear of the arrows that turn over it', () => {
  const sheet = sheetOf('balance-vee');
  const layout = layOutScreen(sheet, screenFrames(sheet), LAPTOP);
  for (const angle of ANGLES) {
    sheet.turnTo(angle);
    const { backdrop, drawing } = shown(sheet, layout);
    const names = backdrop.texts.filter(({ text }) => text === 'secondary');
    const work = drawing.paths.filter(({ pen }) => pen.layer === Layer.Length);
    expect(names).toHaveLength(1);
    expect(crossed(names, work), `${angle}°`).toEqual([]);
  }
});

test('a word is set smaller where that keeps it clear, and a point’s letter never is', () => {
  const { texts } = whole(sheetOf('balance-vee', 0));
  expect(texts.filter(({ font }) => font === 'word').map(({ text }) => text)).toEqual([
    'secondary',
  ]);
});

test('on a phone, a polar diagram is graduated beside it and not across it', () => {
  const { layout } = whole(sheetOf('balance-vee'), { width: PHONE.width });
  const graphs = layout.panels.filter(({ isGraph }) => isGraph);
  expect(graphs.map(({ graduated }) => graduated)).toEqual([1]);
});

test('a detail has a ring and a leader, and shows triangle MNQ whole', () => {
  for (const angle of [30, 50, 88, 90]) {
    const { words, dashed } = whole(sheetOf('inertia', angle));
    expect(words.join()).toContain('M, N, Q (2 : 1)');
    expect(dashed('ring').length).toBeGreaterThan(0);
    expect(dashed('leader').length).toBeGreaterThan(0);
  }
});

test('a detail at the far end of a graph has no leader across the curves', () => {
  const sheet = sheetOf('inertia', 88);
  const { layout, words, dashed } = shown(sheet, chooseFit(sheet, {}).layout);
  const { rect } = layout.panels.find(({ isGraph }) => isGraph);
  expect(words.join()).toContain('E, F (');
  expect(dashed('leader').length).toBeGreaterThan(0);
  expect(dashed('leader').flatMap(({ points }) => clipPolyline(rect, points))).toEqual([]);
});

test('a letter that is led in from afar does not stand beside another point', () => {
  const lettering = new Lettering(200, 200);
  const [own, other] = [
    [100, 100],
    [112, 70],
  ];
  for (const spot of [own, other]) lettering.notePoint(spot);
  lettering.noteArea({ left: 82, right: 118, top: 82, bottom: 118 });
  const within = { left: 0, top: 0, right: 200, bottom: 200 };
  const { text, leader } = lettering.place({
    text: 'B',
    stands: around(own),
    clearance: 6,
    within,
  });
  expect(leader).toBeDefined();
  expect(apart([text.x, text.y], other)).toBeGreaterThan(18);
});

test.each([LAPTOP, { width: PHONE.width }])(
  'the inertia force of an offset engine’s rod stays on the sheet, at %o',
  (size) => {
    const { engine } = findConstruction('forces').presets.find(({ name }) => /Car/.test(name));
    const sheet = new Sheet(setUp('forces', engine));
    const { drawing } = sheet;
    const { panels } = layOutScreen(sheet, screenFrames(sheet), size);
    const { rect, origin, unit } = panels.find(({ figure }) => figure === 'mechanism');
    const arrow = drawing.plan.marks.find(
      (mark) => mark.figure === 'mechanism' && mark.label === 'F',
    );
    const lost = sheet.curveAngles.filter((angle) => {
      sheet.turnTo(angle);
      const [x, y] = drawing.position(arrow.inputs[1]);
      return !contains(rect, [origin[0] + x * unit, origin[1] - y * unit]);
    });
    expect(lost).toEqual([]);
  },
);

test('details that share a point keep their own berths when a drag starts', () => {
  const sheet = sheetOf('inertia', 50);
  const composer = new Composer(sheet, layOutScreen(sheet, screenFrames(sheet), LAPTOP));
  const { shown: before } = composer.composeDetails();
  for (const order of [before, before.toReversed()])
    expect(composer.composeDetails({ isMoving: true }, order).shown).toEqual(before);
});

test('O is never seen while the sheet says that it is off the sheet', () => {
  const sheet = sheetOf('inertia');
  const layout = layOutScreen(sheet, screenFrames(sheet), LAPTOP);
  const states = new Set();
  for (let angle = 0.5; angle < 360; angle++) {
    sheet.turnTo(angle);
    const { words } = shown(sheet, layout);
    states.add(['O', 'to O', 'O′'].filter((word) => words.includes(word)).join(' and '));
  }
  expect(states).toEqual(new Set(['O', 'to O and O′']));
});

test.each([
  [88, ['to F', 'to c', 'to f', 'to g', 'to Y']],
  [238, ['to F', 'to g', 'to Y', 'to Y']],
  [30, []],
])(
  'at %d°, an arrow points to each of the squares’ points that is beyond its figure',
  (angle, arrows) => {
    const { words } = whole(sheetOf('inertia-squares', angle));
    expect(words.filter((word) => word.startsWith('to ') && word !== 'to O')).toEqual(arrows);
  },
);

test('the arrow to a point beyond its figure lies on the line that leads to it', () => {
  const sheet = sheetOf('inertia-squares', 250);
  const { drawing, layout } = whole(sheet);
  const { rect } = layout.panels.find(({ figure }) => figure === 'squares');
  const shafts = drawing.paths
    .filter(({ pen }) => pen.stroke === 'ink' && pen.width === 1.6 && pen.layer === Layer.Length)
    .map(spotsOf)
    .filter(([tail]) => contains(rect, tail));
  const runs = shafts.map(([from, to]) => [0, 1].map((n) => Math.round(to[n] - from[n]) + 0));
  const [a, f] = ['a', 'f'].map((letter) =>
    sheet.drawing.position(
      sheet.setup.plan.steps.findIndex(
        ({ figure, name }) => figure === 'squares' && name === letter,
      ),
    ),
  );
  const alongAf = [f[0] - a[0], a[1] - f[1]].map((run) => Math.round((19 * run) / apart(a, f)));
  expect(runs).toEqual([[19, 0], alongAf, [0, -19]]);
});

test.each([
  ['flywheel', 'Four-cylinder car engine', ['A, T, U']],
  ['forces', 'Car engine', ['A, D, X', 'A′, Q′, d′']],
])('on %s, two points that read as one give way to a real crowd', (name, preset, details) => {
  const { engine } = findConstruction(name).presets.find((one) => one.name === preset);
  const { words } = whole(new Sheet(setUp(name, engine), 50));
  expect(words.flatMap((word) => /^Detail (.*) \(/.exec(word)?.[1] ?? []).sort()).toEqual(details);
});

test('a phone has all six details that MacGregor’s sheet needs at 88°', () => {
  const { words } = whole(sheetOf('inertia', 88), { width: PHONE.width });
  expect(words.filter((text) => text.endsWith(' : 1)'))).toHaveLength(6);
});

test('in a step’s view, a graph’s scale waits for its curve', () => {
  const sheet = sheetOf('inertia', 30);
  const unitsIn = (step, size) =>
    stepView(sheet, step, size).texts.flatMap(({ text, font }) =>
      font === 'note' && /^(lbf|k?N|ft\/s|m\/s)$/.test(text) ? text : [],
    );
  const [force, speed] = unitsIn(10, LAPTOP);
  expect([force, speed]).toEqual([expect.stringMatching(/lbf|N/), expect.stringContaining('/s')]);
  for (const size of [LAPTOP, PHONE]) expect(unitsIn(7, size)).toEqual([speed]);
  expect(unitsIn(10, PHONE)).toEqual([force]);
});

test('Klein’s circles are dark in the step that draws them, and pale on the finished sheet', () => {
  const sheet = sheetOf('klein', 50);
  const darkCircles = ({ drawing }) =>
    drawing.paths.filter(
      ({ pen, points }) => pen.layer === Layer.Fine && pen.stroke === 'ink' && points.length > 60,
    ).length;
  expect(darkCircles(stepView(sheet, 4))).toBeGreaterThanOrEqual(2);
  expect(darkCircles(whole(sheet))).toBe(0);
});

test('the details of the sheet of squares stand together, and its figures keep their order', () => {
  const [{ engine }] = constructions().find(({ name }) => name === 'inertia-squares').presets;
  for (const setup of [
    setUp('inertia-squares'),
    setUp('inertia-squares', engine, { units: 'imperial' }),
  ]) {
    const { panels, berths } = whole(new Sheet(setup)).layout;
    const [mechanism, triangle, rates, squares, energy] = panels.map(({ cell }) => cell);
    expect([mechanism.top, triangle.top, rates.top, squares.left]).toEqual([0, 0, 0, 0]);
    expect(berths.length).toBeGreaterThan(0);
    for (const { centre } of berths) expect(centre[0]).toBeGreaterThan(energy.right);
  }
});

test('a figure with emphasis is larger on the whole sheet, but takes a carried length at one size in a step', () => {
  const sheet = sheetOf('inertia-squares', 50);
  const ratio = ({ layout }) => {
    const unitOf = (name) => layout.panels.find(({ figure }) => figure === name).unit;
    return unitOf('rates') / unitOf('mechanism');
  };
  expect(ratio(whole(sheet))).toBeGreaterThan(1.5);
  expect(ratio(stepView(sheet, 6))).toBe(1);
});

test('a proportion names a point that was laid off again by its first letter', () => {
  const { words } = stepView(sheetOf('inertia-squares', 50), 7);
  expect(words).toEqual(expect.arrayContaining(['AX', 'AE', 'AW', 'AF']));
});

test('on a full sheet a graph leaves its scales to its axes, but keeps them on a phone', () => {
  const sheet = sheetOf('crank-effort', 50);
  const noted = (size) =>
    whole(sheet, size).layout.panels.filter(({ isGraph, caption }) => isGraph && caption.note);
  expect(noted(LAPTOP)).toEqual([]);
  expect(noted({ width: PHONE.width })).toHaveLength(3);
});

test('the base of a polar diagram has a number besides its zero', () => {
  const { layout, texts } = whole(sheetOf('forces', 50));
  for (const { figure, cell } of layout.panels.filter(({ isGraph }) => isGraph)) {
    const numbers = texts.filter(
      ({ text, anchor, x, y }) =>
        anchor === 'middle' && /^−?\d/.test(text) && contains(cell, [x, y]),
    );
    expect(numbers.length, figure).toBeGreaterThan(1);
  }
});

test('with few berths, no place has a second detail while another has none', () => {
  const { engine } = constructions()
    .find(({ name }) => name === 'crank-effort')
    .presets.find(({ name }) => name === 'Car engine');
  const sheet = new Sheet(setUp('crank-effort', engine), 30);
  const { layout } = whole(sheet);
  const { shown: details } = new Composer(sheet, layout).composeDetails();
  const shared = details.flatMap((one, n) =>
    details.slice(0, n).map(({ points }) => points.filter((p) => one.points.includes(p)).length),
  );
  expect(details.length).toBeGreaterThan(2);
  expect(Math.max(...shared)).toBeLessThan(2);
});

test('the unit of a base follows its last number', () => {
  const { layout, texts } = whole(sheetOf('flywheel', 50));
  const { cell } = layout.panels.find(({ figure }) => figure === 'wittenbauer');
  const unit = texts.find(({ text, x, y }) => /kg·m²/.test(text) && contains(cell, [x, y]));
  const row = texts.filter(({ x, y }) => y === unit.y && contains(cell, [x, y]));
  const words = row.sort((a, b) => a.x - b.x).map(({ text }) => text);
  expect(words.join(' ')).toMatch(/^0( \d+)+ kg·m²$/);
});
