import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function noticeOf(folder, root) {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  const read = (...path) => readFileSync(join(...path), 'utf8').trim();
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  const notice = (kind, text) => ({ heading: `${name} ${version} (${kind})`, text });

  // Of a package of fonts only the fonts are taken. Where there is a choice, as in JSXGraph, MIT is taken.
  if (files.includes('LICENSE_FONT')) return notice('OFL-1.1', read(folder, 'LICENSE_FONT'));
  const mit = files.find((file) => file.endsWith('MIT'));
  if (files.length > 0) return notice(mit ? 'MIT' : license, read(folder, mit ?? files[0]));
  if (license !== 'MIT' || !author) throw new Error(`${name} is bundled, but has no licence file.`);
  // Some packages only name the MIT licence, whose terms are the same as this project's.
  const holder = `Copyright (c) ${author.name ?? author}`;
  return notice(license, read(root, 'LICENSE').replace(/^Copyright .*/m, holder));
}

/** A comment with the project's licence, and that of each package that `modules` come from. */
export function licenceNotices(root, modules) {
  const folders = modules.flatMap((id) => PACKAGE_FOLDER.exec(id.replace('\0', '')) ?? []);
  const headingsByText = new Map();
  for (const folder of [root, ...new Set(folders.toSorted())]) {
    const { heading, text } = noticeOf(folder, root);
    headingsByText.set(text, [...(headingsByText.get(text) ?? []), heading]);
  }
  const notices = [...headingsByText].map(([text, headings]) => [...headings, '', text].join('\n'));
  return `/*! @license\n${notices.join('\n\n---\n\n').replaceAll('*/', '* /')}\n*/\n`;
}
