import {
  bearing,
  cross,
  dot,
  heading,
  minus,
  moved,
  norm,
  plus,
  type Ray,
  times,
  turned,
  type Vector,
} from './vector.ts';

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
function bisectorArcs(point: Vector, { through, direction }: Ray, first: number) {
  const offset = minus(point, through);
  const foot = plus(through, times(direction, dot(offset, direction)));
  const half = Math.max(0.4, Math.abs(cross(direction, offset)) / 4);
  const side = times(turned(direction), Math.sqrt(3) * half);
  return {
    [first]: moved(foot, direction, -half),
    [first + 1]: moved(foot, direction, half),
    [first + 2]: plus(foot, side),
    [first + 3]: minus(foot, side),
  };
}

const setSquareByCompass: MacroAlgebra = (inputs) => {
  const [point, line] = [inputs.point('through'), inputs.line('line')];
  const perpendicular = { through: point, direction: turned(line.direction) };
  return { ...bisectorArcs(point, line, 1), ...bisectorArcs(point, perpendicular, 5) };
};

const copyAngle: MacroAlgebra = (inputs) => {
  const [centre, radius] = [inputs.point('centre'), inputs.length('radius')];
  const [from, to, onto] = ['from', 'to', 'onto'].map((role) => inputs.line(role).direction);
  return {
    tip: moved(centre, to, radius),
    foot: moved(centre, from, radius * dot(from, to)),
    'new foot': moved(centre, onto, radius * dot(from, to)),
    result: moved(centre, heading(bearing(onto) + bearing(to) - bearing(from)), radius),
  };
};

const bisectAngle: MacroAlgebra = (inputs) => {
  const centre = inputs.point('centre');
  const [from, to] = ['from', 'to'].map((role) => minus(inputs.point(role), centre));
  const sweep = (bearing(to) - bearing(from) + 360) % 360;
  return { result: moved(centre, heading(bearing(from) + sweep / 2), norm(from)) };
};

const projection: MacroAlgebra = (inputs) => {
  const [foot, length] = [inputs.point('foot'), inputs.length('length')];
  const [line, onto] = ['line', 'onto'].map((role) => inputs.line(role).direction);
  return { tip: moved(foot, line, length), result: moved(foot, onto, length * dot(line, onto)) };
};

const midpoint: MacroAlgebra = (inputs) => {
  const half = times(minus(inputs.point('to'), inputs.point('from')), 0.5);
  const result = plus(inputs.point('from'), half);
  const side = times(turned(half), Math.sqrt(3));
  return { result, left: plus(result, side), right: minus(result, side) };
};

/** The point at x along a macro's base and y along its axis. */
const inCorner = (inputs: MacroInputs, x: number, y: number): Vector =>
  moved(
    moved(inputs.point('foot'), inputs.line('base').direction, x),
    inputs.line('axis').direction,
    y,
  );

const onAxis = (inputs: MacroInputs, length: number) =>
  moved(inputs.point('foot'), inputs.line('axis').direction, length);

const multiply: MacroAlgebra = (inputs) => ({ ordinate: onAxis(inputs, inputs.length('length')) });

const addition =
  (sense: number): MacroAlgebra =>
  (inputs) => ({
    first: onAxis(inputs, inputs.length('first')),
    result: onAxis(inputs, inputs.length('first') + sense * inputs.length('second')),
  });

const meanProportional: MacroAlgebra = (inputs) => {
  const [ahead, behind] = [inputs.length('ahead'), inputs.length('behind')];
  return {
    ahead: inCorner(inputs, ahead, 0),
    behind: inCorner(inputs, -behind, 0),
    result: inCorner(inputs, 0, Math.sqrt(ahead * behind)),
  };
};

const carlyle: MacroAlgebra = (inputs) => {
  const [unit, sum, product] = ['unit', 'sum', 'product'].map((role) => inputs.length(role));
  return {
    start: inCorner(inputs, 0, unit),
    sum: inCorner(inputs, sum, 0),
    end: inCorner(inputs, sum, product),
    result: inCorner(inputs, sum / 2 + Math.sqrt(sum ** 2 / 4 - unit * product), 0),
  };
};

export const MACRO_ALGEBRA: Readonly<Record<string, MacroAlgebra | undefined>> = {
  'fourth proportional ahead': fourthProportional(1),
  'fourth proportional behind': fourthProportional(-1),
  'right triangle': rightTriangle,
  'copy angle': copyAngle,
  'bisect angle': bisectAngle,
  projection,
  midpoint,
  multiply,
  'sum ahead': addition(1),
  'sum behind': addition(-1),
  'mean proportional': meanProportional,
  Carlyle: carlyle,
  'parallel by compass': setSquareByCompass,
  'perpendicular by compass': setSquareByCompass,
};
