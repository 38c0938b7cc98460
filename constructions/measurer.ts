import type { Angle, Colour, Draw, Length } from '../src/api.ts';

/** `measure` with its style in a row, so that a sheet's results read as a table. */
export const measurer =
  <E>(draw: Draw<E>, more: { minor?: boolean; tolerance?: number } = {}) =>
  (
    name: string,
    made: Length | Angle,
    symbol: string,
    label: string,
    scale?: string,
    colour?: Colour,
  ): void =>
    draw.measure(name, made, { symbol, label, scale, colour, ...more });
