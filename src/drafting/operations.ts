import type { Kind } from './handles.ts';
import * as Op from './op-codes.ts';

export type Instrument = 'ruler' | 'compass' | 'set square' | 'scale' | 'protractor';

export { type Kind, Op };
export type OpCode = (typeof Op)[keyof typeof Op];

interface Operation {
  /** The kinds that it takes, where they are fixed. */
  takes?: Kind[];
  /** None for the bookkeeping that leaves no mark on the paper. */
  instrument?: Instrument;
  /** Why it cannot be done, when all that it takes is defined. */
  failure?: string;
}

const NOT_A_NUMBER = 'the given value is not a number';
const NO_DIRECTION = 'the line or the point is at infinity';
const MISSES_LINE = 'the circle does not reach the line';
const MISSES_CIRCLE = 'the circles do not cut';

export const OPERATIONS: Record<OpCode, Operation> = {
  [Op.Origin]: { instrument: 'scale' },
  [Op.CrankAngle]: { failure: NOT_A_NUMBER },
  [Op.ShiftedAngle]: { failure: NOT_A_NUMBER },
  [Op.GivenAngle]: { failure: NOT_A_NUMBER },
  [Op.Scale]: { instrument: 'scale', failure: NOT_A_NUMBER },
  [Op.LookUp]: { takes: ['angle', 'length'], instrument: 'scale', failure: NOT_A_NUMBER },
  [Op.Protractor]: { takes: ['point', 'angle'], instrument: 'protractor', failure: NO_DIRECTION },
  [Op.Join]: { takes: ['point', 'point'], instrument: 'ruler', failure: 'the two points coincide' },
  [Op.Meet]: { takes: ['line', 'line'], instrument: 'ruler', failure: 'the two lines coincide' },
  [Op.Parallel]: { takes: ['line', 'point'], instrument: 'set square', failure: NO_DIRECTION },
  [Op.Perpendicular]: { takes: ['line', 'point'], instrument: 'set square', failure: NO_DIRECTION },
  [Op.Circle]: {
    takes: ['point', 'length'],
    instrument: 'compass',
    failure: 'the centre or the radius is infinite',
  },
  [Op.CutLine]: { takes: ['circle', 'line'], instrument: 'compass', failure: MISSES_LINE },
  [Op.CutCircle]: { takes: ['circle', 'circle'], instrument: 'compass', failure: MISSES_CIRCLE },
  [Op.CutLineAgain]: {
    takes: ['circle', 'line', 'point'],
    instrument: 'compass',
    failure: MISSES_LINE,
  },
  [Op.CutCircleAgain]: {
    takes: ['circle', 'circle', 'point'],
    instrument: 'compass',
    failure: MISSES_CIRCLE,
  },
  [Op.Reach]: { takes: ['point', 'line'] },
  [Op.Span]: { takes: ['point', 'point'], instrument: 'compass' },
  [Op.Along]: { takes: ['line', 'point', 'point'], instrument: 'compass' },
  [Op.Carry]: { takes: ['point', 'line', 'length'], instrument: 'compass', failure: NO_DIRECTION },
  [Op.StepOff]: {
    takes: ['length'],
    instrument: 'compass',
    failure: 'an ordinate is undefined somewhere in the cycle',
  },
  [Op.AngleBetween]: { takes: ['line', 'line'], instrument: 'protractor' },
  [Op.OnSheet]: { takes: ['point'] },
  [Op.Longer]: { takes: ['length', 'length'] },
  [Op.Branch]: {},
  [Op.Choose]: {},
};
