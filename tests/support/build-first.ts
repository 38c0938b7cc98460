import { execSync } from 'node:child_process';
import { findChromium } from './chromium.js';

export default async function buildFirst() {
  execSync('npm run site', {
    stdio: 'pipe',
    env: { ...process.env, NODE_ENV: 'production' },
  });
  // A browser from npm is unpacked here once, before the test files could race to do it.
  await findChromium();
}
