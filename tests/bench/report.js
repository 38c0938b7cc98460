const TARGETS = { crankDrag: 1.5, dimensionChange: 15, headless: 100 };
const WORKBENCH_AIM = 1.2;
const FRAME_AIM_MS = 16;
const HEAP_AIM_MB = 2;

const figure = (value) => String(Number(value.toPrecision(3)));
const duration = (ms) => (ms < 1 ? `${figure(1000 * ms)} µs` : `${figure(ms)} ms`);
const verdict = (isMet) => (isMet ? 'met' : 'MISSED');

export function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (row) => row.map((cell, column) => cell.padEnd(widths[column])).join('  ');
  return rows.map((row) => line(row).trimEnd()).join('\n');
}

/** The pairs of medians among the parts that were run. */
function comparisons({ crankDrag, dimensionChange, headless }) {
  return [
    ['crankDrag', crankDrag?.ours, crankDrag?.jsxgraph, 'JSXGraph, curves frozen'],
    ['dimensionChange', dimensionChange?.ours, dimensionChange?.jsxgraph, 'JSXGraph, tracecurve'],
    ['headless', headless?.ours, headless?.jsxgraph, 'JSXGraph, no renderer'],
    ['headlessCindy', headless?.ours, headless?.cindy, 'CindyJS, no canvas'],
    ['headlessOneAngle', headless?.oneAngle, headless?.jsxgraph, 'JSXGraph, no renderer'],
    ['headlessChecked', headless?.checked, headless?.jsxgraph, 'JSXGraph, no renderer, no checks'],
  ]
    .filter(([, ours]) => ours !== undefined)
    .map(([name, ours, theirs, baseline]) => ({ name, ours, theirs, baseline }));
}

export function toJson(machine, measured) {
  const ratios = comparisons(measured)
    .filter(({ name }) => name !== 'headlessChecked')
    .map(({ name, ours, theirs }) => [name, theirs / ours]);
  const report = { ratios: Object.fromEntries(ratios), targets: TARGETS, machine, measured };
  return JSON.stringify(report, undefined, 2);
}

function ratioTable(compared) {
  const rows = compared.map(({ name, ours, theirs, baseline }) => {
    const [ratio, target] = [theirs / ours, TARGETS[name]];
    const judged = target ? [`${target}×`, verdict(ratio >= target)] : ['', ''];
    return [name, duration(ours), duration(theirs), `${figure(ratio)}×`, ...judged, baseline];
  });
  return table([['median', 'crankpin', 'baseline', 'ratio', 'target', '', 'against'], ...rows]);
}

/** A median frame has neither details nor tables in it, so the means are given too. */
const meanLines = ({ crankDrag, dimensionChange }) =>
  Object.entries({ crankDrag, dimensionChange })
    .filter(([, part]) => part)
    .map(
      ([
        name,
        {
          means: { ours, jsxgraph },
        },
      ]) =>
        `${name} by the mean frame: ${duration(ours)} against ${duration(jsxgraph)}, ${figure(jsxgraph / ours)}×`,
    )
    .join('\n');

const workbenchTable = (rows) =>
  table([
    ['processor time, with paint', 'workbench', 'bare board', 'ratio', `within ${WORKBENCH_AIM}×`],
    ...rows.map(({ name, workbench, bare, ratio }) => [
      name,
      duration(workbench),
      duration(bare),
      `${figure(ratio)}×`,
      verdict(ratio <= WORKBENCH_AIM),
    ]),
  ]);

function headlessNotes({ failsAt }) {
  const angles = (list) => list.map((angle) => `${angle}°`).join(', ') || 'no angle';
  return [
    'headless is a sweep. headlessOneAngle draws one angle at a time, as a drag does, and',
    'headlessChecked also checks every point against the solver.',
    'Both baselines give our points at every timed angle. With O at infinity, M, N or T is lost',
    `by JSXGraph at ${angles(failsAt.jsxgraph)}, and by CindyJS at ${angles(failsAt.cindy)}.`,
  ].join('\n');
}

const frameTable = (frames) =>
  table([
    ['in the workbench', 'grip', 'frames', 'median', '95th', `under ${FRAME_AIM_MS} ms`],
    ...frames.map(({ name, grip, frames: count, median, p95 }) => [
      name,
      grip,
      String(count),
      duration(median),
      duration(p95),
      verdict(p95 < FRAME_AIM_MS),
    ]),
  ]);

const memoryLine = ({ mounts, bytes, nodes, listeners }) =>
  `${mounts} mounts and removals leave ${figure(bytes / 1e6)} MB, ${nodes} nodes and ` +
  `${listeners} listeners. Under ${HEAP_AIM_MB} MB: ${verdict(bytes / 1e6 < HEAP_AIM_MB)}`;

export function toText({ browser, processor, cores, load }, measured) {
  const { headless, workbench, frames, memory } = measured;
  const compared = comparisons(measured);
  return [
    `Chromium ${browser}, ${cores} × ${processor}, load ${load.toFixed(1)} at the start`,
    compared.length > 0 && ratioTable(compared),
    meanLines(measured),
    headless && headlessNotes(headless),
    workbench && workbenchTable(workbench),
    frames && frameTable(frames),
    memory && memoryLine(memory),
  ]
    .filter(Boolean)
    .join('\n\n');
}
