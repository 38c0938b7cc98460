import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:/Program Files/Google/Chrome/Application/chrome.exe',
  'C:/Program Files (x86)/Google/Chrome/Application/chrome.exe',
];

let unpacked;

/** The package points the environment at its own fonts and libraries, which would leave Firefox with no fonts. */
async function unpack() {
  if (process.platform !== 'linux') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH to it.');
  }
  const before = { ...process.env };
  // With this set, the package unpacks the system libraries that its browser needs.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  const browser = { executablePath: await packaged.executablePath(), env: { ...process.env } };
  for (const name of Object.keys(process.env)) if (!(name in before)) delete process.env[name];
  Object.assign(process.env, before);
  return browser;
}

/** How to launch an installed Chrome or Chromium, or else the one from npm. `CHROME_PATH` names another, or `npm`. */
export async function findChromium() {
  const { CHROME_PATH, PATH = '' } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = CHROME_PATH ?? [...onPath, ...USUAL_PLACES].find(existsSync) ?? 'npm';
  return executablePath === 'npm' ? (unpacked ??= unpack()) : { executablePath };
}

export async function launchChromium(args = []) {
  const browser = await findChromium();
  return chromium.launch({ ...browser, args: ['--disable-gpu', '--disable-quic', ...args] });
}
