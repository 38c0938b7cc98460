import { chromium } from 'playwright-core';
import { pathOf } from './programs.js';

export const CHROMIUM_FLAGS = ['--disable-gpu', '--disable-quic'];

export const launchChromium = (args = []) =>
  chromium.launch({ executablePath: pathOf('chromium'), args: [...CHROMIUM_FLAGS, ...args] });
