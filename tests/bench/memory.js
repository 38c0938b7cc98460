const [WARM_UP, MOUNTS] = [5, 100];

/** The script heap and the DOM's, with all garbage collected. */
async function settledHeap(devtools) {
  // What one collection frees in either heap can let go of more in the other.
  for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize = 0 } = await devtools.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
  return { bytes: usedSize + embedderHeapUsedSize, nodes, listeners: jsEventListeners };
}

/** What many mounts and removals leave behind. */
export async function memory({ call, devtools }) {
  await call('mounts.js', 'mountAndRemove', WARM_UP);
  const before = await settledHeap(devtools);
  await call('mounts.js', 'mountAndRemove', MOUNTS);
  const after = await settledHeap(devtools);
  const left = Object.keys(after).map((name) => [name, after[name] - before[name]]);
  return { mounts: MOUNTS, ...Object.fromEntries(left) };
}
