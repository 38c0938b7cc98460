// In the free mode a reader may say what a point means, and the solver checks it.

import { NONE, type Standing } from '../drafting/plan.ts';
import {
  accelerationOf,
  atUnitSpeed,
  dimensionOf,
  instantCentreOf,
  type Meaning,
  positionOf,
  velocityOf,
} from '../meaning/meanings.ts';
import type { Setup } from '../setup/setup.ts';
import { Solution } from '../verify/solution.ts';
import { type Draft, isClose } from './draft.ts';
import { nameOf } from './words.ts';

const TURNS: [number, string][] = [
  [0, ''],
  [90, ', turned a quarter turn anticlockwise'],
  [-90, ', turned a quarter turn clockwise'],
  [180, ', reversed'],
];

/** What a point could stand for in a sheet's mechanism, by its words. */
export function meaningsIn({ construction: { mechanism }, engine }: Setup): Map<string, Meaning> {
  const { joints = [] } = (typeof mechanism === 'function' ? mechanism(engine) : mechanism) ?? {};
  return new Map(
    joints.flatMap((joint): [string, Meaning][] => {
      if (joint.kind === 'pivot') return [];
      const { name, from } = joint;
      return [
        [`the place of ${name}`, positionOf(name)],
        [`the velocity of ${name}`, velocityOf(name)],
        [`the acceleration of ${name}`, accelerationOf(name)],
        [`the instant centre of ${from}${name}`, instantCentreOf(from, name)],
      ];
    }),
  );
}

type Shown = Pick<Standing, 'meaning' | 'scale' | 'turn'>;

export interface Claim {
  isRight: boolean;
  text: string;
  /** How the point shows its meaning; if it does not, the plainest way in which it might. */
  shown: Shown | undefined;
}

/** Whether a point stands for a meaning from its figure's origin, to any of the sheet's scales and turned by any quarter. */
export function checkClaim(draft: Draft, point: number, words: string): Claim {
  const { trials } = draft;
  const { scales } = trials.setup;
  const meant = meaningsIn(trials.setup).get(words) as Meaning;
  const isPlace = dimensionOf(meant) === 'length';
  const solutions = trials.all.map(({ size, angle }) => new Solution(trials.sizes[size], angle));
  const ways = (isPlace ? [meant] : [meant, atUnitSpeed(meant)]).flatMap((meaning) =>
    Object.keys(scales)
      .filter((scale) => scales[scale].dimension === dimensionOf(meaning))
      .flatMap((scale) =>
        TURNS.slice(0, isPlace ? 1 : 4).map(([turn]) => ({ meaning, scale, turn })),
      ),
  );
  const shown = ways.find((way) =>
    trials.always((trial) => {
      const solved = solutions[trial].place({ ...way, from: NONE, test: NONE, sense: 1 }, [0, 0]);
      const drawn = draft.value(point, trial);
      if (!solved?.every(Number.isFinite)) return undefined;
      return solved.every((part, n) => isClose(part, drawn[n]));
    }),
  );
  const name = nameOf(draft, point);
  if (!shown) {
    const text = `${name} does not stand for ${words}, measured from its figure’s first point to any of the sheet’s scales.`;
    return { isRight: false, text, shown: ways[0] };
  }
  const speed = shown.meaning === meant ? '' : ' at 1 rad/s';
  const turned = TURNS.find(([turn]) => turn === shown.turn)?.[1];
  const text = `${name} stands for ${words}${speed}${turned}. It agrees with the solver ${trials.extent}.`;
  return { isRight: true, text, shown };
}

/** Checks each meaning that a draft states after its first `given` steps, among those that a reader can choose. */
export function claimsIn(draft: Draft, given: number): Claim[] {
  const offered = [...meaningsIn(draft.trials.setup)];
  return draft.all('point').flatMap((point) =>
    (point < given ? [] : draft.plan.steps[point].meanings).flatMap(({ meaning }) => {
      const plain = JSON.stringify(meaning.of === 'unit speed' ? meaning.inner : meaning);
      const words = offered.find(([, one]) => JSON.stringify(one) === plain)?.[0];
      return words ? checkClaim(draft, point, words) : [];
    }),
  );
}
