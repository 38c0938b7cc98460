/** In SI or degrees. Where a construction describes its mechanism, a parameter's name will do. */
type Size = number | string;

/** A joint refers only to earlier ones. Anticlockwise and +x are positive. */
export type Joint<S = Size> = { name: string } & (
  | { kind: 'pivot'; x: S; y: S }
  /** The driver's pin, at the crank angle from +x. */
  | { kind: 'crank'; from: string; length: S }
  /** Where two links meet, on one `side` of the way from `from` to `to`. */
  | { kind: 'pin'; from: string; length: S; to: string; toLength: S; side: 'left' | 'right' }
  /** On the fixed guide through (x, y) at `angle`. */
  | { kind: 'slider'; from: string; length: S; x: S; y: S; angle: S; side: 'ahead' | 'behind' }
  /** A point of the slotted lever that turns about `from`, with a block pinned at `through`. */
  | { kind: 'lever'; from: string; through: string; length: S }
  /** Fixed in a link; `across` is to the left. */
  | { kind: 'point'; from: string; to: string; along: S; across: S }
);

export interface Mechanism<S = Size> {
  joints: readonly Joint<S>[];
}

/** A rigid body in the link from one joint to another, or without `to` a mass at a joint. In SI. */
export interface Body {
  from: string;
  to?: string;
  /** Where its centre of mass is. */
  along?: number;
  across?: number;
  mass: number;
  gyration?: number;
}
