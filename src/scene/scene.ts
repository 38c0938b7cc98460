import type { Colour } from '../drafting/marks.ts';

export type Ink = Colour | 'paper' | 'grid' | 'fine' | 'metal' | 'glow' | 'bad';

/** From the bottom up. */
export const enum Layer {
  Grid,
  Frame,
  Crank,
  Rod,
  Pin,
  Wash,
  Glow,
  Fine,
  Curve,
  Length,
  Dot,
  Instrument,
  Text,
  Grip,
}

export interface Pen {
  layer: Layer;
  stroke?: Ink;
  width?: number;
  /** On and off lengths. */
  dash?: readonly number[];
  /** Its strokes have round ends, so that one of no length is a dot. */
  isRound?: boolean;
  fill?: Ink;
  /** Of the fill, or of the stroke if there is no fill. */
  opacity?: number;
  /** It is no part of the step that the reader is on. */
  isFaint?: boolean;
}

/** A scene is in CSS pixels, with y down. */
export type Spot = readonly [x: number, y: number];

export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A polyline as x, y, x, y…. A filled one ends where it began. */
export class Path {
  declare pen: Pen;
  declare points: number[];

  /** For those made on every frame. V8 would take a literal for long-lived, as those of a resting board are. */
  constructor(pen: Pen, points: number[]) {
    this.pen = pen;
    this.points = points;
  }
}

export type Font = 'letter' | 'word' | 'title' | 'note';

export interface Text {
  text: string;
  /** `y` is the middle of the line. */
  x: number;
  y: number;
  anchor: 'start' | 'middle' | 'end';
  font: Font;
  ink: Ink;
  isFaint?: boolean;
}

export interface Picture {
  paths: Path[];
  texts: Text[];
}

/** A place where the reader can point at a step. */
export interface Target {
  step: number;
  at: Spot;
}

/** An enlarged detail, in one of the layout's berths. */
export interface Detail {
  berth: number;
  /** The points that it is there to tell apart. */
  points: number[];
}

/** A scene's details, as a picture of their own. */
export interface Details {
  picture: Picture;
  targets: Target[];
  shown: Detail[];
}

export interface Scene {
  width: number;
  height: number;
  /** What holds still while the crank turns. It is the same object for as long as it does. */
  backdrop: Picture;
  drawing: Picture;
  targets: Target[];
  /** Where each of the plan's grips is, if it shows. */
  grips: (Spot | undefined)[];
}
