import type { Paper } from './paper.ts';

export interface PrintOptions {
  /** The crank angle in degrees, if not the engine's. */
  angle?: number;
  /** The default is A4. */
  paper?: Paper;
  /** Prints the givens, the empty figures and the steps, without the answer. */
  worksheet?: boolean;
  /** In place of the construction's. */
  title?: string;
  /** The figures to print, if not all. */
  figures?: readonly string[];
  /**
   * Whether the frames hold only the `angle` printed, which draws it largest, or the whole `cycle`.
   * The default is `angle`, and for a worksheet `cycle`.
   */
  fit?: 'angle' | 'cycle';
}
