import { table } from './report.js';

const [WARM_UP_MS, PROFILED_MS] = [1500, 4000];
const SAMPLING_MICROSECONDS = 200;
const ROWS = 30;
/** Time between frames: painting, waiting, and the browser's own work. */
const NOT_SCRIPT = ['(root)', '(idle)', '(program)'];

/** The source file of each line of an unminified bundle, from the comment that heads each module. */
function sourcesByLine(code) {
  let source = '';
  return code
    .split('\n')
    .map((line) => (source = /^\/\/(?:#region)? (\S+\.[jt]s)$/.exec(line)?.[1] ?? source));
}

/** For each function, the samples taken in it and those taken in it or under it. */
function countSamples({ nodes }, sources) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const functions = new Map();
  const visit = ({ callFrame, hitCount = 0, children = [] }, callers) => {
    const { functionName, url, lineNumber, columnNumber } = callFrame;
    const key = `${functionName} ${url} ${lineNumber} ${columnNumber}`;
    const isOwn = !NOT_SCRIPT.includes(functionName);
    const self = isOwn ? hitCount : 0;
    const under = children.map((id) => visit(byId.get(id), [...callers, key]));
    const total = under.reduce((sum, samples) => sum + samples, self);
    if (!isOwn) return total;

    const file = url.endsWith('/product.js') ? sources[lineNumber] : url.split('/').at(-1);
    const name = functionName || '(anonymous)';
    const entry = functions.get(key) ?? { name, file, self: 0, total: 0 };
    entry.self += self;
    // A function that calls itself is counted once.
    if (!callers.includes(key)) entry.total += total;
    functions.set(key, entry);
    return total;
  };
  const samples = visit(nodes[0], []);
  return { samples, functions: [...functions.values()] };
}

/** The functions in which our side of one measurement spends its time, as text. `file` in page/ prepares its `subject`. */
export async function profile({ call, devtools }, name, code, file, subject = name) {
  await call(file, 'prepare', subject);
  await call('repeating.js', 'repeatFor', WARM_UP_MS);
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS });
  await devtools.send('Profiler.start');
  await call('repeating.js', 'repeatFor', PROFILED_MS);
  const { profile: recorded } = await devtools.send('Profiler.stop');

  const { samples, functions } = countSamples(recorded, sourcesByLine(code));
  const share = (count) => `${((100 * count) / samples).toFixed(1)}%`;
  const top = (measure) =>
    table([
      [`${name}, by ${measure} time`, 'file', 'self', 'total'],
      ...functions
        .toSorted((a, b) => b[measure] - a[measure])
        .slice(0, ROWS)
        .map((entry) => [entry.name, entry.file, share(entry.self), share(entry.total)]),
    ]);
  return `${top('self')}\n\n${top('total')}`;
}
