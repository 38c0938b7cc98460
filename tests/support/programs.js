// The programs that the tests drive, and where each is found.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const PROGRAMS = {
  chromium: {
    title: 'Chrome or Chromium',
    setting: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    places: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:/Program Files/Google/Chrome/Application/chrome.exe',
      'C:/Program Files (x86)/Google/Chrome/Application/chrome.exe',
    ],
    packages: ['chromium', 'fonts-liberation'],
  },
  firefox: {
    title: 'Firefox',
    setting: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    places: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:/Program Files/Mozilla Firefox/firefox.exe',
    ],
    packages: ['firefox-esr', 'fonts-liberation'],
  },
  pdftotext: { title: 'Poppler’s pdftotext', commands: ['pdftotext'], packages: ['poppler-utils'] },
  pdflatex: {
    title: 'pdflatex, with TikZ',
    commands: ['pdflatex'],
    packages: ['texlive-latex-base', 'texlive-pictures'],
  },
};

export const onPath = (...commands) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => commands.map((command) => join(folder, command)))
    .find(existsSync);

export function findProgram(name) {
  const { setting, commands, places = [] } = PROGRAMS[name];
  return (setting && process.env[setting]) || (onPath(...commands) ?? places.find(existsSync));
}

export function howToGet(name) {
  const { title, setting } = PROGRAMS[name];
  return `The tests need ${title}. Install it${setting ? `, or set ${setting} to it` : ''}.`;
}

export function pathOf(name) {
  const found = findProgram(name);
  if (!found) throw new Error(howToGet(name));
  return found;
}
