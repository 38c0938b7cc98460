// A new instrument needs a line here, and the compiler then asks for one in each table by `OpCode`.

import type { Kind } from './handles.ts';

export type { Kind };
export type Instrument = 'ruler' | 'compass' | 'set square' | 'scale' | 'protractor';

export const Op = {
  Origin: 'origin',
  CrankAngle: 'crank angle',
  ShiftedAngle: 'shifted angle',
  GivenAngle: 'given angle',
  Scale: 'scale',
  LookUp: 'look up',
  Protractor: 'protractor',
  Join: 'join',
  Meet: 'meet',
  Parallel: 'parallel',
  Perpendicular: 'perpendicular',
  Circle: 'circle',
  CutLine: 'cut line',
  CutCircle: 'cut circle',
  CutLineAgain: 'cut line again',
  CutCircleAgain: 'cut circle again',
  Reach: 'reach',
  Span: 'span',
  Along: 'along',
  Carry: 'carry',
  StepOff: 'step off',
  FollowRays: 'follow rays',
  Touch: 'touch',
  Limit: 'limit',
  Trial: 'trial',
  Settle: 'settle',
  AngleBetween: 'angle between',
  Unroll: 'unroll',
  OnSheet: 'on sheet',
  Longer: 'longer',
  Ahead: 'ahead',
  Branch: 'branch',
  Choose: 'choose',
} as const;

export type OpCode = (typeof Op)[keyof typeof Op];

interface Operation {
  /** The kinds of its first inputs. Those after them are the recorder's own. */
  takes: Kind[];
  /** None for the bookkeeping that leaves no mark on the paper. */
  instrument: Instrument | undefined;
  /** Why it cannot be done, when all that it takes is defined. None if it always can. */
  failure: string | undefined;
}

const operation = (takes: Kind[], instrument?: Instrument, failure?: string): Operation => ({
  takes,
  instrument,
  failure,
});

const NOT_A_NUMBER = 'the given value is not a number';
const NO_DIRECTION = 'the line or the point is at infinity';
const MISSES_LINE = 'the circle does not reach the line';
const MISSES_CIRCLE = 'the circles do not cut';

export const OPERATIONS: Record<OpCode, Operation> = {
  [Op.Origin]: operation([], 'scale'),
  [Op.CrankAngle]: operation([], undefined, NOT_A_NUMBER),
  [Op.ShiftedAngle]: operation(['angle'], undefined, NOT_A_NUMBER),
  [Op.GivenAngle]: operation([], undefined, NOT_A_NUMBER),
  [Op.Scale]: operation([], 'scale', NOT_A_NUMBER),
  [Op.LookUp]: operation(['angle', 'length', 'length'], 'scale', NOT_A_NUMBER),
  [Op.Protractor]: operation(['point', 'angle'], 'protractor', NO_DIRECTION),
  [Op.Join]: operation(['point', 'point'], 'ruler', 'the two points coincide'),
  [Op.Meet]: operation(['line', 'line'], 'ruler', 'the two lines coincide'),
  [Op.Parallel]: operation(['line', 'point'], 'set square', NO_DIRECTION),
  [Op.Perpendicular]: operation(['line', 'point'], 'set square', NO_DIRECTION),
  [Op.Circle]: operation(['point', 'length'], 'compass', 'the centre or the radius is infinite'),
  [Op.CutLine]: operation(['circle', 'line'], 'compass', MISSES_LINE),
  [Op.CutCircle]: operation(['circle', 'circle'], 'compass', MISSES_CIRCLE),
  [Op.CutLineAgain]: operation(['circle', 'line', 'point'], 'compass', MISSES_LINE),
  [Op.CutCircleAgain]: operation(['circle', 'circle', 'point'], 'compass', MISSES_CIRCLE),
  [Op.Reach]: operation(['point', 'line']),
  [Op.Span]: operation(['point', 'point'], 'compass'),
  [Op.Along]: operation(['line', 'point', 'point'], 'compass'),
  [Op.Carry]: operation(['point', 'line', 'length'], 'compass', NO_DIRECTION),
  [Op.StepOff]: operation(['length'], 'compass', 'an ordinate is undefined somewhere in the cycle'),
  [Op.FollowRays]: operation(
    ['angle', 'line', 'point'],
    'set square',
    'a ray is upright or undefined somewhere in the cycle',
  ),
  [Op.Touch]: operation(
    ['line', 'point'],
    'set square',
    'the curve is broken somewhere in the cycle',
  ),
  [Op.Limit]: operation(['point'], 'compass', 'it is undefined somewhere in the cycle'),
  [Op.Trial]: operation(['length']),
  [Op.Settle]: operation(['length', 'length'], 'compass'),
  [Op.AngleBetween]: operation(['line', 'line'], 'protractor'),
  [Op.Unroll]: operation(['angle', 'length'], 'compass'),
  [Op.OnSheet]: operation(['point']),
  [Op.Longer]: operation(['length', 'length']),
  [Op.Ahead]: operation(['line', 'point', 'point']),
  [Op.Branch]: operation(['test']),
  [Op.Choose]: operation(['test']),
};
