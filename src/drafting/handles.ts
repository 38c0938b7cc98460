export type Kind = 'point' | 'line' | 'circle' | 'length' | 'angle' | 'test';

/** Stands for something on the sheet. It has no coordinates to read. */
export interface Handle<K extends Kind = Kind> {
  readonly kind: K;
}

export type Point = Handle<'point'>;
/** A line has a sense: from the first point joined to the second. */
export type Line = Handle<'line'>;
export type Circle = Handle<'circle'>;
/** An opening of the compass. It may be signed, or infinite. */
export type Length = Handle<'length'>;
export type Angle = Handle<'angle'>;
/** Whether the main figure can be drawn, for `either`. */
export type Test = Handle<'test'>;
