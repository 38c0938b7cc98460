import { apart, leftOf, shifted, toward } from './plane.ts';
import type { Spot } from './scene.ts';

const LANE_WIDTH = 7;
/** Lines nearer than this many pixels look like one. */
const TOUCHING = 2;

type Segment = [from: Spot, to: Spot];

function liesOn([from, to]: Segment, other: Segment): boolean {
  const [dx, dy] = toward(from, to);
  const offsets = other.map(([x, y]) => [x - from[0], y - from[1]]);
  if (offsets.some(([x, y]) => Math.abs(x * dy - y * dx) > TOUCHING)) return false;
  const reaches = offsets.map(([x, y]) => x * dx + y * dy);
  const shared =
    Math.min(apart(from, to), Math.max(...reaches)) - Math.max(0, Math.min(...reaches));
  return shared > TOUCHING;
}

/** The last side of a polygon, moved into the nearest free lane if earlier sides lie along it. */
export function lastSide(corners: readonly Spot[]): Segment {
  const sides = corners.slice(1).map((to, n): Segment => [corners[n], to]);
  const lanes: number[] = [];
  let run: Spot = [0, 0];
  for (const side of sides) {
    const under = lanes.flatMap((_, n) => (liesOn(side, sides[n]) ? [n] : []));
    const taken = new Set(under.map((n) => lanes[n]));
    let lane = 0;
    while (taken.has(lane)) lane = lane > 0 ? -lane : 1 - lane;
    lanes.push(lane);
    run = toward(...side);
  }
  // Sides that run opposite ways must agree on which hand is which.
  const hand = run[0] + Math.SQRT2 * run[1] > 0 ? 1 : -1;
  const aside = hand * LANE_WIDTH * lanes[lanes.length - 1];
  const last = sides[sides.length - 1];
  return aside === 0
    ? last
    : [shifted(last[0], leftOf(run), aside), shifted(last[1], leftOf(run), aside)];
}
