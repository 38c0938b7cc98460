import { cross, dot, minus, moved, plus, type Ray, times, turned, type Vector } from './vector.ts';

/** The solver's values for what a macro starts from. */
export interface MacroInputs {
  point(role: string): Vector;
  line(role: string): Ray;
  length(role: string): number;
}

/** Where a macro's points must fall, by algebra on the solver's values. Nothing drawn comes in. */
export type MacroAlgebra = (inputs: MacroInputs) => Record<string, Vector>;

const fourthProportional =
  (sense: number): MacroAlgebra =>
  (inputs) => {
    const foot = inputs.point('foot');
    const { direction } = inputs.line('base');
    const [numerator, denominator] = [inputs.length('numerator'), inputs.length('denominator')];
    return {
      numerator: moved(foot, direction, sense * numerator),
      denominator: moved(foot, direction, sense * denominator),
      result: moved(foot, minus(inputs.point('ordinate'), foot), numerator / denominator),
    };
  };

const rightTriangle: MacroAlgebra = (inputs) => {
  const corner = inputs.point('corner');
  const { direction } = inputs.line('base');
  return {
    across: moved(corner, turned(direction), inputs.length('across')),
    along: moved(corner, direction, inputs.length('along')),
  };
};

/** The compass is opened to cut a line at least 0.4 of a division each side of the foot. */
function bisectorArcs(point: Vector, { through, direction }: Ray, prefix: string) {
  const offset = minus(point, through);
  const foot = plus(through, times(direction, dot(offset, direction)));
  const half = Math.max(0.4, Math.abs(cross(direction, offset)) / 4);
  const side = times(turned(direction), Math.sqrt(3) * half);
  return {
    [`${prefix}behind`]: moved(foot, direction, -half),
    [`${prefix}ahead`]: moved(foot, direction, half),
    [`${prefix}left`]: plus(foot, side),
    [`${prefix}right`]: minus(foot, side),
  };
}

const setSquareByCompass: MacroAlgebra = (inputs) => {
  const [point, line] = [inputs.point('through'), inputs.line('line')];
  const perpendicular = { through: point, direction: turned(line.direction) };
  return { ...bisectorArcs(point, line, ''), ...bisectorArcs(point, perpendicular, 'second ') };
};

export const MACRO_ALGEBRA: Readonly<Record<string, MacroAlgebra | undefined>> = {
  'fourth proportional ahead': fourthProportional(1),
  'fourth proportional behind': fourthProportional(-1),
  'right triangle': rightTriangle,
  'parallel by compass': setSquareByCompass,
  'perpendicular by compass': setSquareByCompass,
};
