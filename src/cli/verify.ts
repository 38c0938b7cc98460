import { plural } from '../input/format.ts';
import { type InputError, isInputError } from '../input/input-error.ts';
import type { EngineInput } from '../input/parameters.ts';
import type { UnitSystem } from '../input/units.ts';
import { type Construction, hasCrank } from '../definition/construction.ts';
import { assumptionsIn, verifySetup } from '../reports/library.ts';
import { constructions } from '../definition/registry.ts';
import { unitOf } from '../reports/results.ts';
import { type Setup, setUp } from '../setup/setup.ts';
import type { Finding, Verification } from '../verify/report.ts';
import { caveats, countsText, type Verdict, verdictOf } from '../verify/wording.ts';
import { type Command, EXIT } from './command.ts';
import { readAngles, readFormat } from './flags.ts';
import { mark } from './marking.ts';
import {
  assumedLines,
  plainNumber,
  print,
  printJson,
  unusedLines,
  warningLines,
} from './output.ts';
import { ENGINE_FLAGS, readProblem } from './problem.ts';

function siUnits(setup: Setup): Record<string, string> {
  return Object.fromEntries(
    setup.plan.measures.map((measure) => [measure.name, unitOf(measure, setup, 'si').name]),
  );
}

function findingText(finding: Finding, setup: Setup): string {
  const { kind, name, figure, step, angle, error, tolerance, reason } = finding;
  const at = hasCrank(setup.construction) ? ` at ${plainNumber(angle, 9)}°` : '';
  const place = `${kind} ${name} (${figure}, step ${step})${at}`;
  if (finding.isUnsolved) return `${place}. ${reason}`;
  if (Number.isNaN(error))
    return `${place} is undefined${reason ? `: ${reason.replace(/\.$/, '')}` : ''}.`;
  const size = `${plainNumber(error, 2)} ${kind === 'point' ? 'divisions' : siUnits(setup)[name]}`;
  return `${place} is off by ${size.trim()}, where ${plainNumber(tolerance, 2)} is allowed.`;
}

const HEADINGS: Record<Verdict, string> = {
  agrees: 'agrees with the solver',
  unchecked: 'NOT FULLY CHECKED',
  differs: 'DISAGREES with the solver',
  unsolved: 'NOT CHECKED, because the solver failed',
};

function reportText(report: Verification, setup: Setup): string[] {
  const { construction, angles, unchecked, worstPoint, firstFailure } = report;
  const over = hasCrank(setup.construction) ? ` at ${plural(angles.length, 'crank angle')}` : '';
  const details = [
    `Points${over}: ${countsText(report)}.`,
    ...(firstFailure ? [`First failure: ${findingText(firstFailure, setup)}`] : []),
    ...(worstPoint ? [`Worst: ${findingText(worstPoint, setup)}`] : []),
    ...(unchecked.length > 0 ? [`The solver has no prediction for: ${unchecked.join(', ')}.`] : []),
    ...caveats(report, undefined, 0).map((line) => line.replaceAll('−', '-')),
    ...assumedLines(setup),
  ];
  return [`${construction}: ${HEADINGS[verdictOf(report)]}`, ...details.map((line) => `  ${line}`)];
}

/**
 * Sets up each sheet that can take the engine. One that cannot is passed over, as Bennett's is with an
 * offset, if other sheets accept all that it was given. Otherwise the input itself is at fault.
 */
function setUpEach(chosen: Construction[], engine: EngineInput, units: UnitSystem) {
  const setups: Setup[] = [];
  const refusals = new Map<Construction, InputError>();
  for (const construction of chosen) {
    try {
      setups.push(setUp(construction, engine, { units }));
    } catch (error) {
      if (!isInputError(error)) throw error;
      refusals.set(construction, error);
    }
  }
  const isAccepted = (name: string) => setups.some(({ unused }) => !unused.includes(name));
  const passedOver = [...refusals].map(([{ name, parameters }, error]) => {
    const given = Object.keys(engine).filter((key) => key in parameters);
    if (setups.length === 0 || !given.every(isAccepted)) throw error;
    return `${name} was passed over, since it cannot take this engine. ${error.message}`;
  });
  return { setups, passedOver };
}

export const verify: Command = {
  usage: '[construction] [engine.json | work.json]',
  summary: 'Check every constructed point against the solver, for one construction or all',
  flags: {
    ...ENGINE_FLAGS,
    at: true,
    step: 'The whole cycle at this step; the default is 0.1',
    strict: true,
    format: 'text (the default) or json',
  },
  examples: ['', 'engine.json', 'work.json', 'klein --set offset=2in --format json'],
  async run(request) {
    const { flags, stdout } = request;
    const format = readFormat(flags, ['text', 'json']);
    const angles = readAngles(flags);
    const { construction, engine, units, notes, work } = await readProblem(request);
    if (work) return mark(work, format, stdout);
    // All are set up first, so that bad input is refused before any work is done.
    const chosen = construction ? [construction] : constructions();
    const { setups, passedOver } = setUpEach(chosen, engine, units);
    notes.push(...passedOver);
    const unused = setups[0].unused.filter((name) =>
      setups.every((setup) => setup.unused.includes(name)),
    );

    if (format === 'text') print(stdout, [...new Set(setups.flatMap(warningLines))]);

    const reports = setups.map((setup) => {
      const report = verifySetup(setup, angles);
      if (format === 'text') print(stdout, reportText(report, setup));
      return { ...report, units: siUnits(setup), ...assumptionsIn(setup) };
    });
    const ok = reports.every((report) => report.ok);
    const complete = reports.every((report) => report.complete);
    const warnings = [...new Set(reports.flatMap((report) => report.warnings))];
    if (format === 'json')
      printJson(stdout, { warnings, ok, complete, unused, notes, constructions: reports });
    else print(stdout, [...notes, ...unusedLines(unused)]);
    return ok && (complete || !flags.strict) ? EXIT.fine : EXIT.disagrees;
  },
};
