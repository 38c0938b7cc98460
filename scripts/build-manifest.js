import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';

/** The element's class, after the one that it extends. */
const SOURCES = ['src/elements/figure-state.ts', 'src/elements/figure.ts'];
const BUNDLE = 'dist/crankpin.js';
const TAG = 'crankpin-figure';

const kebab = (name) => name.replaceAll(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

function formOf({ choices, fields, table, dimension }) {
  if (choices) return `One of ${choices.join(', ')}.`;
  if (fields) return `A JSON list of { ${Object.keys(fields).join(', ')} }.`;
  if (dimension === 'angle') return 'In degrees.';
  if (dimension === 'ratio') return 'A bare number.';
  return `A quantity with its unit${table ? ', or a table as JSON' : ''}.`;
}

function parameterAttributes(constructions) {
  const names = new Set(constructions.flatMap(({ parameters }) => Object.keys(parameters)));
  return [...names].map((name) => {
    const users = constructions.filter(({ parameters }) => name in parameters);
    const parameter = users[0].parameters[name];
    const list = users.map((user) => user.name).join(', ');
    return {
      name: kebab(name),
      description: `${parameter.label}. ${formOf(parameter)} Used by ${list}.`,
      type: { text: parameter.choices?.map((choice) => `'${choice}'`).join(' | ') ?? 'string' },
    };
  });
}

/** The custom-elements manifest: the element's own JSDoc, and an attribute for each parameter. */
export function describeElements(root, constructions) {
  const text = SOURCES.map((source) => readFileSync(join(root, source), 'utf8')).join('\n');
  // The source takes the bundle's name, so that every reference leads to a published file.
  const manifest = create({
    modules: [ts.createSourceFile(BUNDLE, text, ts.ScriptTarget.Latest, true)],
  });
  const [module] = manifest.modules;
  const element = module.declarations.find(({ tagName }) => tagName === TAG);
  const documented = element.attributes ?? [];
  const isNew = ({ name }) => !documented.some((attribute) => attribute.name === name);
  Object.assign(element, {
    superclass: { name: 'LitElement', package: 'lit' },
    attributes: [...documented, ...parameterAttributes(constructions).filter(isNew)],
    members: element.members?.filter(
      (member) => member.description && !member.privacy && !member.static,
    ),
  });
  for (const part of [...element.members, ...element.events]) delete part.inheritedFrom;
  const declaration = { name: element.name, module: BUNDLE };
  module.declarations = [element];
  module.exports = [
    { kind: 'js', name: element.name, declaration },
    { kind: 'custom-element-definition', name: TAG, declaration },
  ];
  return manifest;
}
