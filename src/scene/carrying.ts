import type { Drawing } from '../drafting/drawing.ts';
import type { Canvas } from './canvas.ts';
import type { Transfer } from './focus.ts';
import { drawCompass } from './instruments.ts';
import {
  apart,
  bearing,
  between,
  leftOf,
  polygon,
  polyline,
  shifted,
  toward,
  unitAt,
} from './plane.ts';
import { type Ink, Layer, type Spot } from './scene.ts';
import { markOn } from './transfers.ts';

/** A transfer as it lies on the page. */
export interface Journey {
  from: Spot[];
  to: Spot[];
  ink: Ink;
}

const PIECES = 24;
/** The pixels left clear between an arrow and the lengths at its ends. */
const CLEARANCE = 9;

export const eased = (share: number): number => share * share * (3 - 2 * share);

/** It has the colour of any mark on either length. There is none if an end is out of view. */
export function journeyOf(
  drawing: Drawing,
  canvases: ReadonlyMap<string, Canvas>,
  { from, to }: Transfer,
): Journey | undefined {
  const { plan, values } = drawing;
  const [start, end] = [from, to].map((ends) => {
    const canvas = canvases.get(plan.steps[ends[0]].figure);
    const spots = canvas ? ends.map((point) => canvas.spotOf(values, point)) : [];
    return canvas && spots.every((spot) => canvas.shows(spot)) ? spots : undefined;
  });
  const mark = markOn(drawing, from) ?? markOn(drawing, to);
  return start && end && { from: start, to: end, ink: mark?.colour ?? 'muted' };
}

/** A place on the bowed path between the middles of the two lengths. */
function along({ from, to }: Journey, share: number): Spot {
  const [start, end] = [between(from[0], from[1], 0.5), between(to[0], to[1], 0.5)];
  const aside = leftOf(toward(start, end));
  const rise = Math.min(60, 0.16 * apart(start, end));
  // It bows upward, unless that would take it off the page.
  const bow = aside[1] > 0 === (start[1] + end[1]) / 2 > rise + CLEARANCE ? -rise : rise;
  return shifted(between(start, end, share), aside, 4 * bow * share * (1 - share));
}

/** The arrow that is left to show where a length came from. */
export function drawTrail(canvas: Canvas, journey: Journey): void {
  const way = apart(along(journey, 0), along(journey, 1));
  if (way < 5 * CLEARANCE) return;
  const clear = CLEARANCE / way;
  const spots = Array.from({ length: PIECES + 1 }, (_, n) =>
    along(journey, clear + ((1 - 2 * clear) * n) / PIECES),
  );
  const run = toward(spots[PIECES - 1], spots[PIECES]);
  const barb = (side: number) => shifted(shifted(spots[PIECES], run, -11), leftOf(run), 4 * side);
  const { from, to, ink } = journey;
  for (const ends of [from, to])
    canvas.drawOver({ layer: Layer.Glow, stroke: ink, width: 9, opacity: 0.2 }, polyline(...ends));
  canvas.drawGuide(
    { layer: Layer.Fine, stroke: ink, width: 1.4, dash: [2, 4] },
    polyline(...spots),
  );
  canvas.drawOver({ layer: Layer.Length, fill: ink }, polygon(spots[PIECES], barb(1), barb(-1)));
}

/** The compass, held at its opening, `share` of the way from one length to the other. */
export function drawCarrying(canvas: Canvas, journey: Journey, share: number): void {
  const { from, to, ink } = journey;
  // It rests at each end, so that the eye can see it fit.
  const gone = eased(Math.min(1, Math.max(0, (share - 0.2) / 0.65)));
  const [first, last] = [bearing(from[0], from[1]), bearing(to[0], to[1])];
  const turn = ((((last - first) % Math.PI) + 1.5 * Math.PI) % Math.PI) - Math.PI / 2;
  const half = ((1 - gone) * apart(from[0], from[1]) + gone * apart(to[0], to[1])) / 2;
  const [needle, lead] = [-half, half].map((reach) =>
    shifted(along(journey, gone), unitAt(first + gone * turn), reach),
  );
  canvas.drawOver({ layer: Layer.Instrument, stroke: ink, width: 4 }, polyline(needle, lead));
  drawCompass(canvas, needle, lead);
}
