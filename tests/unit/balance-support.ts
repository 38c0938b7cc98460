import { evaluate } from '../../src/index.ts';
import { formatQuantity } from '../../src/input/format.ts';
import { setUp } from '../../src/setup/setup.ts';

/** The results as they are measured on the drawing. */
export const constructed = (construction, engine = {}, options = {}) =>
  Object.fromEntries(
    Object.entries(evaluate(construction, engine, options).results).map(([name, result]) => [
      name,
      result.constructed,
    ]),
  );

/** The rows of the table of planes, each as one line. */
export function tableOfPlanes(name, input) {
  const { construction, engine } = setUp(name, input);
  const show = (value, dimension) => formatQuantity(value, dimension, 'si', 4);
  const [{ rows }] = construction.workings(engine, constructed(name, input), show);
  return rows.map(({ cells }) => cells.join(' | '));
}
