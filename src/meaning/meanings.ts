// What a point or a result stands for, as data. The drawing states it, and the solver works it out.

import type { Dimension } from '../input/units.ts';

type Link = readonly [from: string, to: string];

export type Meaning =
  | { of: 'position' | 'velocity' | 'acceleration'; joint: string; relativeTo?: string }
  | {
      of: 'instant centre' | 'radial part' | 'angular velocity' | 'angular acceleration';
      link: Link;
    }
  | { of: 'size' | 'unit speed'; inner: Meaning }
  | { of: 'solved'; name: string };

export const positionOf = (joint: string): Meaning => ({ of: 'position', joint });

export const velocityOf = (joint: string, relativeTo?: string): Meaning => ({
  of: 'velocity',
  joint,
  relativeTo,
});

export const accelerationOf = (joint: string, relativeTo?: string): Meaning => ({
  of: 'acceleration',
  joint,
  relativeTo,
});

/** The part of a joint's acceleration about another that points toward that other. */
export const radialPartOf = (joint: string, about: string): Meaning => ({
  of: 'radial part',
  link: [about, joint],
});

/** The point at rest in the link that holds two joints. */
export const instantCentreOf = (...link: Link): Meaning => ({ of: 'instant centre', link });

/** Anticlockwise, of the line from one joint to another. */
export const angularVelocityOf = (...link: Link): Meaning => ({ of: 'angular velocity', link });

export const angularAccelerationOf = (...link: Link): Meaning => ({
  of: 'angular acceleration',
  link,
});

export const sizeOf = (inner: Meaning): Meaning => ({ of: 'size', inner });

/** With the crank steady at 1 rad/s. A velocity or an acceleration is then a length, as in Klein's figure. */
export const atUnitSpeed = (inner: Meaning): Meaning => ({ of: 'unit speed', inner });

/** One of the results of the construction's own `predict`. */
export const solved = (name: string): Meaning => ({ of: 'solved', name });

type DimensionOf<M> = (meaning: M) => Dimension | undefined;

const DIMENSIONS: { [K in Meaning['of']]: DimensionOf<Meaning & { of: K }> } = {
  position: () => 'length',
  velocity: () => 'velocity',
  acceleration: () => 'acceleration',
  'instant centre': () => 'length',
  'radial part': () => 'acceleration',
  'angular velocity': () => 'angularVelocity',
  'angular acceleration': () => 'angularAcceleration',
  size: ({ inner }) => dimensionOf(inner),
  'unit speed': ({ inner }) => {
    const dimension = dimensionOf(inner);
    return dimension && (dimension.startsWith('angular') ? 'ratio' : 'length');
  },
  solved: () => undefined,
};

export function isMeaning(value: unknown): value is Meaning {
  const meaning = value as Meaning | undefined;
  if (!Object.hasOwn(DIMENSIONS, meaning?.of ?? '') || !meaning) return false;
  if ('inner' in meaning) return isMeaning(meaning.inner);
  const names =
    'link' in meaning ? meaning.link : ['joint' in meaning ? meaning.joint : meaning.name];
  return Array.isArray(names) && names.every((name) => typeof name === 'string');
}

/** Nothing, where only the construction knows it. */
export const dimensionOf = (meaning: Meaning): Dimension | undefined =>
  (DIMENSIONS[meaning.of] as DimensionOf<Meaning>)(meaning);
