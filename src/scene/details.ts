import type { Drawing } from '../drafting/drawing.ts';
import { grouped } from '../input/format.ts';
import type { Sheet } from '../sheet/sheet.ts';
import type { Berth } from './berths.ts';
import { Canvas } from './canvas.ts';
import { type Crowd, magnificationFor, spreadOf } from './crowding.ts';
import { clipPolylineToDisc } from './disc.ts';
import type { Layout } from './layout.ts';
import type { Page } from './page.ts';
import { LINE_HEIGHT, MARGIN, type Panel } from './panel.ts';
import { apart, arc, clipSegment, inset, polyline, shifted, toward } from './plane.ts';
import { type Detail, Layer, type Pen, type Spot } from './scene.ts';
import { textWidth } from './style.ts';
import { incidenceOf, isExposed, lengthOf, letterOn } from './visibility.ts';

const RING: Pen = { layer: Layer.Dot, stroke: 'muted', width: 1.3 };
/** The draughtsman's phantom line, so that the ring is not taken for a compass circle. */
const SITE: Pen = { layer: Layer.Fine, stroke: 'fine', width: 1, dash: [8, 2, 1.5, 2, 1.5, 2] };
/** It keeps the site whole to the eye where letters break the ring. */
const TINT: Pen = { layer: Layer.Grid, fill: 'fine', opacity: 0.16 };
const LEADER: Pen = { layer: Layer.Grid, stroke: 'fine', width: 0.9, dash: [2, 3] };
const SMALLEST_SITE = 13;
/** A berth with another figure in the way counts as this many pixels farther off. */
const DETOUR = 300;
/** In pixels. A longer leader among the curves would pass for a line of the construction. */
const LONGEST_OVER_A_GRAPH = 240;

/** A figure and its caption, but for a wing that reaches over other paper. */
const bodyOf = ({ rect, caption: { left, top, lines } }: Panel) =>
  inset({ ...rect, left, bottom: top + lines.length * LINE_HEIGHT }, MARGIN / 2);

const crossesFigure = (panels: readonly Panel[], own: Panel, from: Spot, to: Spot) =>
  panels.some((other) => other !== own && clipSegment(bodyOf(other), from, to));

/**
 * The crowd in each berth. One that was a detail of `before`, or else shares a point with one, keeps
 * its berth, so that nothing jumps in a drag; the others take the nearest that are free, by choice with no other figure in the way.
 */
export function berthCrowds(
  crowds: readonly Crowd[],
  { panels, berths }: Layout,
  before: readonly Detail[],
): (Crowd | undefined)[] {
  const taken: (Crowd | undefined)[] = berths.map(() => undefined);
  const keeping = (isSame: boolean) => (crowd: Crowd) => {
    const kept = before.find(({ berth, points }) => {
      const shared = crowd.points.filter(({ step }) => points.includes(step)).length;
      return !taken[berth] && shared >= (isSame ? Math.max(points.length, crowd.points.length) : 1);
    });
    if (kept) taken[kept.berth] = crowd;
    return !kept;
  };
  const waiting = crowds.slice(0, berths.length).filter(keeping(true)).filter(keeping(false));
  const moves = waiting
    .flatMap((crowd) =>
      berths.map(({ centre }, berth) => {
        const [{ at }] = crowd.points;
        const detour = crossesFigure(panels, crowd.panel, at, centre) ? DETOUR : 0;
        return { crowd, berth, way: apart(at, centre) + detour };
      }),
    )
    .sort((a, b) => a.way - b.way);
  for (const { crowd, berth } of moves) if (!taken.includes(crowd)) taken[berth] ??= crowd;
  return taken;
}

/** A detail is known by its letters, or else by the label of a length in it. */
function titleOf(drawing: Drawing, { points }: Crowd, times: number, width: number): string {
  const letters = points.flatMap(({ step }) => letterOn(drawing.plan, step) ?? []);
  const labels = (letters.length > 0 ? [] : incidenceOf(drawing.plan).marks).flatMap((mark) => {
    const ends = mark.kind === 'side' ? [] : lengthOf(mark);
    const isInside =
      ends.length > 0 && ends.every((end) => points.some(({ step }) => step === end));
    return isInside && mark.label !== undefined ? [mark.label] : [];
  });
  const scale = `${grouped(times)} : 1`;
  const titles = [letters, letters.slice(0, 2), labels.slice(0, 1)]
    .filter((some) => some.length > 0)
    .flatMap((some) =>
      ['Detail ', ''].map(
        (word) => `${word}${some.toSorted((a, b) => (a < b ? -1 : 1)).join(', ')} (${scale})`,
      ),
    );
  return titles.find((title) => textWidth(title, 'note') <= width) ?? `Detail (${scale})`;
}

/** Rings a crowd, and leads from there to its detail. A leader that would cross another figure or detail is left out, as it would seem to be theirs. */
export function pointToSite(
  canvas: Canvas,
  { panel, points }: Crowd,
  { centre, radius }: Berth,
  { panels, berths }: Pick<Layout, 'panels' | 'berths'>,
): void {
  const site = spreadOf(points).centre;
  const siteRadius = Math.max(SMALLEST_SITE, (radius * panel.unit) / canvas.panel.unit);
  const run = toward(site, centre);
  const [from, to] = [shifted(site, run, siteRadius), shifted(centre, run, -radius)];
  const overGraph = panel.isGraph && clipSegment(panel.rect, from, to);
  const isBarred =
    (overGraph && apart(...overGraph) > LONGEST_OVER_A_GRAPH) ||
    crossesFigure(panels, panel, from, to) ||
    berths.some(
      (other) =>
        other.centre !== centre && clipPolylineToDisc(other, polyline(from, to)).length > 0,
    );
  const ring = arc(site, siteRadius);
  canvas.drawOver(TINT, ring);
  canvas.drawGuide(SITE, ring);
  if (!isBarred) canvas.drawGuide(LEADER, polyline(from, to));
}

/** Rings a berth, and returns the canvas on which its crowd is to be drawn large. */
export function openDetail(
  page: Page,
  drawing: Drawing,
  crowd: Crowd,
  { centre, radius }: Berth,
): Canvas {
  const { panel } = crowd;
  const site = spreadOf(crowd.points).centre;
  const times = magnificationFor(crowd.points, radius);
  const [x, y] = centre;
  const rect = { left: x - radius, right: x + radius, top: y - radius, bottom: y + radius };
  const origin = shifted(centre, [panel.origin[0] - site[0], panel.origin[1] - site[1]], times);
  const cell = { left: 0, top: 0, right: page.layout.width, bottom: page.layout.height };
  const canvas = new Canvas(page, { ...panel, unit: panel.unit * times, origin, rect, cell }, true);

  canvas.drawOver(RING, arc(centre, radius));
  const text = titleOf(drawing, crowd, times, 2 * radius + 10);
  canvas.write({
    text,
    x,
    y: y + radius + 0.65 * LINE_HEIGHT,
    anchor: 'middle',
    font: 'note',
    ink: 'ink',
  });
  return canvas;
}

/** The stretches of a figure's curves that cross a detail. */
export function drawCurvesIn(
  canvas: Canvas,
  { drawing, curves, curveAngles, angle }: Sheet,
  lastStage: number,
): void {
  const { plan, values } = drawing;
  const { rect, panel } = canvas;
  const [left, right] = [rect.left, rect.right].map((x) => (x - panel.origin[0]) / panel.unit);
  for (const [n, trace] of plan.traces.entries()) {
    if (trace.figure !== panel.figure || trace.stage > lastStage || !isExposed(plan, trace))
      continue;
    const curve = curves[n];
    const spots: Spot[] = [];
    let last = NaN;
    for (let sample = 1; sample < curveAngles.length; sample++) {
      const from = curve[2 * sample - 2];
      const to = curve[2 * sample];
      if (Math.max(from, to) < left || Math.min(from, to) > right) continue;
      if (trace.poles && curve[2 * sample - 1] * curve[2 * sample + 1] < 0) continue;
      const start = canvas.at(from, curve[2 * sample - 1]);
      if (sample !== last + 1) spots.push([NaN, NaN], start);
      last = sample;
      // Enlarged, a chord of the curve would be seen to miss the point that traces it.
      if (curveAngles[sample - 1] < angle && angle < curveAngles[sample])
        spots.push(canvas.spotOf(values, trace.point));
      spots.push(canvas.at(to, curve[2 * sample + 1]));
    }
    const dash = trace.dashed ? [7, 4] : undefined;
    canvas.draw(
      { layer: Layer.Curve, stroke: trace.colour ?? 'ink', width: 1.8, dash },
      polyline(...spots),
    );
  }
}
