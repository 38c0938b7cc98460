// Confirms that a baseline draws what crankpin draws. Everything here is in divisions.

const FIGURES = { mechanism: ['A', 'B', 'G', 'O'], curves: ['L', 'M', 'Q', 'R', 'T'] };
const RESULTS = ['s', 'p', 'd', 'k', 'v', 'acceleration', 'inertiaEffort'];
const FROM_THE_CHORD = ['R', 'T', 'acceleration', 'inertiaEffort', 'ff'];
const CURVES = ['VV', 'vv', 'ff'];
const SAMPLES = 361;

/** Here O is at infinity, and the baselines have no reduced figure to turn to. */
export const POLES = [90, 270];

function isClose(name, ours, theirs) {
  const tolerance = FROM_THE_CHORD.includes(name) ? 1e-6 : 1e-9;
  const apart = Math.hypot(...ours.map((value, n) => value - theirs[n]));
  return apart <= tolerance * Math.max(1, Math.hypot(...ours));
}

function pointsOf(drawing) {
  const find = (figure, name, copy) =>
    drawing.position(
      drawing.plan.steps.findIndex(
        (step) => step.figure === figure && step.name === name && step.copy === copy,
      ),
    );
  const points = Object.entries(FIGURES).flatMap(([figure, names]) =>
    names.map((name) => [name, find(figure, name)]),
  );
  return [...points, ['N', find('curves', 'M', 'N')]];
}

/** Turns the baseline to the drawing's crank angle, and describes each point or result that differs. */
export function differences(drawing, baseline) {
  const [results, points] = [baseline.turnTo(drawing.angle), baseline.points()];
  const { measures } = drawing.plan;
  return [
    ...pointsOf(drawing).map(([name, at]) => [name, at, points[name]]),
    ...measures.map(({ name, step }) => [
      name,
      [drawing.amount(step)],
      [results[RESULTS.indexOf(name)]],
    ]),
  ]
    .filter(([name, ours, theirs]) => !isClose(name, ours, theirs))
    .map(([name, ours, theirs]) => `${name} is ${theirs.join()}, not ${ours.join()}`);
}

export function confirmPoints(who, drawing, baseline) {
  const [first] = differences(drawing, baseline);
  if (first) throw new Error(`${who} disagrees at ${drawing.angle}°: ${first}.`);
}

export function confirmCurves(sheet, baseline) {
  baseline.curves().forEach((samples, curve) => {
    const [name, ours] = [CURVES[curve], sheet.curves[curve]];
    if (samples.length !== SAMPLES || ours.length !== 2 * SAMPLES) {
      throw new Error(`${name} must have ${SAMPLES} samples on both sides.`);
    }
    samples.forEach(([x, y], angle) => {
      const expected = [ours[2 * angle], ours[2 * angle + 1]];
      // A glider cannot tell 360° from 0°.
      const theirs = [angle % 360 === 0 ? expected[0] : x, y];
      if (POLES.includes(angle) || isClose(name, expected, theirs)) return;
      throw new Error(`JSXGraph's ${name} at ${angle}° is ${x},${y}, not ${expected.join()}.`);
    });
  });
}
