import type { Marks } from '../drafting/marks.ts';
import type { Mark } from '../drafting/plan.ts';
import { type Values, WIDTH } from '../geometry/values.ts';
import type { Canvas } from './canvas.ts';
import { drawArm, drawCrankEnd, drawShaft, drawShaftEnd, drawThrow } from './crankshaft.ts';
import { COINCIDENT } from './crowding.ts';
import { arcNear } from './disc.ts';
import { lastSide } from './lanes.ts';
import { around, beside } from './lettering.ts';
import { drawBlock, drawGuide, drawLever, drawPlate } from './linkage-parts.ts';
import { drawCentreOfMass, drawCrank, drawCylinder, drawLink, drawPivot } from './machine-parts.ts';
import { MARGIN } from './panel.ts';
import {
  apart,
  arc,
  bearing,
  between,
  clipSegment,
  leftOf,
  polygon,
  polyline,
  shifted,
  toward,
  unitAt,
} from './plane.ts';
import { type Ink, Layer, type Pen, type Spot } from './scene.ts';

const TURN = 2 * Math.PI;
const DASHED = [6, 4];
/** In pixels: the least that is labelled of a whole length, and of one that runs out of view. */
const [SHORTEST_LABELLED, SHORTEST_STUB] = [12, 30];
/** Pixels to a division, from which minor labels are shown. */
const CLOSE_VIEW = 90;

/** A mark with what it is drawn on: `spots` are its inputs as points on the page. */
interface Inking {
  canvas: Canvas;
  mark: Mark;
  spots: Spot[];
  values: Values;
}

const fine = ({ colour = 'fine', dashed }: { colour?: Ink; dashed?: boolean }): Pen => ({
  layer: Layer.Fine,
  stroke: colour,
  width: 1,
  dash: dashed ? DASHED : undefined,
});

const bold = ({ colour = 'ink', dashed }: Mark, width = 2.6): Pen => ({
  layer: Layer.Length,
  stroke: colour,
  width,
  dash: dashed ? DASHED : undefined,
});

function labelSegment({ canvas, mark }: Inking, from: Spot, to: Spot): void {
  const isSide = mark.kind === 'side';
  const seen = canvas.seen(from, to);
  const [hasFrom, hasTo] = [canvas.shows(from), canvas.shows(to)];
  const isCut = !hasFrom || !hasTo;
  const shortest = isCut ? SHORTEST_STUB : isSide ? 0.5 : SHORTEST_LABELLED;
  if (mark.minor && canvas.panel.unit < CLOSE_VIEW) return;
  if (mark.label === undefined || !seen || apart(...seen) < shortest) return;
  // A length that runs out of view is named near where it leaves, or the name would seem to be that of the part.
  const shares = hasFrom === hasTo ? [0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2] : [0.92, 0.84];
  const places = shares.map((share) => between(...seen, hasTo && isCut ? 1 - share : share));
  canvas.label({
    text: mark.label,
    ink: mark.colour ?? 'ink',
    stands: beside(places, toward(from, to)),
    clearance: 5,
    isOptional: mark.minor || isCut,
    ...(isSide && { side: [from, to] }),
  });
}

function labelSpot({ canvas, mark, spots: [at] }: Inking, clearance: number): void {
  if (mark.label === undefined || !canvas.shows(at)) return;
  canvas.label({
    text: mark.label,
    ink: mark.colour ?? 'ink',
    stands: around(at),
    clearance,
    step: mark.inputs[0],
  });
}

export function drawArrow(canvas: Canvas, pen: Pen, from: Spot, to: Spot): void {
  const run = toward(from, to);
  const head = Math.min(11, 0.7 * apart(from, to));
  const neck = shifted(to, run, -head);
  canvas.draw(pen, polyline(from, neck));
  canvas.draw(
    { layer: pen.layer, fill: pen.stroke },
    polygon(to, shifted(neck, leftOf(run), 0.38 * head), shifted(neck, leftOf(run), -0.38 * head)),
  );
}

function drawSquare(canvas: Canvas, corner: Spot, one: Spot, other: Spot): void {
  // Where there is room, it is large enough to show outside a grip.
  const room = Math.min(apart(corner, one), apart(corner, other));
  const side = room > 100 ? 13 : 8;
  if (room < 1.3 * side) return;
  const [first, second] = [toward(corner, one), toward(corner, other)];
  const start = shifted(corner, first, side);
  canvas.draw(
    fine({ colour: 'muted' }),
    polyline(start, shifted(start, second, side), shifted(corner, second, side)),
  );
}

function drawChevron(canvas: Canvas, from: Spot, to: Spot, run: Spot): void {
  const seen = canvas.seen(from, to);
  if (!seen || apart(...seen) < 24) return;
  const tip = shifted(between(...seen, 0.5), run, 3);
  const barb = (side: number) => shifted(shifted(tip, run, -6), leftOf(run), 3.5 * side);
  canvas.draw(fine({ colour: 'muted' }), polyline(barb(1), tip, barb(-1)));
}

function drawSide(inking: Inking): void {
  const [from, to] = lastSide(inking.spots);
  if (apart(from, to) > 0.5) drawArrow(inking.canvas, bold(inking.mark, 2.2), from, to);
  labelSegment(inking, from, to);
}

function shorterArc([centre, from, to]: Spot[], radius = apart(centre, from)): number[] {
  const start = bearing(centre, from);
  const sweep = ((bearing(centre, to) - start + 1.5 * TURN) % TURN) - TURN / 2;
  return arc(centre, radius, start, start + sweep);
}

/** One of two similar triangles. An arc at its second corner marks the angle that they share. */
function drawTriangle(
  canvas: Canvas,
  [a, b, c]: Spot[],
  ink: Ink = 'muted',
  opacity: number,
): void {
  const edge: Pen = { layer: Layer.Fine, stroke: ink, width: 1.3 };
  canvas.draw({ layer: Layer.Wash, fill: ink, opacity }, polygon(a, b, c));
  canvas.draw(edge, polygon(a, b, c));
  const radius = Math.min(26, 0.4 * Math.min(apart(b, a), apart(b, c)));
  if (radius > 8) canvas.draw(edge, shorterArc([b, a, c], radius));
}

/** A dashed arrow stands farther along the link, so that it can have one for its speed and one for its acceleration. */
function drawTurning({ canvas, mark, values, spots: [from, to] }: Inking): void {
  const amount = values[mark.inputs[2] * WIDTH];
  const radius = Math.min(46, 0.4 * apart(from, to));
  if (Math.abs(amount) < COINCIDENT || radius < 8) return;
  const [run, turn] = [toward(from, to), bearing(from, to)];
  const centre = shifted(between(from, to, mark.dashed ? 0.72 : 0.42), run, -radius);
  // On the page y runs down, so anticlockwise is toward lesser bearings.
  const half = -Math.sign(amount) * Math.min(0.65, 24 / radius);
  const at = (share: number) => shifted(centre, unitAt(turn + share * half), radius);
  const pen = bold(mark, 1.8);
  canvas.draw(pen, arc(centre, radius, turn - half, turn + 0.6 * half));
  drawArrow(canvas, pen, at(0.45), at(1));
  labelSpot({ canvas, mark, values, spots: [at(1)] }, 5);
}

const MARKS: Record<Exclude<keyof Marks, 'reading'>, (inking: Inking) => void> = {
  length(inking) {
    const [from, to] = inking.spots;
    inking.canvas.draw(bold(inking.mark), polyline(from, to));
    labelSegment(inking, from, to);
  },
  bracket(inking) {
    const [from, to] = inking.spots;
    const aside = (spot: Spot, by: number) => shifted(spot, leftOf(toward(from, to)), by);
    inking.canvas.draw(
      bold(inking.mark, 2),
      polyline(aside(from, 3), aside(from, 7), aside(to, 7), aside(to, 3)),
    );
    labelSegment(inking, aside(from, 7), aside(to, 7));
  },
  arrow(inking) {
    const [from, to] = inking.spots;
    if (apart(from, to) > 0.5) drawArrow(inking.canvas, bold(inking.mark, 2.2), from, to);
    labelSegment(inking, from, to);
  },
  side: drawSide,
  closingSide(inking) {
    const { canvas, mark, spots } = inking;
    const [start] = spots;
    const gap = apart(start, spots[spots.length - 1]);
    canvas.draw({ layer: Layer.Dot, stroke: 'ink', width: 1.4, fill: 'paper' }, arc(start, 3.5));
    drawSide({ ...inking, spots: [...spots, start], mark: { ...mark, dashed: true } });
    if (gap >= SHORTEST_LABELLED) return;
    const label = gap < COINCIDENT * canvas.panel.unit ? 'closes' : mark.label;
    labelSpot({ ...inking, mark: { ...mark, label } }, 7);
  },
  thin(inking) {
    const [from, to] = inking.spots;
    inking.canvas.draw(fine(inking.mark), polyline(from, to));
    labelSegment(inking, from, to);
  },
  wash: ({ canvas, mark, spots }) =>
    canvas.draw(
      { layer: Layer.Wash, fill: mark.colour ?? 'muted', opacity: 0.16 },
      polygon(...spots),
    ),
  similar({ canvas, mark, spots }) {
    drawTriangle(canvas, spots.slice(0, 3), mark.colour, 0.14);
    drawTriangle(canvas, spots.slice(3), mark.colour, 0.12);
  },
  label: (inking) => labelSpot(inking, 7),
  spot(inking) {
    inking.canvas.dot(inking.spots[0], 4, inking.mark.colour ?? 'ink');
    labelSpot(inking, 7);
  },
  weight(inking) {
    const { canvas, mark, spots } = inking;
    canvas.draw(
      {
        layer: Layer.Pin,
        stroke: 'ink',
        width: 1.2,
        fill: mark.dashed ? 'paper' : (mark.colour ?? 'metal'),
      },
      arc(spots[0], 8),
    );
    if (mark.dashed) canvas.draw({ ...bold(mark), dash: undefined }, arc(spots[0], 6));
    canvas.reserve(spots[0], 7);
    labelSpot(inking, 11);
  },
  rightAngle: ({ canvas, spots: [corner, one, other] }) => drawSquare(canvas, corner, one, other),
  squareTo({ canvas, mark, values, spots: [, corner, other] }) {
    drawSquare(
      canvas,
      corner,
      shifted(corner, canvas.lineOf(values, mark.inputs[0]).run, 1e3),
      other,
    );
  },
  parallels({ canvas, spots: [from, to, andFrom, andTo] }) {
    drawChevron(canvas, from, to, toward(from, to));
    drawChevron(canvas, andFrom, andTo, toward(from, to));
  },
  angle({ canvas, mark, spots: [corner, from, to] }) {
    const start = bearing(corner, from);
    const sweep = (start - bearing(corner, to) + TURN) % TURN;
    const radius = Math.min(34, 0.45 * Math.min(apart(corner, from), apart(corner, to)));
    canvas.draw(fine({ colour: 'muted', ...mark }), arc(corner, radius, start, start - sweep));
    if (mark.label === undefined) return;
    const stands = [0.5, 0.35, 0.65]
      .map((share) => unitAt(start - share * sweep))
      .map((direction) => ({ at: shifted(corner, direction, radius), direction }));
    canvas.label({ text: mark.label, ink: mark.colour ?? 'ink', stands, clearance: 3 });
  },
  swing: ({ canvas, mark, spots }) => canvas.draw(fine(mark), shorterArc(spots)),
  range: ({ canvas, mark, spots }) =>
    canvas.draw({ ...bold(mark, 13), layer: Layer.Wash, opacity: 0.3 }, shorterArc(spots)),
  circle({ canvas, mark, values }) {
    const [circle] = mark.inputs;
    const radius = values[circle * WIDTH + 2] * canvas.panel.unit;
    canvas.draw(fine(mark), arcNear(canvas.rect, canvas.spotOf(values, circle, false), radius));
  },
  centreLine({ canvas, mark, values }) {
    const { through, run } = canvas.lineOf(values, mark.inputs[0]);
    // It stops short of the reading and the scale bar under the frame.
    const foot = canvas.at(0, canvas.panel.frame.bottom)[1] + MARGIN / 2;
    const ends = clipSegment(
      { ...canvas.paper, bottom: foot },
      shifted(through, run, -1e6),
      shifted(through, run, 1e6),
    );
    if (ends) canvas.draw({ ...fine(mark), dash: [14, 3, 2, 3] }, polyline(...ends));
  },
  tangent({ canvas, mark, values, spots: [, at] }) {
    const { run } = canvas.lineOf(values, mark.inputs[0]);
    const half = Math.min(150, 0.7 * canvas.panel.unit);
    canvas.draw(
      fine({ colour: 'muted', ...mark }),
      polyline(shifted(at, run, -half), shifted(at, run, half)),
    );
  },
  pivot: ({ canvas, spots }) => drawPivot(canvas, spots[0]),
  crank: ({ canvas, mark, spots }) => drawCrank(canvas, spots[0], spots[1], mark.colour),
  link: ({ canvas, mark, spots }) =>
    spots.slice(1).forEach((to, n) => drawLink(canvas, spots[n], to, mark.colour)),
  plate: ({ canvas, mark, spots }) => drawPlate(canvas, spots, mark.colour),
  slider: ({ canvas, mark, values, spots }) =>
    drawBlock(canvas, spots[0], canvas.lineOf(values, mark.inputs[1]).run, mark.colour),
  guide({ canvas, mark, values, spots }) {
    const { through, run } = canvas.lineOf(values, mark.inputs[0]);
    drawGuide(canvas, through, run, spots.slice(1));
  },
  lever: ({ canvas, mark, spots }) => drawLever(canvas, spots, mark.colour),
  turning: drawTurning,
  centreOfMass: ({ canvas, spots }) => drawCentreOfMass(canvas, spots[0]),
  cylinder({ canvas, mark, values, spots }) {
    const [crank, rod] = mark.inputs
      .slice(2)
      .map((length) => values[length * WIDTH] * canvas.panel.unit);
    drawCylinder(canvas, spots[0], spots[1], crank, rod);
  },
  crankEnd(inking) {
    const [shaft, pin, ...others] = inking.spots;
    const radius = drawCrankEnd(inking.canvas, shaft, pin, others, inking.mark);
    labelSpot({ ...inking, spots: [pin] }, radius + 5);
  },
  shaftEnd: ({ canvas, spots }) => drawShaftEnd(canvas, spots[0], 9),
  arm(inking) {
    const [shaft, weight, ...others] = inking.spots;
    const radius = drawArm(inking.canvas, shaft, weight, others, inking.mark);
    labelSpot({ ...inking, spots: [weight] }, radius + 4);
  },
  shaft: ({ canvas, spots }) => drawShaft(canvas, spots),
  throw({ canvas, mark, values, spots: [foot, pin, , ...others] }) {
    const crank = values[mark.inputs[2] * WIDTH] * canvas.panel.unit;
    drawThrow(canvas, { foot, pin, crank, others }, mark.colour);
  },
};

export function drawMark(canvas: Canvas, mark: Mark, values: Values): void {
  if (mark.kind === 'reading' || mark.inputs.some((input) => Number.isNaN(values[input * WIDTH])))
    return;
  MARKS[mark.kind]({
    canvas,
    mark,
    values,
    spots: mark.inputs.map((input) => canvas.spotOf(values, input)),
  });
}
