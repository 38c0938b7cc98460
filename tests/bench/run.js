// npm run bench -- [--json] [--only name,…] [--profile name]. docs/performance.md gives the method.

import { availableParallelism, cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { launchChromium } from '../support/chromium.js';
import { buildProduct } from './build.js';
import { memory } from './memory.js';
import { profile } from './profile.js';
import { toJson, toText } from './report.js';
import { serve } from './serve.js';
import { inNewTab } from './tab.js';

const PARTS = {
  crankDrag: ({ call }) => call('side-by-side.js', 'sideBySide', 'crankDrag'),
  dimensionChange: ({ call }) => call('side-by-side.js', 'sideBySide', 'dimensionChange'),
  headless: ({ call }) => call('headless.js', 'headless'),
  frames: ({ call }) => call('frames.js', 'frames'),
  memory,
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

async function measure(browser, url, { parts, json }) {
  const machine = {
    browser: browser.version(),
    processor: cpus()[0]?.model ?? 'unknown processor',
    cores: availableParallelism(),
    load: loadavg()[0],
  };
  const measured = {};
  for (const name of parts) {
    if (process.stderr.isTTY) console.error(`Measuring ${name}…`);
    measured[name] = await inNewTab(browser, url, PARTS[name]);
  }
  return (json ? toJson : toText)(machine, measured);
}

async function run(options) {
  const code = await buildProduct({ minify: !options.profile });
  const browser = await launchChromium();
  const { url, close } = await serve(code);
  try {
    return await (options.profile
      ? inNewTab(browser, url, (tab) => profile(tab, options.profile, code))
      : measure(browser, url, options));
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
