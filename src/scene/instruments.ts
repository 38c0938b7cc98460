import type { Instrument } from '../drafting/operations.ts';
import type { Canvas } from './canvas.ts';
import {
  apart,
  arc,
  bearing,
  between,
  leftOf,
  polygon,
  polyline,
  shifted,
  toward,
} from './plane.ts';
import { Layer, type Pen, type Spot } from './scene.ts';

const BODY: Pen = {
  layer: Layer.Instrument,
  stroke: 'muted',
  width: 1,
  fill: 'glow',
  opacity: 0.3,
};
const TICK: Pen = { layer: Layer.Instrument, stroke: 'muted', width: 0.8 };
const LEG: Pen = { layer: Layer.Instrument, stroke: 'ink', width: 3 };
const SOLID: Pen = { layer: Layer.Instrument, fill: 'ink' };

export function drawPencil(canvas: Canvas, tip: Spot): void {
  const run: Spot = [0.5, -0.866];
  const at = (along: number, across: number) =>
    shifted(shifted(tip, run, along), leftOf(run), across);
  canvas.drawOver(
    { ...BODY, stroke: 'ink', opacity: 1 },
    polygon(tip, at(10, 3.5), at(44, 3.5), at(44, -3.5), at(10, -3.5)),
  );
  canvas.drawOver(SOLID, polygon(tip, at(5, 1.8), at(5, -1.8)));
}

/** The ruler, set square or protractor, laid against a line. */
export function drawEdge(canvas: Canvas, instrument: Instrument, from: Spot, to: Spot): void {
  const run = toward(from, to);
  const length = apart(from, to) + 24;
  const at = (along: number, across: number) =>
    shifted(shifted(from, run, along - 12), leftOf(run), -across - 1);
  if (instrument === 'set square') {
    const height = Math.min(0.58 * length, 130);
    canvas.drawOver(BODY, polygon(at(0, 0), at(length, 0), at(0, height)));
    canvas.drawOver(
      TICK,
      polygon(
        at(0.13 * length, 0.2 * height),
        at(0.5 * length, 0.2 * height),
        at(0.13 * length, 0.57 * height),
      ),
    );
    return;
  }
  if (instrument === 'protractor') {
    const [middle, turn] = [between(from, to, 0.5), bearing(from, to)];
    const rim = arc(middle, 46, turn, turn - Math.PI);
    canvas.drawOver(BODY, [...rim, rim[0], rim[1]]);
  }
  canvas.drawOver(BODY, polygon(at(0, 0), at(length, 0), at(length, 20), at(0, 20)));
  for (let n = 1; n * 8 < length; n++)
    canvas.drawOver(TICK, polyline(at(n * 8, 0), at(n * 8, n % 5 === 0 ? 9 : 5)));
}

export function drawCompass(canvas: Canvas, needle: Spot, lead: Spot): void {
  const opening = apart(needle, lead);
  const across = leftOf(toward(needle, lead));
  const up = across[1] > 0 ? -1 : 1;
  const hinge = shifted(between(needle, lead, 0.5), across, up * Math.max(44, 0.45 * opening));
  canvas.drawOver(LEG, polyline(between(needle, hinge, 0.12), hinge, between(lead, hinge, 0.12)));
  canvas.drawOver(LEG, polyline(hinge, shifted(hinge, across, up * 15)));
  canvas.drawOver({ ...LEG, width: 1 }, polyline(needle, hinge, lead));
  canvas.drawOver(SOLID, arc(hinge, 5));
}
