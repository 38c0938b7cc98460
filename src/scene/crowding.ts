import { letterOf } from '../drafting/describe.ts';
import type { Drawing } from '../drafting/drawing.ts';
import type { Mark, Placed, Plan } from '../drafting/plan.ts';
import { WIDTH } from '../geometry/values.ts';
import type { Focus } from './focus.ts';
import { MANY_FIGURES, type Panel } from './panel.ts';
import { apart, contains } from './plane.ts';
import type { Spot } from './scene.ts';
import { incidenceOf, lengthOf } from './visibility.ts';

/** Two points nearer than this many pixels cannot be told apart from the back of a room. */
const LEGIBLE = 16;
/** In divisions. Points nearer than this are one point, but for the rounding of the givens. */
export const COINCIDENT = 1e-6;
/** Two points nearer than this many pixels read as one, and a detail of them alone only says that they are not. */
const SPECK = 0.5;
/** The pixels inside a detail's ring that are left for letters. */
const RIM = 17;
/** Points this near are worth a spare berth if they are corners of similar triangles, and a place in each other's detail. */
const NEAR = 30;
/** A detail takes in more points only while it enlarges this many times. */
const LEAST_SHARED = 3;
const MAGNIFICATIONS = [1, 10, 100, 1e3, 1e4, 1e5].flatMap((power) =>
  [2, 3, 4, 5, 6, 8, 10, 15].map((step) => step * power),
);

/** A point, or the two ends of a labelled length. */
interface Subject {
  placed: Placed;
  points: number[];
}

/** A point as it lies on the page. */
interface Site {
  step: number;
  at: Spot;
}

/** A part of a figure that is too small to read. */
export interface Crowd {
  panel: Panel;
  /** The closest two come first. */
  points: Site[];
  /** The pixels between those two. */
  gap: number;
  /** It is two points that read as one, and make no proportion. */
  isSpeck?: boolean;
}

/** The points that a mark's label is about. */
function subjectOf(mark: Mark): number[] {
  if (mark.label === undefined) return [];
  return mark.kind === 'label' || mark.kind === 'spot' ? mark.inputs : lengthOf(mark);
}

/** A figure's subjects, and the corners of each of its shaded shapes. */
interface Survey {
  subjects: Subject[];
  shapes: { corners: number[]; isSimilar: boolean }[];
}

const surveys = new WeakMap<Plan, Map<string, Survey>>();

function survey(plan: Plan, figure: string): Survey {
  const { steps } = plan;
  const marks = incidenceOf(plan).marks.filter((mark) => mark.figure === figure);
  const lettered = incidenceOf(plan).inked.filter(
    (point) =>
      steps[point].figure === figure && steps[point].copy === undefined && letterOf(steps[point]),
  );
  return {
    subjects: [
      ...lettered.map((point) => ({ placed: steps[point], points: [point] })),
      ...marks.map((mark) => ({ placed: mark, points: subjectOf(mark) })),
    ].filter(({ points }) => points.length > 0),
    shapes: marks
      .filter(({ kind }) => kind === 'wash' || kind === 'similar')
      .map(({ kind, inputs }) => ({ corners: inputs, isSimilar: kind === 'similar' })),
  };
}

function surveyOf(plan: Plan, figure: string): Survey {
  const byFigure = surveys.get(plan) ?? new Map<string, Survey>();
  const found = byFigure.get(figure) ?? survey(plan, figure);
  surveys.set(plan, byFigure.set(figure, found));
  return found;
}

/** The middle of some points, and how far the farthest is from it. */
export function spreadOf(points: readonly Site[]): { centre: Spot; reach: number } {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { at } of points) {
    [left, right] = [Math.min(left, at[0]), Math.max(right, at[0])];
    [top, bottom] = [Math.min(top, at[1]), Math.max(bottom, at[1])];
  }
  const centre: Spot = [(left + right) / 2, (top + bottom) / 2];
  return { centre, reach: points.reduce((most, { at }) => Math.max(most, apart(at, centre)), 0) };
}

/** The largest round magnification at which some points fit a ring of this radius. At the least one, their letters may stand outside it. */
export function magnificationFor(points: readonly Site[], radius: number): number {
  const { reach } = spreadOf(points);
  return (
    MAGNIFICATIONS.findLast((times) => times * reach <= radius - RIM) ??
    (2 * reach < radius ? 2 : 1)
  );
}

/** How far the drawing has got. With a focus, only what it uses counts. */
interface Progress {
  lastStage?: number;
  focus?: Focus;
}

/** The lettered points that show in a panel, and the pairs of ends of its labelled lengths. */
function sitesIn(panel: Panel, drawing: Drawing, { lastStage = Infinity, focus }: Progress) {
  const { plan, values } = drawing;
  const { origin, unit, rect } = panel;
  const sites = new Map<number, Site>();
  const siteOf = (point: number) => {
    const step = drawing.chosen(point);
    const at: Spot = [
      origin[0] + values[step * WIDTH] * unit,
      origin[1] - values[step * WIDTH + 1] * unit,
    ];
    const shows = values[step * WIDTH + 2] !== 0 && contains(rect, at);
    if (shows && !sites.has(step) && (!focus || focus.steps.has(step)))
      sites.set(step, { step, at });
    return sites.get(step);
  };
  const lettered: Site[] = [];
  const lengths: Site[][] = [];
  for (const { placed, points } of surveyOf(plan, panel.figure).subjects) {
    if (placed.stage > lastStage || !drawing.holds(placed.guard)) continue;
    const first = siteOf(points[0]);
    const second = points.length > 1 ? siteOf(points[1]) : undefined;
    if (first && second) lengths.push([first, second]);
    else if (first && points.length === 1) lettered.push(first);
  }
  return { lettered, lengths };
}

function crowdsIn(
  panel: Panel,
  drawing: Drawing,
  radius: number,
  progress: Progress,
  hasSpare: boolean,
): Crowd[] {
  const { lettered, lengths } = sitesIn(panel, drawing, progress);
  const { shapes } = surveyOf(drawing.plan, panel.figure);
  const shapesWith = (...sites: Site[]) =>
    shapes.filter(({ corners }) => sites.every(({ step }) => corners.includes(step)));

  let pairs: { ends: Site[]; gap: number }[] = [];
  const consider = (a: Site, b: Site) => {
    const gap = apart(a.at, b.at);
    if (gap >= NEAR || gap <= COINCIDENT * panel.unit) return;
    if (gap < LEGIBLE || (hasSpare && shapesWith(a, b).some(({ isSimilar }) => isSimilar)))
      pairs.push({ ends: [a, b], gap });
  };
  for (const [from, to] of lengths) consider(from, to);
  for (let n = 1; n < lettered.length; n++)
    for (let m = 0; m < n; m++) consider(lettered[m], lettered[n]);
  pairs.sort((a, b) => a.gap - b.gap);

  const crowds: Crowd[] = [];
  while (pairs.length > 0) {
    const [{ ends, gap }] = pairs;
    const distance = ({ at }: Site) => apart(at, ends[0].at);
    const fellows = lettered.filter(
      (site) => distance(site) < NEAR || shapesWith(site, ...ends).length > 0,
    );
    const neighbours = [...new Set([...fellows, ...pairs.flatMap((pair) => pair.ends)])]
      .filter((site) => !ends.includes(site) && distance(site) < radius)
      .sort((a, b) => distance(a) - distance(b));
    const isClear = (some: Site[], least: number, pixels = LEGIBLE + 1) => {
      const times = magnificationFor(some, radius);
      return times >= least && times * gap > pixels;
    };
    // The smaller of two similar triangles is shown whole, though it is then enlarged less.
    const [triangle = []] = shapesWith(...ends)
      .flatMap(({ corners, isSimilar }) =>
        isSimilar ? [corners.slice(0, 3), corners.slice(3)] : [],
      )
      .map((corners) => lettered.filter(({ step }) => corners.includes(step)))
      .sort((a, b) => spreadOf(a).reach - spreadOf(b).reach);
    const whole = [...new Set([...ends, ...triangle])];
    const isTriangle = whole.length === triangle.length;
    let points = isTriangle && isClear(whole, 2) ? whole : ends;
    // If it is too thin for that, a spare berth still shows its shape.
    if (
      hasSpare &&
      isTriangle &&
      points === ends &&
      whole.length > 2 &&
      isClear(whole, 2, LEGIBLE / 2)
    )
      crowds.push({ panel, points: whole, gap: LEGIBLE });
    for (const neighbour of neighbours)
      if (!points.includes(neighbour) && isClear([...points, neighbour], LEAST_SHARED))
        points = [...points, neighbour];
    const isSpeck = gap < SPECK && points === ends && triangle.length === 0;
    crowds.push({ panel, points, gap, isSpeck });
    pairs = pairs.filter((pair) => !pair.ends.every((end) => points.includes(end)));
  }
  return crowds;
}

/** On a sheet of many figures, the points of a graph must make do with the berths that others leave. */
export const isMinor = ({ isGraph }: Panel, panels: readonly Panel[]): boolean =>
  isGraph && panels.length >= MANY_FIGURES;

/** Whether it is only another look at a place that one of the `others` shows. */
const repeats = ({ points }: Crowd, others: readonly Crowd[]) =>
  others.some((other) => points.filter((site) => other.points.includes(site)).length > 1);

/**
 * What needs a detail in a ring of this radius: the tightest first, and a speck or a second look
 * at a place only after the other places. With berths to spare, what would be the better for one follows.
 */
export function findCrowds(
  drawing: Drawing,
  panels: readonly Panel[],
  radius: number,
  progress: Progress = {},
  hasSpare = false,
): Crowd[] {
  return panels
    .flatMap((panel) =>
      crowdsIn(panel, drawing, radius, progress, hasSpare)
        .sort((a, b) => a.gap - b.gap)
        .map((crowd, n, all) => {
          const waits = crowd.gap >= LEGIBLE || crowd.isSpeck || repeats(crowd, all.slice(0, n));
          return { crowd, rank: 2 * Number(isMinor(panel, panels)) + Number(waits) };
        }),
    )
    .sort((a, b) => a.rank - b.rank || a.crowd.gap - b.crowd.gap)
    .map(({ crowd }) => crowd);
}
