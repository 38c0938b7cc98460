import { circle, cutCircle, cutLine, otherCut, reach } from '../geometry/circles.ts';
import { angleBetween, inclined, join, parallel, perpendicular } from '../geometry/lines.ts';
import { along, carry, meet, span } from '../geometry/points.ts';
import { type Values, WIDTH, write } from '../geometry/values.ts';
import type { Reader } from './givens.ts';
import { Op, type OpCode } from './operations.ts';
import type { Box, Supplies } from './perform.ts';

/** One step, with the places of its value, its inputs and its guard. A place that it lacks is negative. */
export interface Instruction {
  loop: StepLoop;
  step: number;
  out: number;
  a: number;
  b: number;
  c: number;
  guard: number;
  sense: number;
}

/** Performs a step for each crank angle. Their values lie side by side, from `start` up to `end` after each place. */
type StepLoop = (instruction: Instruction, start: number, end: number, supplies: Supplies) => void;

function isInside(v: Values, p: number, box: Box | undefined): boolean {
  const x = v[p];
  const y = v[p + 1];
  return (
    v[p + 2] === 1 && (!box || (x >= box.left && x <= box.right && y >= box.bottom && y <= box.top))
  );
}

const WRITTEN_FROM_OUTSIDE: StepLoop = () => {};

/** Call it once only. The engine then compiles `v` into the loops as a constant, which makes them a quarter quicker. */
export function stepLoopsOn(v: Values): Record<OpCode, StepLoop> {
  /** An author's own function is only called where its branch holds. */
  const given: StepLoop = ({ step, out, a, b, c, guard }, start, end, { readers }) => {
    const read = readers[step] as Reader;
    if (read.line) {
      const { slope, start: atZero } = read.line;
      for (let k = start; k < end; k += WIDTH)
        v[out + k] = a < 0 ? atZero : slope * v[a + k] + atZero;
      return;
    }
    for (let k = start; k < end; k += WIDTH) {
      if (guard >= 0 && v[guard + k] === 0) continue;
      v[out + k] = b < 0 ? read(a < 0 ? 0 : v[a + k], 0, 0) : read(v[a + k], v[b + k], v[c + k]);
    }
  };

  // Each has a loop of its own, so that the engine compiles its geometry into it. One loop shared
  // through a callback is several times slower.
  return {
    [Op.Origin]({ out }, start, end) {
      for (let k = start; k < end; k += WIDTH) write(v, out + k, 0, 0, 1);
    },
    [Op.CrankAngle]: WRITTEN_FROM_OUTSIDE,
    [Op.ShiftedAngle]: given,
    [Op.GivenAngle]: given,
    [Op.Scale]: given,
    [Op.LookUp]: given,
    [Op.Protractor]({ out, a, b }, start, end) {
      for (let k = start; k < end; k += WIDTH) inclined(v, out + k, a + k, b + k);
    },
    [Op.Join]({ out, a, b }, start, end) {
      for (let k = start; k < end; k += WIDTH) join(v, out + k, a + k, b + k);
    },
    [Op.Meet]({ out, a, b }, start, end) {
      for (let k = start; k < end; k += WIDTH) meet(v, out + k, a + k, b + k);
    },
    [Op.Parallel]({ out, a, b }, start, end) {
      for (let k = start; k < end; k += WIDTH) parallel(v, out + k, a + k, b + k);
    },
    [Op.Perpendicular]({ out, a, b }, start, end) {
      for (let k = start; k < end; k += WIDTH) perpendicular(v, out + k, a + k, b + k);
    },
    [Op.Circle]({ out, a, b }, start, end) {
      for (let k = start; k < end; k += WIDTH) circle(v, out + k, a + k, b + k);
    },
    [Op.CutLine]({ out, a, b, sense }, start, end) {
      for (let k = start; k < end; k += WIDTH) cutLine(v, out + k, a + k, b + k, sense);
    },
    [Op.CutCircle]({ out, a, b, sense }, start, end) {
      for (let k = start; k < end; k += WIDTH) cutCircle(v, out + k, a + k, b + k, sense);
    },
    [Op.CutLineAgain]({ out, a, b, c }, start, end) {
      for (let k = start; k < end; k += WIDTH) otherCut(v, out + k, cutLine, a + k, b + k, c + k);
    },
    [Op.CutCircleAgain]({ out, a, b, c }, start, end) {
      for (let k = start; k < end; k += WIDTH) otherCut(v, out + k, cutCircle, a + k, b + k, c + k);
    },
    [Op.Reach]({ out, a, b }, start, end) {
      for (let k = start; k < end; k += WIDTH) reach(v, out + k, a + k, b + k);
    },
    [Op.Span]({ out, a, b }, start, end) {
      for (let k = start; k < end; k += WIDTH) span(v, out + k, a + k, b + k);
    },
    [Op.Along]({ out, a, b, c }, start, end) {
      for (let k = start; k < end; k += WIDTH) along(v, out + k, a + k, b + k, c + k);
    },
    [Op.Carry]({ out, a, b, c, sense }, start, end) {
      for (let k = start; k < end; k += WIDTH) carry(v, out + k, a + k, b + k, c + k, sense);
    },
    [Op.StepOff]: WRITTEN_FROM_OUTSIDE,
    [Op.FollowRays]({ step, out, a }, start, end, { readers }) {
      for (let k = start; k < end; k += WIDTH) v[out + k] = readers[step]?.(v[a + k], 0, 0) ?? 0;
    },
    [Op.Touch]: WRITTEN_FROM_OUTSIDE,
    [Op.Limit]: WRITTEN_FROM_OUTSIDE,
    [Op.Trial]: WRITTEN_FROM_OUTSIDE,
    [Op.Settle]: WRITTEN_FROM_OUTSIDE,
    [Op.AngleBetween]({ out, a, b }, start, end) {
      for (let k = start; k < end; k += WIDTH) angleBetween(v, out + k, a + k, b + k);
    },
    [Op.Unroll]({ out, a, b }, start, end) {
      for (let k = start; k < end; k += WIDTH) v[out + k] = (v[a + k] * v[b + k] * Math.PI) / 180;
    },
    [Op.OnSheet]({ step, out, a }, start, end, { frameOf }) {
      const frame = frameOf(step);
      for (let k = start; k < end; k += WIDTH) v[out + k] = isInside(v, a + k, frame) ? 1 : 0;
    },
    [Op.Longer]({ out, a, b }, start, end) {
      for (let k = start; k < end; k += WIDTH)
        v[out + k] = Math.abs(v[a + k]) > Math.abs(v[b + k]) ? 1 : 0;
    },
    [Op.Ahead]({ out, a, b, c }, start, end) {
      for (let k = start; k < end; k += WIDTH) {
        along(v, out + k, a + k, b + k, c + k);
        v[out + k] = v[out + k] >= 0 ? 1 : 0;
      }
    },
    [Op.Branch]({ out, a, b, sense }, start, end) {
      for (let k = start; k < end; k += WIDTH)
        v[out + k] = (b < 0 || v[b + k] === 1) && (v[a + k] === 1) === (sense === 1) ? 1 : 0;
    },
    [Op.Choose]({ out, a, b, c }, start, end) {
      for (let k = start; k < end; k += WIDTH) {
        const chosen = (v[a + k] === 1 ? b : c) + k;
        write(v, out + k, v[chosen], v[chosen + 1], v[chosen + 2]);
      }
    },
  };
}
