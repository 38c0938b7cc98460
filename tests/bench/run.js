// npm run bench -- [--json] [--only name,…] [--profile name]. docs/performance.md gives the method.

import { availableParallelism, cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { launchChromium } from '../support/chromium.js';
import { buildProduct, buildWorkbench } from './build.js';
import { memory } from './memory.js';
import { profile } from './profile.js';
import { toJson, toText } from './report.js';
import { serve } from './serve.js';
import { inNewTab } from './tab.js';
import { workbench } from './workbench.js';

const onBench = (work) => (browser, pages) => inNewTab(browser, pages.bench, work);
const sheetsToDrag = onBench(({ call }) => call('sheets.js', 'sheetsToDrag'));

async function frames(browser, pages) {
  const sheets = await sheetsToDrag(browser, pages);
  return inNewTab(browser, pages.workbench, ({ call }) => call('frames.js', 'frames', sheets));
}

const PARTS = {
  crankDrag: onBench(({ call }) => call('side-by-side.js', 'sideBySide', 'crankDrag')),
  dimensionChange: onBench(({ call }) => call('side-by-side.js', 'sideBySide', 'dimensionChange')),
  headless: onBench(({ call }) => call('headless.js', 'headless')),
  workbench: (browser, pages) => workbench(browser, pages.workbench),
  frames,
  memory: onBench(memory),
};

function readOptions() {
  const { values } = parseArgs({
    options: { json: { type: 'boolean' }, only: { type: 'string' }, profile: { type: 'string' } },
  });
  const known = Object.keys(PARTS);
  const parts = values.only?.split(',') ?? known;
  const unknown = parts.find((name) => !known.includes(name));
  if (unknown === undefined) return { ...values, parts };
  throw new Error(`There is no part called "${unknown}". Use ${known.join(', ')}.`);
}

async function measure(browser, pages, { parts, json }) {
  const machine = {
    browser: browser.version(),
    processor: cpus()[0]?.model ?? 'unknown processor',
    cores: availableParallelism(),
    load: loadavg()[0],
  };
  const measured = {};
  for (const name of parts) {
    if (process.stderr.isTTY) console.error(`Measuring ${name}…`);
    measured[name] = await PARTS[name](browser, pages);
  }
  return (json ? toJson : toText)(machine, measured);
}

/** A name such as `klein:angle` is a sheet and a grip in the workbench. */
async function profileOne(browser, pages, name, code) {
  const [id, kind] = name.split(':');
  if (kind === undefined)
    return inNewTab(browser, pages.bench, (tab) => profile(tab, name, code.bench, 'profiled.js'));
  const sheets = await sheetsToDrag(browser, pages);
  const sheet = sheets.find((one) => one.id === id);
  if (!sheet)
    throw new Error(
      `There is no sheet called "${id}". Use ${sheets.map((one) => one.id).join(', ')}.`,
    );
  return inNewTab(browser, pages.workbench, (tab) =>
    profile(tab, name, code.workbench, 'frames.js', { sheet, kind }),
  );
}

async function run(options) {
  const building = { minify: !options.profile };
  const [product, site] = await Promise.all([buildProduct(building), buildWorkbench(building)]);
  const code = {
    bench: product,
    workbench: site.find(({ name }) => name === 'product.js').content,
  };
  const browser = await launchChromium();
  const { pages, close } = await serve(product, site);
  try {
    return await (options.profile
      ? profileOne(browser, pages, options.profile, code)
      : measure(browser, pages, options));
  } finally {
    await browser.close();
    close();
  }
}

try {
  console.log(await run(readOptions()));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
