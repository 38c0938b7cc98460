// Strokes and swings are read off the space diagram, as it is drawn at each degree of the crank.

import type { ReadAt } from '../../src/api.ts';
import type { Linkage } from './parameters.ts';
import { reachOf } from './range.ts';
import { crankOf, structureOf } from './structure.ts';

export interface Travel {
  name: string;
  isSwing: boolean;
  /** In SI, or degrees. */
  extent: number;
  /** The crank angles at which it turns back, and the longer time over the shorter, if it goes out and back once. */
  ends?: [number, number];
  ratio?: number;
}

const RADIANS = Math.PI / 180;
const STEPS = 360;

/** Where a closed run of equally spaced values turns back, each read from the parabola through three. */
function turnings(values: number[], least: number) {
  return values.flatMap((here, n) => {
    const [before, after] = [values[(n + STEPS - 1) % STEPS], values[(n + 1) % STEPS]];
    const bend = before - 2 * here + after;
    if (here > before === after > here || Math.abs(bend) <= least) return [];
    const shift = (before - after) / (2 * bend);
    return { angle: (n + shift + STEPS) % STEPS, value: here - (bend * shift ** 2) / 2 };
  });
}

function travel(values: number[], isClosed: boolean): Pick<Travel, 'extent' | 'ends' | 'ratio'> {
  const spread = (list: number[]) => Math.max(...list) - Math.min(...list);
  if (!isClosed) return { extent: spread(values) };
  const turns = turnings(values.slice(0, STEPS), 1e-13 * Math.max(...values.map(Math.abs)));
  const extent = spread([...values, ...turns.map(({ value }) => value)]);
  if (turns.length !== 2) return { extent };
  const [first, second] = turns
    .map(({ angle }) => Number(angle.toFixed(3)) % 360)
    .sort((a, b) => a - b);
  const ratio = (second - first) / (360 - second + first);
  return { extent, ends: [first, second], ratio: Math.max(ratio, 1 / ratio) };
}

function find(engine: Linkage, readAt: ReadAt): Travel[] {
  const { range } = reachOf(engine);
  const { from = 0, to = 360 } = range ?? {};
  const angles = Array.from({ length: STEPS + 1 }, (_, n) => from + (n * (to - from)) / STEPS);
  const pathOf = (joint: string) => [readAt(`${joint}.x`, angles), readAt(`${joint}.y`, angles)];
  const structure = structureOf(engine);

  const swings = structure.bars.flatMap((bar): Travel[] => {
    const { kind, x = 0, y = 0 } = engine.joints.find(({ name }) => name === bar.from) ?? {};
    if (kind !== 'pivot' || bar.to === crankOf(structure).name) return [];
    const [xs, ys] = pathOf(bar.to);
    let last = 0;
    const bearings = xs.map((_, n) => {
      const bearing = Math.atan2(ys[n] - y, xs[n] - x) / RADIANS;
      return (last = bearing + 360 * Math.round((last - bearing) / 360));
    });
    const goesRound = !range && Math.abs(bearings[STEPS] - bearings[0]) > 180;
    return [
      {
        name: bar.name,
        isSwing: true,
        ...(goesRound ? { extent: 360 } : travel(bearings, !range)),
      },
    ];
  });
  const strokes = engine.joints.flatMap(({ name, kind, angle = 0 }): Travel[] => {
    if (kind !== 'slider') return [];
    const [xs, ys] = pathOf(name);
    const places = xs.map(
      (x, n) => x * Math.cos(angle * RADIANS) + ys[n] * Math.sin(angle * RADIANS),
    );
    return [{ name, isSwing: false, ...travel(places, !range) }];
  });
  return [...swings, ...strokes];
}

const known = new WeakMap<ReadAt, Travel[]>();

/** For each rocker and each slider. */
export function travelsOf(engine: Linkage, readAt: ReadAt): Travel[] {
  const travels = known.get(readAt) ?? find(engine, readAt);
  known.set(readAt, travels);
  return travels;
}
