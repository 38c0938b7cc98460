import type { Curve, Length, Meaning, Solved, View } from '../meanings.ts';

const [CRANK, ROD, SPEED] = [0.25, 0.9, 23];
const CYLINDERS = [
  { mass: 60, bank: 40, angle: 0, position: 0.4 },
  { mass: 95, bank: -35, angle: 20, position: 1 },
];

const radians = (degrees: number) => (degrees * Math.PI) / 180;
const peakOf = ({ mass, position }, order: number, kind: string) =>
  mass * SPEED ** 2 * CRANK * (CRANK / ROD) ** (order - 1) * (kind === 'Couple' ? position : 1);
const dimensionOf = (kind: string) => (kind === 'Couple' ? 'torque' : 'force');

/** The part of the pistons' forces that is `turn` degrees anticlockwise from the upright. */
const toward =
  (turn: number, orders: number[], kind: string) =>
  ({ angle }: Solved) =>
    CYLINDERS.flatMap((each) =>
      orders.map(
        (order) =>
          peakOf(each, order, kind) *
          Math.cos(radians(order * (angle + each.angle - each.bank))) *
          Math.cos(radians(each.bank - turn)),
      ),
    ).reduce((sum, part) => sum + part);

const views: Record<string, View> = {};
for (const [kind, prime] of [
  ['Force', ''],
  ['Couple', '′'],
]) {
  const dimension = dimensionOf(kind);
  ['primary', 'secondary'].forEach((order, n) => {
    for (const way of ['Direct', 'Reverse']) {
      const [name, symbol] = [order + way + (prime && kind), way[0] + '₁₂'[n] + prime];
      const sides = CYLINDERS.map((each, k): Length => [
        String(k + 1),
        () => peakOf(each, n + 1, kind) / 2,
        dimension,
        symbol,
      ]);
      views[name] = { lengths: [...sides, [symbol, name, dimension, symbol]] };
    }
  });
  // Each curve has a base of its own, so the figure is named once for each.
  Object.entries({ primary: [1], secondary: [2], total: [1, 2] }).forEach(([name, orders], n) => {
    const figure = `${kind.toLowerCase()}Curves`;
    const curve: Curve = [name, toward(0, orders, kind), dimension, { scale: `F${prime}` }];
    views[
      Array(n + 1)
        .fill(figure)
        .join(' ')
    ] = { across: [toward(-90, orders, kind), dimension], curves: [curve] };
  });
}

export default {
  engine: {
    crank: `${CRANK} m`,
    rod: `${ROD} m`,
    speed: `${SPEED} rad/s`,
    cylinders: CYLINDERS.map((each) => ({
      ...each,
      mass: `${each.mass} kg`,
      position: `${each.position} m`,
    })),
  },
  views,
} satisfies Meaning;
