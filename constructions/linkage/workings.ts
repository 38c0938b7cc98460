import { formatNumber, type Measured, type Show, type WorkingTable } from '../../src/api.ts';
import type { Linkage } from './parameters.ts';
import { limitsOf } from './prediction.ts';
import { reachOf } from './range.ts';
import { crankOf, movingJoints, structureOf, type Traveller } from './structure.ts';
import { degrees } from './words.ts';

/** A share of its kind's largest value, below which a value is only rounding. */
const DUST = 1e-9;

function strokeRow({ name, pivot, hasRatio }: Traveller, measured: Measured, show: Show) {
  const of = (result: string) => measured[`${name}.${result}`];
  const ends = () => ['startAngle', 'endAngle'].map((end) => degrees(of(end))).join(' and ');
  const times = hasRatio ? [ends(), formatNumber(of('timeRatio'), 4)] : ['–', '–'];
  return { cells: [name, pivot ? degrees(of('swing')) : show(of('stroke'), 'length'), ...times] };
}

export function workings(engine: Linkage, measured: Measured, show: Show): WorkingTable[] {
  const structure = structureOf(engine);
  const { range } = reachOf(engine);
  const crank = crankOf(structure);
  const driver = crank.from + crank.name;
  const sizes = {
    velocity: measured[`${crank.name}.v`],
    acceleration: measured[`${crank.name}.a`],
    angularVelocity: Math.abs(measured[`${driver}.omega`]),
    angularAcceleration: measured[`${driver}.omega`] ** 2 + Math.abs(measured[`${driver}.alpha`]),
  };
  const isNothing = (name: string, kind: keyof typeof sizes) =>
    Math.abs(measured[name]) <= DUST * sizes[kind];
  const size = (name: string, kind: keyof typeof sizes) =>
    show(isNothing(name, kind) ? 0 : Math.abs(measured[name]), kind);
  const turning = (name: string, kind: keyof typeof sizes) => [
    size(name, kind),
    isNothing(name, kind) ? '–' : measured[name] > 0 ? 'acw' : measured[name] < 0 ? 'cw' : '',
  ];

  const turnings = structure.bars.map(({ name }) => ({
    cells: [
      name,
      size(`${name}.relative`, 'velocity'),
      ...turning(`${name}.omega`, 'angularVelocity'),
    ],
  }));
  const components = structure.bars.map(({ name }) => ({
    cells: [
      name,
      size(`${name}.radial`, 'acceleration'),
      size(`${name}.tangential`, 'acceleration'),
      ...turning(`${name}.alpha`, 'angularAcceleration'),
    ],
  }));
  const joints = movingJoints(structure);
  const slots = joints.flatMap(({ name, kind, from, to }) =>
    kind === 'lever'
      ? {
          cells: [
            `${to} in ${from}${name}`,
            size(`${name}.sliding`, 'velocity'),
            size(`${name}.slidingAcceleration`, 'acceleration'),
            size(`${name}.coriolis`, 'acceleration'),
          ],
        }
      : [],
  );
  const twoWays = joints.flatMap(({ name, kind }) =>
    engine.centres === 'shown' && kind !== 'crank'
      ? { cells: [name, size(`${name}.v`, 'velocity'), size(`${name}.vByCentres`, 'velocity')] }
      : [],
  );
  const over = range ? `, with the crank from ${degrees(range.from)} to ${degrees(range.to)}` : '';
  return [
    {
      title: 'Turning (cw is clockwise, acw anticlockwise)',
      columns: ['Link', 'Relative velocity v', 'ω = v/l', 'Way'],
      rows: turnings,
    },
    {
      title: 'Components of acceleration',
      columns: ['Link', 'Radial v²/l', 'Tangential', 'α', 'Way'],
      rows: components,
    },
    {
      title: 'Sliding',
      columns: ['Block', 'Velocity v', 'Acceleration', 'Coriolis 2ωv'],
      rows: slots,
    },
    {
      title: 'Velocities, two ways',
      columns: ['Joint', 'By the diagram', 'By the centres'],
      rows: twoWays,
    },
    {
      title: `Strokes and swings${over}`,
      columns: ['Of', 'Stroke or swing', 'Turns back at', 'Ratio of times'],
      rows: limitsOf(engine).travellers.map((part) => strokeRow(part, measured, show)),
    },
  ].filter(({ rows }) => rows.length > 0);
}
