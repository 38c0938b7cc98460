import { nothing, svg } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { formatNumber, withUnit } from '../../input/format.ts';
import type { Unit } from '../../input/units.ts';
import { minus, norm, plus, times, turned, type Vector } from '../../solver/vector.ts';
import { parentsOf, sizeIn, type Sketch, type Sketched } from './sketch.ts';
import type { View } from './view.ts';

export interface Picture {
  sketch: Sketch;
  view: View;
  unit: Unit;
  selected: string | undefined;
  /** While a joint is being added: the places pointed at so far, and last the one pointed at now. */
  trail: Vector[];
}

const RULING = 50;
const SHORTEST_LABELLED = 70;

const line = (kind: string, ...spots: Vector[]) =>
  svg`<polyline class=${kind} points=${spots.join(' ')} />`;

function ruling({ view, unit }: Picture) {
  const { width, height } = view;
  const step = view.roundStep(RULING, unit);
  const [[left, top], [right, bottom]] = [view.placeOf([0, 0]), view.placeOf([width, height])];
  const multiples = (from: number, to: number) =>
    Array.from({ length: Math.ceil((to - from) / step) }, (_, n) => Math.ceil(from / step) + n);
  const number = (count: number) => formatNumber((count * step) / unit.size);
  const kind = (count: number) => (count === 0 ? 'axis' : 'ruling');
  return [
    multiples(left, right).map((count) => {
      const [x] = view.spotOf([count * step, 0]);
      return svg`${line(kind(count), [x, 0], [x, height])}<text class="number" x=${x + 3} y=${height - 5}>${x < RULING ? '' : number(count)}</text>`;
    }),
    multiples(bottom, top).map((count) => {
      const [, y] = view.spotOf([0, count * step]);
      return svg`${line(kind(count), [0, y], [width, y])}<text class="number" x="4" y=${y - 4}>${y > height - 20 ? '' : number(count)}</text>`;
    }),
    svg`<text class="number" x="4" y=${height - 5}>${unit.name}</text>`,
  ];
}

const turnedAt = ([x, y]: Vector, degrees: number) => `translate(${x} ${y}) rotate(${-degrees})`;

/** The links, guide or slot that hold a joint. */
function holders({ sketch, view }: Picture, { entry, at, isAdrift }: Sketched) {
  const spot = view.spotOf(at);
  const [from = spot, to = spot] = parentsOf(entry).map((name) => view.spotOf(sketch.at(name)));
  const link = isAdrift ? 'bar adrift' : 'bar';
  const block = (on: Vector, degrees: number) =>
    svg`<rect class="block" x="-17" y="-10" width="34" height="20" transform=${turnedAt(on, degrees)} />`;
  switch (entry.kind) {
    case 'pivot':
      return svg`<path class="block" d="M0 0l-11 20h22zM-16 20h32" transform=${turnedAt(spot, 0)} />`;
    case 'crank':
      return svg`<circle class="guide" cx=${from[0]} cy=${from[1]} r=${norm(minus(spot, from))} />${line(link, from, spot)}`;
    case 'pin':
      return line(link, from, spot, to);
    case 'slider': {
      const angle = sizeIn(entry.angle, 'angle') || 0;
      return svg`<path class="guide" d="M-3000 0H3000" transform=${turnedAt(spot, angle)} />${block(spot, angle)}${line(link, from, spot)}`;
    }
    case 'lever': {
      const angle = (Math.atan2(from[1] - to[1], to[0] - from[0]) * 180) / Math.PI;
      return [line(`${link} slotted`, spot, from, to), block(to, angle)];
    }
    default:
      return svg`<polygon class="plate" points=${[from, to, spot].join(' ')} />`;
  }
}

/** Each link's length as it was given, at its middle. */
function lengths({ sketch, view, unit }: Picture, { entry, at }: Sketched) {
  return [
    [entry.from, entry.length],
    [entry.to, entry.toLength],
  ].map(([end, length]) => {
    const ends = [view.spotOf(sketch.at(end)), view.spotOf(at)] as const;
    if (length === undefined || norm(minus(...ends)) < SHORTEST_LABELLED) return nothing;
    // Beside the link and above it, far enough out for the width of the words.
    const run = minus(...ends);
    const [outX, outY] = times(turned(run), (run[0] > 0 ? -1 : 1) / norm(run));
    const [x, y] = plus(times(plus(...ends), 0.5), [36 * outX, 16 * outY]);
    return svg`<text class="length" x=${x} y=${y + 4}>${withUnit(formatNumber(sizeIn(length) / unit.size), unit.name)}</text>`;
  });
}

function handle({ view, selected }: Picture, { entry: { name, kind }, at, isAdrift }: Sketched) {
  return svg`<g class="joint ${isAdrift ? 'adrift' : ''}" data-joint=${name} role="button" tabindex="0"
    aria-label="Joint ${name}, ${kind}" aria-pressed=${name === selected} transform=${turnedAt(view.spotOf(at), 0)}>
    <circle class="halo" r="18" /><circle r="6" />
  </g>`;
}

function letter({ view }: Picture, { entry, at }: Sketched) {
  const [x, y] = view.spotOf(at);
  return svg`<text class="letter" x=${x - 12} y=${y - 14}>${entry.name}</text>`;
}

/** All that is on the editor's board. */
export function picture(shown: Picture): unknown {
  const { joints } = shown.sketch;
  const trail = shown.trail.map((place) => shown.view.spotOf(place));
  const cursor = trail.at(-1);
  return [
    svg`<g aria-hidden="true">${ruling(shown)}${[holders, lengths, letter].map((part) => joints.map((joint) => part(shown, joint)))}</g>`,
    repeat(
      joints,
      ({ entry }) => entry.name,
      (joint) => handle(shown, joint),
    ),
    cursor
      ? svg`${line('trail', ...trail)}<path class="trail cursor" d="M-12 0H12M0-12V12" transform=${turnedAt(cursor, 0)} />`
      : nothing,
  ];
}
