import { InputError, quoted } from '../input/input-error.ts';
import type { Parameter } from '../input/parameters.ts';
import { nounFor } from '../input/units.ts';
import { isWorded } from '../input/wordings.ts';
import type { Construction } from '../definition/construction.ts';
import { constructions, findConstruction } from '../definition/registry.ts';
import { unitOf } from '../reports/results.ts';
import { setUp } from '../setup/setup.ts';
import { type Command, EXIT } from './command.ts';
import { readFormat } from './flags.ts';
import { aligned, print, printJson } from './output.ts';

function takes(parameter: Parameter): string {
  if ('choices' in parameter) return parameter.choices.join(' or ');
  if ('fields' in parameter) return `a list of { ${Object.keys(parameter.fields).join(', ')} }`;
  if (isWorded(parameter))
    return `${nounFor(parameter.dimension)}, in place of ${parameter.standsFor}`;
  return nounFor(parameter.dimension) + ('table' in parameter ? ', or a table' : '');
}

function describe(construction: Construction) {
  const { name, title, summary, parameters, figures, presets = [] } = construction;
  const setup = setUp(construction);
  return {
    name,
    title,
    summary,
    parameters: Object.entries(parameters).map(([key, parameter]) => ({
      name: key,
      label: parameter.label,
      takes: takes(parameter),
      default: typeof parameter.default === 'function' ? undefined : parameter.default,
    })),
    results: setup.plan.measures.map((measure) => ({
      name: measure.name,
      label: measure.label,
      unit: unitOf(measure, setup, 'si').name,
    })),
    figures: Object.keys(figures),
    presets: presets.map((preset) => preset.name),
  };
}

function details(described: ReturnType<typeof describe>): string[] {
  const { name, title, summary, parameters, results, figures, presets } = described;
  const indented = (rows: string[][]) => aligned(rows).map((line) => `  ${line}`);
  const usual = (value: unknown) =>
    typeof value === 'string' || typeof value === 'number' ? `default ${value}` : '';
  return [
    `${name}: ${title}`,
    ...(summary ? [summary] : []),
    '',
    'Parameters:',
    ...indented(parameters.map((item) => [item.name, item.label, item.takes, usual(item.default)])),
    '',
    'Results:',
    ...indented(results.map((item) => [item.name, item.label, item.unit])),
    '',
    `Figures: ${figures.join(', ')}`,
    ...(presets.length > 0 ? [`Presets: ${presets.join('; ')}`] : []),
  ];
}

export const list: Command = {
  usage: '[construction]',
  summary: 'List the constructions, or the parameters, results, figures and presets of one',
  flags: { format: 'text (the default) or json' },
  examples: ['', 'crank-effort'],
  run({ positionals: [name, extra], flags, stdout }) {
    if (extra !== undefined)
      throw new InputError(`${quoted(extra)} was not expected. Name one construction.`);
    const chosen = name === undefined ? constructions() : [findConstruction(name)];
    if (readFormat(flags, ['text', 'json']) === 'json')
      printJson(stdout, { constructions: chosen.map(describe) });
    else if (name !== undefined) print(stdout, details(describe(chosen[0])));
    else print(stdout, aligned(chosen.map((one) => [one.name, one.title])));
    return EXIT.fine;
  },
};
