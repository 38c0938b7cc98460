// What each curve and lettered length stands for, said here apart from the constructions.
// Every registered sheet needs an entry, and every curve that it traces needs a line.

import type { Dimension } from '../../src/input/units.ts';

/** The solver's results by name, in SI, and the crank's `angle` in degrees. */
export type Solved = Record<string, number>;
/** A result's name, or a sum that uses the results and the engine below. */
export type Reading = string | ((solved: Solved) => number);
/** A label beside the line, or the letters at its ends. */
type Name = string | [from: string, to: string];

/**
 * A curve is read on the axis of its dimension, unless `axis` is false, and by the `scale` in the
 * caption if one is named. One that `runsOff` is read only between the axis's first and last numbers.
 */
export type Curve = [
  name: string,
  is: Reading,
  dimension: Dimension,
  how?: { axis?: false; scale?: string; runsOff?: true },
];

/** A length is read by a scale in the caption or, in a figure with none, against another line. */
export type Length =
  | [name: Name, is: Reading, dimension: Dimension, scale: string]
  | [name: Name, is: Reading, against: Name, whichIs: (solved: Solved) => number];

export interface View {
  curves?: Curve[];
  lengths?: Length[];
  /** What the base stands for, if not the crank angle. */
  across?: [is: Reading, dimension: Dimension];
}

export interface Meaning {
  engine: object;
  /** The crank angle at which the lengths are read, if not 50°. */
  angle?: number;
  /** By the figures that are shown together, with spaces between. */
  views: Record<string, View>;
}

const radians = (degrees: number) => (degrees * Math.PI) / 180;

const [CRANK, ROD, SPEED, TO_G, GYRATION] = [0.25, 0.9, 23, 0.35, 0.32];
const CRANK_AND_ROD = { crank: `${CRANK} m`, rod: `${ROD} m`, speed: `${SPEED} rad/s` };
const LINKAGE = { ...CRANK_AND_ROD, centreOfMass: `${TO_G} m` };
const WITH_ROD = { ...LINKAGE, gyration: `${GYRATION} m`, rodMass: '47 kg' };

const pinSpeed = () => CRANK * SPEED;
const rodRun = (angle: number) => Math.sqrt(ROD ** 2 - (CRANK * Math.sin(radians(angle))) ** 2);
const shareOfStroke = ({ angle }: Solved) =>
  (CRANK * (1 - Math.cos(radians(angle))) + ROD - rodRun(angle)) / (2 * CRANK);

/** The instant centre O is on CA produced, over the crosshead. */
function fromCentre({ angle }: Solved) {
  const [cos, sin] = [Math.cos(radians(angle)), Math.sin(radians(angle))];
  const s = Math.abs(rodRun(angle) / cos);
  const p = Math.abs(((CRANK * cos + rodRun(angle)) * sin) / cos);
  // Stewart's theorem, in triangle AOB.
  const share = TO_G / ROD;
  const d = Math.sqrt((1 - share) * s ** 2 + share * p ** 2 - share * (1 - share) * ROD ** 2);
  const k = Math.hypot(d, GYRATION);
  // The ratio k/s, which is 1 where both are infinite.
  return { s, p, d, k, v: pinSpeed() * (s > 1e9 ? 1 : k / s) };
}

/** A result of `inertia`, for the sheets that draw it and do not report it. */
const reckoned = (name: keyof ReturnType<typeof fromCentre>) => (solved: Solved) =>
  solved[name] ?? fromCentre(solved)[name];

const INSTANT_CENTRE: Meaning['views'] = {
  mechanism: {
    lengths: (['s', 'p', 'd'] as const).map((name) => [name, reckoned(name), 'length', 'lengths']),
  },
  triangle: {
    lengths: [
      ['d', reckoned('d'), 'h', () => GYRATION],
      ['k', reckoned('k'), 'h', () => GYRATION],
    ],
  },
  'mechanism triangle': { lengths: [['h', () => GYRATION, 'length', 'lengths']] },
};

const FF: Curve[] = [
  ['ff', 'inertiaEffort', 'force', { scale: 'ff as S′ − S' }],
  ['ff', 'acceleration', 'acceleration', { axis: false, scale: 'ff' }],
];

const SHORT_METHOD = {
  curves: [
    ['VV', pinSpeed, 'velocity', { scale: 'VV and vv' }],
    ['vv', reckoned('v'), 'velocity', { scale: 'VV and vv' }],
  ],
  lengths: [
    ['v', reckoned('v'), 'velocity', 'VV and vv'],
    ['k', reckoned('k'), 's', reckoned('s')],
    [['A', 'R'], 'acceleration', 'acceleration', 'ff'],
  ],
} satisfies View;

const headEnd = ({ angle }) => 4e5 + 3e5 * Math.cos(radians(angle - 45));
const crankEnd = ({ angle }) => 3e5 - 2e5 * Math.cos(radians(angle - 30));
const tableOf = (pressure) => ({
  unit: 'Pa',
  rows: Array.from({ length: 24 }, (_, n) => [15 * n, pressure({ angle: 15 * n })]),
});

const CRANKS = [
  { mass: 60, angle: 0, position: 0.4 },
  { mass: 95, angle: 100, position: 1 },
  { mass: 45, angle: 235, position: 1.9 },
];

/** The sides of a polygon, which are labelled 1, 2 and so on. A side of no length is not drawn. */
const sides = (all: Reading[], dimension: Dimension, scale: string) =>
  all.flatMap((is, n): Length[] => (is ? [[String(n + 1), is, dimension, scale]] : []));

const shakeOf = ({ mass, position }, order: number, isCouple: boolean) =>
  mass * SPEED ** 2 * CRANK * (order === 2 ? CRANK / ROD : 1) * (isCouple ? position : 1);

function inLinePolygon(result: string, symbol: string, order: number, isCouple: boolean): View {
  const dimension = isCouple ? 'torque' : 'force';
  const all = CRANKS.map((crank) => () => shakeOf(crank, order, isCouple));
  return { lengths: [...sides(all, dimension, symbol), [symbol, result, dimension, symbol]] };
}

function shaking(result: string, isCouple: boolean): View {
  const dimension = isCouple ? 'torque' : 'force';
  const ofOrder = (order: number) => (solved: Solved) =>
    CRANKS.map(
      (crank) =>
        shakeOf(crank, order, isCouple) * Math.cos(radians(order * (solved.angle + crank.angle))),
    ).reduce((total, each) => total + each);
  return {
    curves: [
      ['primary', ofOrder(1), dimension],
      ['secondary', ofOrder(2), dimension],
      ['total', result, dimension],
    ],
  };
}

/** Dalby's four polygons, from each crank's mass and its distance from the reference plane. */
function dalby(masses: Reading[], couples: Reading[], unit: string, gap: Reading) {
  const coupleScale = `${unit}, times the span`;
  const forces = { lengths: sides(masses, 'ratio', unit) };
  const lengths = sides(couples, 'ratio', coupleScale);
  return {
    primaryForce: forces,
    secondaryForce: forces,
    primaryCouple: { lengths },
    secondaryCouple: { lengths: [...lengths, ['C₂', gap, 'ratio', coupleScale]] },
  } satisfies Meaning['views'];
}

/** The results of the unsymmetrical engine are to M₁, and its polygons are to M₁ + M₄. */
const shared = (is: (solved: Solved) => number) => (solved: Solved) =>
  is(solved) / (1 + solved.mass4);

export const MEANINGS: Record<string, Meaning> = {
  inertia: {
    engine: WITH_ROD,
    views: {
      ...INSTANT_CENTRE,
      curves: { ...SHORT_METHOD, curves: [...SHORT_METHOD.curves, ...FF] },
    },
  },
  'inertia-squares': {
    engine: WITH_ROD,
    views: {
      ...INSTANT_CENTRE,
      rates: {
        curves: [
          ['VV', pinSpeed, 'velocity', { axis: false, scale: 'VV' }],
          ['ω', 'omega', 'angularVelocity', { scale: 'ω' }],
          ['ω²', 'omegaSquared', 'angularVelocitySquared', { scale: 'ω²' }],
        ],
      },
      squares: { curves: [['k²', 'kSquared', 'area', { scale: 'k²', runsOff: true }]] },
      energy: {
        curves: [['ω²k²', 'vSquared', 'velocitySquared', { scale: 'ω²k²' }], ...FF],
      },
    },
  },
  klein: {
    engine: LINKAGE,
    views: {
      mechanism: {
        lengths: [
          [['C', 'K'], 'pistonVelocity', 'velocity', 'velocities'],
          [['K', 'A'], 'rodAngularVelocity', 'angularVelocity', 'dφ/dt'],
          [['C', 'g'], 'centreVelocity', 'velocity', 'velocities'],
          [['C', 'N'], 'pistonAcceleration', 'acceleration', 'accelerations'],
          [['Q', 'N'], 'rodAngularAcceleration', 'angularAcceleration', 'd²φ/dt²'],
          [['C', 'g′'], 'centreAcceleration', 'acceleration', 'accelerations'],
        ],
      },
      curves: {
        curves: [
          ['velocity', 'pistonVelocity', 'velocity', { scale: 'velocity' }],
          ['acceleration', 'pistonAcceleration', 'acceleration', { scale: 'acceleration' }],
        ],
      },
    },
  },
  'crank-effort': {
    engine: {
      ...WITH_ROD,
      reciprocatingMass: '60 kg',
      bore: '0.25 m',
      pressure: tableOf(headEnd),
      crankEndPressure: tableOf(crankEnd),
    },
    views: {
      ...INSTANT_CENTRE,
      curves: {
        ...SHORT_METHOD,
        curves: [
          ...SHORT_METHOD.curves,
          ['ff', 'inertiaEffort', 'force', { scale: 'ff as S′ − S, and P − P′' }],
          ['P − P′', 'extraPistonForce', 'force', { runsOff: true }],
        ],
      },
      indicator: {
        across: [shareOfStroke, 'ratio'],
        curves: [
          ['head end', headEnd, 'pressure', { scale: 'pressure' }],
          ['crank end', crankEnd, 'pressure'],
        ],
      },
      effort: {
        curves: [
          ['P', 'pistonForce', 'force', { scale: 'P, S′, S and S′ − S' }],
          ['S′', 'masslessEffort', 'force'],
          ['S′ − S', 'inertiaEffort', 'force'],
          ['S', 'effort', 'force'],
          ['S', 'torque', 'torque', { scale: 'S as torque' }],
        ],
      },
    },
  },
  balance: {
    engine: {
      ...CRANK_AND_ROD,
      cranks: CRANKS.map(({ mass, angle, position }) => ({
        mass: `${mass} kg`,
        angle,
        position: `${position} m`,
      })),
    },
    views: {
      primaryForce: inLinePolygon('primaryForce', 'F₁', 1, false),
      secondaryForce: inLinePolygon('secondaryForce', 'F₂', 2, false),
      primaryCouple: inLinePolygon('primaryCouple', 'C₁', 1, true),
      secondaryCouple: inLinePolygon('secondaryCouple', 'C₂', 2, true),
      forceCurves: shaking('shakingForce', false),
      coupleCurves: shaking('shakingCouple', true),
    },
  },
  'balance-weights': {
    engine: {},
    views: {
      couple: {
        lengths: [
          ...sides(['couple1', 'couple2', 'couple3'], 'massCouple', 'm·r·z'),
          ['B', 'coupleB', 'massCouple', 'm·r·z'],
        ],
      },
      force: {
        lengths: [
          ...sides(['moment1', 'moment2', 'moment3'], 'massMoment', 'm·r'),
          ['A', 'momentA', 'massMoment', 'm·r'],
          ['B', 'momentB', 'massMoment', 'm·r'],
        ],
      },
    },
  },
  'balance-symmetric': {
    engine: { spanRatio: 2.5 },
    views: {
      root: { lengths: [['−x₂', 'x2', '½', () => 0.5]] },
      quadratic: { lengths: [['μ', 'massRatio', '1', () => 1]] },
      end: {
        lengths: [
          ['y₁', 'y1', 'x₁', ({ x1 }) => x1],
          ['x₂', 'x2', 'x₁', ({ x1 }) => x1],
          ['y₂', 'y2', 'x₁', ({ x1 }) => x1],
        ],
      },
      ...dalby(
        ['massRatio', () => 1, () => 1, 'massRatio'],
        [0, 1, 1, 0].map((isInner) => (solved) => (isInner ? 0.5 / 2.5 : 0.5 * solved.massRatio)),
        'M₂',
        'secondaryCouple',
      ),
    },
  },
  'balance-unsymmetric': {
    engine: { beta: 100, delta: 90 },
    views: {
      share: { lengths: [['M₄', 'mass4', 'M₁', () => 1]] },
      ...dalby(
        [1, 2, 3, 4].map((n) => shared((solved) => solved[`mass${n}`] ?? 1)),
        [1, 2, 3, 4].map(
          (n) => n > 1 && shared((solved) => solved[`mass${n}`] * (solved[`position${n}`] ?? 1)),
        ),
        'M₁ + M₄',
        shared(({ secondaryCouple }) => secondaryCouple),
      ),
    },
  },
  // A sheet may have its entry in a file of its own name.
  ...Object.fromEntries(
    Object.entries(import.meta.glob('./sheets/*.ts', { eager: true, import: 'default' })).map(
      ([path, meaning]) => [path.slice('./sheets/'.length, -'.ts'.length), meaning],
    ),
  ),
};
