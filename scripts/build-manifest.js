import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';

const SOURCE = 'src/elements/figure.ts';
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
  if (!existsSync(join(root, SOURCE))) return { schemaVersion: '1.0.0', modules: [] };
  const text = readFileSync(join(root, SOURCE), 'utf8');
  // The source takes the bundle's name, so that every reference leads to a published file.
  const manifest = create({
    modules: [ts.createSourceFile(BUNDLE, text, ts.ScriptTarget.Latest, true)],
  });
  const [module] = manifest.modules;
  const element = module.declarations.find(({ kind }) => kind === 'class');
  const documented = element.attributes ?? [];
  const isNew = ({ name }) => !documented.some((attribute) => attribute.name === name);
  Object.assign(element, {
    tagName: TAG,
    customElement: true,
    attributes: [...documented, ...parameterAttributes(constructions).filter(isNew)],
    members: element.members?.filter(
      (member) => member.description && !member.privacy && !member.static,
    ),
  });
  const declaration = { name: element.name, module: BUNDLE };
  module.declarations = [element];
  module.exports = [
    { kind: 'js', name: element.name, declaration },
    { kind: 'custom-element-definition', name: TAG, declaration },
  ];
  return manifest;
}
