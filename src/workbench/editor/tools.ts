import type { Kind } from './sketch.ts';

/** One thing to point at: a joint for a field, or without one the new joint's own place. */
export interface Pick {
  prompt: string;
  field?: 'from' | 'to' | 'through';
  /** A clear place will do, and gets a new pivot. */
  orPivot?: boolean;
}

/** What each kind of joint is, and how it is added. */
export const TOOLS: Record<Kind, { label: string; is: string; picks: Pick[] }> = {
  pivot: {
    label: 'Pivot',
    is: 'A fixed point',
    picks: [{ prompt: 'Point at the place for the pivot.' }],
  },
  crank: {
    label: 'Crank',
    is: 'The pin of the link that drives',
    picks: [
      { prompt: 'Point at the pivot that the crank turns about.', field: 'from', orPivot: true },
      { prompt: 'Point at the end of the crank.' },
    ],
  },
  pin: {
    label: 'Pin',
    is: 'Where two links meet',
    picks: [
      { prompt: 'Point at the joint where the first link starts.', field: 'from' },
      { prompt: 'Point at the place where the two links meet.' },
      {
        prompt:
          'Point at the joint where the second link ends, or at a clear place for a new pivot.',
        field: 'to',
        orPivot: true,
      },
    ],
  },
  slider: {
    label: 'Slider',
    is: 'The end of a link, in a fixed guide',
    picks: [
      { prompt: 'Point at the joint where the slider’s link starts.', field: 'from' },
      {
        prompt: 'Point at the place for the slider. Its guide is level until you give it an angle.',
      },
    ],
  },
  lever: {
    label: 'Slotted lever',
    is: 'The end of a lever in which a block slides',
    picks: [
      {
        prompt:
          'Point at the joint that the lever turns about, or at a clear place for a new pivot.',
        field: 'from',
        orPivot: true,
      },
      { prompt: 'Point at the joint that carries the block.', field: 'through', orPivot: true },
      { prompt: 'Point at the end of the lever.' },
    ],
  },
  point: {
    label: 'Point on a link',
    is: 'A point that is fixed in a link',
    picks: [
      { prompt: 'Point at one joint of the link.', field: 'from' },
      { prompt: 'Point at another joint of the same link.', field: 'to' },
      { prompt: 'Point at the place for the point.' },
    ],
  },
};
