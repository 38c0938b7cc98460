import type { Colour } from '../drafting/marks.ts';
import type { Canvas } from './canvas.ts';
import { closed, FRAME, HATCH, part, PIN } from './machine-parts.ts';
import {
  apart,
  arc,
  bearing,
  clipSegment,
  leftOf,
  polygon,
  polyline,
  shifted,
  toward,
} from './plane.ts';
import { Layer, type Spot } from './scene.ts';

const QUARTER = Math.PI / 2;
const HATCH_SPACING = 8;

/** Half the width of a block, which its guide and its slot must share. */
const halfBlock = ({ panel }: Canvas) => Math.min(13, Math.max(6, 0.11 * panel.unit));

/** A block that slides along `run`, pinned at its middle. */
export function drawBlock(canvas: Canvas, pin: Spot, run: Spot, colour?: Colour): void {
  const half = halfBlock(canvas);
  const corner = (along: number, across: number) =>
    shifted(shifted(pin, run, 1.6 * half * along), leftOf(run), half * across);
  canvas.draw(
    { ...part(Layer.Rod, colour), width: 1.6 },
    polygon(corner(1, 1), corner(1, -1), corner(-1, -1), corner(-1, 1)),
  );
  canvas.draw(PIN, arc(pin, 0.45 * half));
}

/** The two hatched faces of a fixed guide, long enough for a block at each of the `stops`, or else endless. */
export function drawGuide(canvas: Canvas, through: Spot, run: Spot, stops: Spot[]): void {
  const half = halfBlock(canvas);
  const reaches = stops.map(([x, y]) => (x - through[0]) * run[0] + (y - through[1]) * run[1]);
  const [first, last] =
    stops.length > 0
      ? [Math.min(...reaches) - 3 * half, Math.max(...reaches) + 3 * half]
      : [-1e6, 1e6];
  for (const side of [-1, 1]) {
    const face = shifted(through, leftOf(run), side * half);
    const seen = clipSegment(canvas.rect, shifted(face, run, first), shifted(face, run, last));
    if (!seen) continue;
    canvas.draw(FRAME, polyline(...seen));
    for (let along = apart(...seen) - 5; along >= 0; along -= HATCH_SPACING) {
      const foot = shifted(seen[0], run, along);
      canvas.draw(HATCH, polyline(foot, shifted(shifted(foot, run, 5), leftOf(run), 5 * side)));
    }
  }
}

/** The outline that keeps `radius` clear of a segment or of a triangle. */
function rounded(corners: Spot[], radius: number): number[] {
  const [a, b, c = a] = corners;
  const isClockwise = (b[0] - a[0]) * (c[1] - a[1]) >= (b[1] - a[1]) * (c[0] - a[0]);
  const ring = isClockwise ? corners : corners.toReversed();
  // `flatMap` makes another kind of array, for which all the code that inks would be compiled again.
  const points: number[] = [];
  for (const [n, corner] of ring.entries()) {
    const from = bearing(ring.at(n - 1) ?? corner, corner);
    const turn = bearing(corner, ring[(n + 1) % ring.length]) - from;
    const sweep = ((turn + 9 * QUARTER) % (4 * QUARTER)) - QUARTER;
    points.push(...arc(corner, radius, from - QUARTER, from - QUARTER + sweep));
  }
  return closed(points);
}

/** A slotted lever about a pivot, long enough to hold both its end and its block. */
export function drawLever(canvas: Canvas, [pivot, end, block]: Spot[], colour?: Colour): void {
  const half = halfBlock(canvas);
  const run = toward(pivot, block);
  const reach = (end[0] - pivot[0]) * run[0] + (end[1] - pivot[1]) * run[1];
  const slotEnd = Math.max(reach - 2.5 * half, apart(pivot, block) + 1.6 * half);
  const slotStart = Math.min(2.5 * half, apart(pivot, block) - 1.6 * half);
  const at = (along: number) => shifted(pivot, run, along);
  const body = rounded([at(Math.min(0, reach)), at(Math.max(reach, slotEnd))], half + 4);
  canvas.draw(part(Layer.Frame, colour), body);
  canvas.draw(
    { ...part(Layer.Crank, colour), width: 1, fill: 'paper' },
    rounded([at(slotStart), at(slotEnd)], half),
  );
  drawBlock(canvas, block, run);
  for (const joint of [pivot, end]) canvas.draw(PIN, arc(joint, 0.45 * half));
}

export function drawPlate(canvas: Canvas, joints: Spot[], colour?: Colour): void {
  const half = halfBlock(canvas);
  canvas.draw(part(Layer.Crank, colour), rounded(joints, half));
  for (const joint of joints) canvas.draw(PIN, arc(joint, 0.45 * half));
}
