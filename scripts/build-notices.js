import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** Packages that ship no licence file, and a package whose file covers them. */
const LICENSED_WITH = { '@lit-labs/ssr-dom-shim': 'lit' };

function noticeOf(folder, root) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const source = name in LICENSED_WITH ? join(root, 'node_modules', LICENSED_WITH[name]) : folder;
  const files = readdirSync(source).filter((file) => /^licen[cs]e/i.test(file));
  // Where a package offers a choice, as JSXGraph does, MIT is the one taken.
  const mit = files.find((file) => file.endsWith('MIT'));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file.`);
  return {
    heading: `${name} ${version} (${mit ? 'MIT' : license})`,
    text: readFileSync(join(source, mit ?? files[0]), 'utf8').trim(),
  };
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
