import { describe, expect, it } from 'vitest';
import { findConstruction } from '../../src/definition/registry.ts';
import { flow, headedRows, linesOf, paragraph, setBlocks } from '../../src/export/columns.ts';
import { pagesOverleaf, STEPS_OVERLEAF } from '../../src/export/overleaf.ts';
import { composePage } from '../../src/export/page.ts';
import { printedWidth } from '../../src/export/text-width.ts';
import { evaluate } from '../../src/index.ts';
import { captionsOf } from '../../src/drafting/stages.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Sheet } from '../../src/sheet/sheet.ts';
import { strays } from './print-support.ts';

const textsOf = (name, options = {}) => composePage(setUp(name), options).picture.texts;
const linesOn = (name, options = {}) => textsOf(name, options).map(({ text }) => text);
const wordsOf = (pages) =>
  pages.flatMap(({ picture }) => picture.texts.map(({ text }) => text)).join(' ');

function printed(name, preset, options = {}) {
  const { engine } = findConstruction(name).presets.find((each) => each.name === preset);
  return wordsOf([composePage(setUp(name, engine), options)]).replaceAll('\u00a0', ' ');
}

describe('the pages overleaf', () => {
  it.each(['crank-effort', 'forces', 'linkage'])('hold every step of %s', (name) => {
    const sheet = composePage(setUp(name), { angle: 40 }, STEPS_OVERLEAF);
    const pages = pagesOverleaf(sheet);
    expect(wordsOf([sheet])).toContain('Steps They are on page 2.');
    expect(pages.flatMap(strays)).toEqual([]);
    captionsOf(new Sheet(setUp(name), 40).drawing).forEach((caption, n) =>
      expect(wordsOf(pages)).toContain(`${n + 1}. ${caption}`),
    );
  });

  it('are not added to a sheet that has room for its steps', () => {
    const sheet = composePage(setUp('inertia'), {}, STEPS_OVERLEAF);
    expect(pagesOverleaf(sheet)).toEqual([]);
    expect(sheet).toEqual(composePage(setUp('inertia'), {}));
  });

  it.each([
    [297, 210],
    [210, 297],
  ])('run on as far as the steps do, on paper %d by %d', (width, height) => {
    const crowdedOut = Array.from({ length: 150 }, (_, n) => `Lay off side ${n}.`);
    const pages = pagesOverleaf({ title: 'Long '.repeat(5), width, height, crowdedOut });
    expect(pages.length).toBeGreaterThan(1);
    expect(pages.flatMap(strays)).toEqual([]);
    expect(wordsOf(pages).match(/Lay off side \d+\./g)).toEqual(crowdedOut);
    pages.forEach((page, n) => expect(wordsOf([page])).toContain(`Page ${n + 2}`));
  });
});

describe('a line of the notes', () => {
  const text = 'For an instant the rod turns about O, so GO = d, at position 90 mm from M₁ + M₄.';

  it('ends neither in a formula nor between a number and its unit', () => {
    for (let width = 90; width < 500; width += 7) {
      const lines = linesOf(text, 'note', width);
      expect(lines.join(' ')).toBe(text);
      for (const piece of ['GO = d', '90 mm', 'M₁ + M₄']) expect(lines.join('\n')).toContain(piece);
    }
  });

  it('breaks a formula that is wider than it, and loses none of it', () => {
    const sum = 'a + b + c + d + e + f + g + h = s';
    expect(linesOf(sum, 'note', 60).join(' ')).toBe(sum);
  });
});

it('heads a table again in each column that it runs on into, within that column', () => {
  const rows = Array.from('abcdefg', (text) => paragraph(text, 100));
  const blocks = headedRows('Planes', rows, { under: [paragraph('Mass', 100)] });
  const columns = [0, 100, 200].map((left) => ({ left, right: left + 100, top: 0, bottom: 90 }));
  const { texts } = setBlocks(flow(blocks, columns));
  const wordsAt = ({ left }) => texts.filter(({ x }) => x === left).map(({ text }) => text);
  expect(columns.map(wordsAt)).toEqual([
    ['Planes', 'Mass', 'a', 'b', 'c'],
    ['Planes, continued', 'Mass', 'd', 'e', 'f'],
    ['Planes, continued', 'Mass', 'g'],
  ]);
  expect(flow(blocks, columns.slice(0, 2))).toBeUndefined();
});

it('gives MacGregor’s sheet at 88° on A4 a detail of every crowded place', () => {
  const titles = linesOn('inertia', { angle: 88 }).flatMap(
    (text) => /^(?:Detail )?(.*) \(\d+ : 1\)$/.exec(text)?.[1] ?? [],
  );
  expect(new Set(titles)).toEqual(new Set(['A′, B′, G′', 'E, F', 'L, M', 'a, b']));
});

describe('the givens', () => {
  it.each(['klein', 'inertia-squares', 'flywheel', 'balance'])(
    'of %s have their footnote under their last row',
    (name) => {
      const texts = textsOf(name);
      const at = texts.findIndex(({ text }) => text.startsWith('* Assumed'));
      expect(texts[at].y - texts[at - 1].y).toBeCloseTo(15);
    },
  );

  it.each([
    ['Torque by harmonics', '20000 + 9500 sin 2θ − 5700 cos 2θ N·m'],
    ['Areas of the loops', 'loops of 1500, −3400, 2600, −3900, 4300, −1100 J'],
    [
      'Punching press',
      'straight lines over 720°: 100 at 0°, 100 at 240°, 1900 at 240°, 100 at 400°.',
    ],
  ])('state the torque of “%s” as the problem does', (preset, statement) => {
    for (const worksheet of [false, true])
      expect(printed('flywheel', preset, { worksheet })).toContain(statement);
  });

  it('list a short trace by its rows on a worksheet, so that its peak is there', () => {
    expect(printed('crank-effort', 'Car engine', { worksheet: true })).toContain('56 at 375°');
    expect(printed('crank-effort', 'Car engine')).not.toContain('56 at 375°');
  });

  it('give the lengths of a list in one unit', () => {
    expect(printed('linkage', 'Four-bar')).toContain('AB = 150 mm and QB = 80 mm');
    expect(printed('balance', 'Six').match(/(?<=position )\d+ \w+/g)).toEqual(
      [0, 90, 180, 270, 360, 450].map((position) => `${position} mm`),
    );
  });

  it('call the planes of the weights by the letters that the drawing gives them', () => {
    expect(linesOn('balance-weights').filter((line) => /^Plane \w$/.test(line))).toEqual([
      'Plane A',
      'Plane B',
    ]);
    const planes = [{ position: '0 m', radius: '0.1 m' }, { position: '1 m' }];
    expect(() => evaluate('balance-weights', { planes })).toThrow('plane B needs its radius');
  });
});

describe('the scales', () => {
  const scalesOn = (name, options?) => {
    const lines = linesOn(name, options);
    return lines.slice(lines.indexOf('Scales'));
  };

  it.each([
    ['klein', ['Angular velocity', 'Angular acceleration']],
    ['inertia-squares', ['ω', 'ω²', 'k²', 'ω²k²']],
    ['balance-partial', ['Mass A', 'Hammer blow', 'Swaying couple']],
  ])('of %s have a reader’s names', (name, labels) => {
    expect(scalesOn(name)).toEqual(expect.arrayContaining(labels));
  });

  it('leave out those of a figure that is not drawn', () => {
    expect(scalesOn('balance-vee')).not.toContain('Primary couple');
    expect(printed('balance-vee', '90° V6')).toContain('Primary couple');
  });
});

it('gives a result’s symbol after its name, unless that says it already', () => {
  expect(linesOn('crank-effort')).toEqual(
    expect.arrayContaining(['Mean torque', 'Indicated power', 'True effort,\u00a0S']),
  );
});

it('heads a worksheet’s column of blanks with its unit', () => {
  const page = composePage(setUp('balance-partial'), { worksheet: true });
  expect(wordsOf([page])).toContain('(kg) (m) (kg·m) (m) (kg·m²)');
});

it.each([false, true])(
  'has one unit down a column of the workings, with worksheet %s',
  (worksheet) => {
    const words = printed('balance', 'Six', { worksheet });
    expect(words).toContain('(kg·m) (m) (kg·m²)');
    for (const distance of [' −0.225 ', ' −0.045 ', ' 0.045 ']) expect(words).toContain(distance);
  },
);

it('keeps a long drawn number clear of the solved one', () => {
  const { engine } = findConstruction('linkage').presets.find(({ name }) => /Whitworth/.test(name));
  const { texts } = composePage(setUp('linkage', engine), { angle: 92 }).picture;
  const [drawn, solved] = texts.filter(({ text }) => text === '−0.0090032');
  expect(solved.x - printedWidth(solved.text, 'note') - drawn.x).toBeGreaterThan(5);
});
