import { circle, cutCircle, cutLine, otherCut, reach } from '../geometry/circles.ts';
import { angleBetween, inclined, join, parallel, perpendicular } from '../geometry/lines.ts';
import { along, carry, meet, span } from '../geometry/points.ts';
import { type Values, WIDTH, write } from '../geometry/values.ts';
import { Op, type OpCode } from './operations.ts';
import type { AnyEngine, ReadGiven } from './plan.ts';
import { INSTRUCTION, type Program, SKIP } from './program.ts';

export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/** Alters a step's value just after it is drawn, as a slipping pencil would. */
export type Disturb = (step: number, values: Values) => void;

/** What the steps need from outside. The lists go by step. */
export interface Supplies {
  engine: AnyEngine;
  givens: (ReadGiven | undefined)[];
  /** The size of a division on each step's scale. */
  sizes: Float64Array;
  inputSizes: Float64Array;
  frames: (Box | undefined)[];
  /** Degrees from a crank position to each of its close neighbours. */
  gap: number;
  disturb: Disturb | undefined;
}

function isInside(v: Values, p: number, box: Box | undefined): boolean {
  const [x, y] = [v[p], v[p + 1]];
  return (
    v[p + 2] === 1 && (!box || (x >= box.left && x <= box.right && y >= box.bottom && y <= box.top))
  );
}

/** Performs a program's steps in order. */
export function perform(program: Program, v: Values, supplies: Supplies): void {
  const { engine, givens, sizes, disturb } = supplies;
  for (let at = 0; at < program.length; at += INSTRUCTION) {
    const step = program[at + 1];
    const out = step * WIDTH;
    const a = program[at + 2];
    const b = program[at + 3];
    const c = program[at + 4];
    const sense = program[at + 5];
    switch (program[at] as OpCode | typeof SKIP) {
      case Op.Carry:
        carry(v, out, a, b, c, sense);
        break;
      case Op.Join:
        join(v, out, a, b);
        break;
      case Op.Meet:
        meet(v, out, a, b);
        break;
      case Op.Span:
        span(v, out, a, b);
        break;
      case Op.Perpendicular:
        perpendicular(v, out, a, b);
        break;
      case Op.Parallel:
        parallel(v, out, a, b);
        break;
      case SKIP:
        if (v[out] === 0) at += a;
        continue;
      case Op.Along:
        along(v, out, a, b, c);
        break;
      case Op.Circle:
        circle(v, out, a, b);
        break;
      case Op.CutLine:
        cutLine(v, out, a, b, sense);
        break;
      case Op.CutCircle:
        cutCircle(v, out, a, b, sense);
        break;
      case Op.CutLineAgain:
        otherCut(v, out, cutLine, a, b, c);
        break;
      case Op.CutCircleAgain:
        otherCut(v, out, cutCircle, a, b, c);
        break;
      case Op.Reach:
        reach(v, out, a, b);
        break;
      case Op.Protractor:
        inclined(v, out, a, b);
        break;
      case Op.AngleBetween:
        angleBetween(v, out, a, b);
        break;
      case Op.Origin:
        write(v, out, 0, 0, 1);
        break;
      case Op.GivenAngle:
      case Op.Scale:
        v[out] = (givens[step]?.(engine, v[a], 0) ?? NaN) / sizes[step];
        break;
      case Op.LookUp:
        v[out] =
          (givens[step]?.(engine, v[a], v[b] * supplies.inputSizes[step]) ?? NaN) / sizes[step];
        break;
      case Op.ShiftedAngle:
        v[out] = v[a] + (givens[step]?.(engine, v[a], 0) ?? sense * supplies.gap);
        break;
      case Op.OnSheet:
        v[out] = isInside(v, a, supplies.frames[step]) ? 1 : 0;
        break;
      case Op.Longer:
        v[out] = Math.abs(v[a]) > Math.abs(v[b]) ? 1 : 0;
        break;
      case Op.Branch:
        v[out] = (b < 0 || v[b] === 1) && (v[a] === 1) === (sense === 1) ? 1 : 0;
        break;
      case Op.Choose: {
        const chosen = v[a] === 1 ? b : c;
        write(v, out, v[chosen], v[chosen + 1], v[chosen + 2]);
        break;
      }
      // These two are written from outside, before the program runs.
      case Op.CrankAngle:
      case Op.StepOff:
        break;
    }
    disturb?.(step, v);
  }
}
