import type JXG from 'jsxgraph';
import { type Construction, figuresDrawn } from '../definition/construction.ts';
import { findConstruction, offer } from '../definition/registry.ts';
import { InputError, quoted, suggestion } from '../input/input-error.ts';
import { type EngineInput, isRecord } from '../input/parameters.ts';
import type { Evaluation, Options } from '../reports/library.ts';
import { type Results, toResults } from '../reports/results.ts';
import { warningsOf } from '../reports/warnings.ts';
import { fitFrames, type Frames } from '../scene/frames.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { CAPTION_HEIGHT, NARROWEST_CAPTION, writeCaptions } from './captions.ts';
import { Letters } from './letters.ts';
import { Maker, type Named } from './maker.ts';
import { Model } from './model.ts';
import { moved, placeFigures, type Placing } from './placing.ts';
import { Points } from './points.ts';
import { Strokes } from './strokes.ts';

export interface BoardOptions extends Options {
  /** The figures to draw, by name. The default is all. */
  figures?: readonly string[];
  /** The part of the board to fill, in the order of a bounding box: left, top, right and bottom. The default is all that shows. */
  box?: readonly [number, number, number, number];
  /** Where the first figure's origin goes, if not where the fitting puts it. */
  origin?: readonly [number, number];
  /** The board's units to one division of the paper, if not as many as fit. */
  unit?: number;
  /** Whether each figure has its title and scales under it. The default is true. */
  captions?: boolean;
}

/** JSXGraph's own elements, by name. */
export interface BoardElements {
  points: Record<string, JXG.Point>;
  /** By two points that each runs through, as in `AB`. */
  lines: Record<string, JXG.Line>;
  /** By their centres. */
  circles: Record<string, JXG.Circle>;
  curves: Record<string, JXG.Curve>;
  /** The links, and the lengths that are picked out in colour. */
  segments: Record<string, JXG.Line>;
}

export interface BoardFigure extends BoardElements {
  /** The figure's origin, in the board's coordinates. */
  readonly origin: readonly [number, number];
  /** The board's units to one division of the paper. */
  readonly unit: number;
}

/** A construction on a board. Where figures share a name, its own lists have the first figure's element. */
export interface BoardConstruction extends BoardElements {
  figures: Record<string, BoardFigure>;
  /** The crank angle in degrees. */
  angle: number;
  /** Every parameter as it now stands. Setting it replaces them all, but keeps the angle unless it gives one. */
  engine: EngineInput;
  /** Each result as constructed and as solved, in SI. */
  readonly results: Results;
  /** Each point against the solver, in divisions from its figure's origin. */
  readonly checks: Evaluation['points'];
  /** No point or result failed its check. */
  readonly ok: boolean;
  /** No point or result is unchecked. */
  readonly complete: boolean;
  /** Sentences to read before trusting the results. */
  readonly warnings: string[];
  /** Takes it all off the board, and with it whatever depends on it. */
  remove(): void;
}

/** In pixels: room for the letters at a figure's edge. */
const MARGIN = 20;

function nameOf(construction: string | Construction): string {
  if (typeof construction === 'string') return construction;
  if (typeof construction?.draw !== 'function')
    throw new InputError(
      `it must be a name or a construction, not ${quoted(construction)}.`,
      'construction',
    );
  offer(construction);
  if (findConstruction(construction.name) === construction) return construction.name;
  throw new InputError(
    `another is already called ${quoted(construction.name)}. Rename this one, or register it in its place.`,
    'construction',
  );
}

function requireNumbers(given: unknown, count: number, field: string, form: string): void {
  const numbers = [given].flat();
  if (given !== undefined && (numbers.length !== count || !numbers.every(Number.isFinite)))
    throw new InputError(`it must be ${form}.`, field);
}

function requireEngine(engine: unknown): void {
  if (!isRecord(engine))
    throw new InputError(`it must be an object of parameters, not ${quoted(engine)}.`, 'engine');
}

function arranger(
  board: JXG.Board,
  options: BoardOptions,
): (sheet: Sheet) => Record<string, Placing> {
  requireNumbers(options.box, 4, 'box', 'four numbers: left, top, right and bottom');
  requireNumbers(options.origin, 2, 'origin', 'two numbers: x and y');
  requireNumbers(options.unit, 1, 'unit', 'a number');
  const [left, top, right, bottom] = options.box ?? board.getBoundingBox();
  if (!(right > left && top > bottom))
    throw new InputError(
      'it has no room: left must be less than right, and bottom less than top.',
      options.box ? 'box' : 'board',
    );
  if (options.unit !== undefined && options.unit <= 0)
    throw new InputError('it must be more than zero.', 'unit');
  const caption = options.captions === false ? 0 : (CAPTION_HEIGHT - MARGIN) / 2 / board.unitY;
  const margin: [number, number] = [MARGIN / board.unitX, MARGIN / board.unitY + caption];
  // A caption hangs below its figure, so each figure stands above the middle of its room.
  const box = { left, right, top: top + caption, bottom: bottom + caption };

  return (sheet) => {
    const all = figuresDrawn(sheet.setup.construction, sheet.setup.plan);
    const names = options.figures?.length ? [options.figures].flat() : all;
    const unknown = names.find((name) => !all.includes(name));
    if (unknown !== undefined)
      throw new InputError(
        `there is none called ${quoted(unknown)}. ${suggestion(unknown, all)}`,
        'figures',
      );
    const frames = fitFrames(sheet);
    let placings = placeFigures(frames, names, box, margin);
    // A narrow figure is widened to hold its caption. That makes all of them smaller, so it is done twice.
    for (let pass = 0; pass < 2 && options.captions !== false; pass++) {
      const least = NARROWEST_CAPTION / board.unitX / placings[names[0]].unit;
      const widened = names.map((name) => [
        name,
        { ...frames[name], right: Math.max(frames[name].right, frames[name].left + least) },
      ]);
      placings = placeFigures(Object.fromEntries(widened) as Frames, names, box, margin);
    }
    return moved(placings, names[0], options);
  };
}

function elementsOf(points: Named<JXG.Point>, strokes: Strokes, only?: string): BoardElements {
  const byName = <Element>(list: Named<Element>) =>
    Object.fromEntries(
      list
        .filter(({ figure }) => only === undefined || figure === only)
        .filter(({ name }, n, all) => all.findIndex((other) => other.name === name) === n)
        .map(({ name, element }) => [name, element]),
    );
  const { lines, circles, curves, segments } = strokes;
  return {
    points: byName(points),
    lines: byName(lines),
    circles: byName(circles),
    curves: byName(curves),
    segments: byName(segments),
  };
}

/** Puts a construction on a JSXGraph board, as elements that the board's others can depend on. Bad input throws an `InputError`. */
export function constructOn(
  board: JXG.Board,
  construction: string | Construction,
  engine: EngineInput = {},
  options: BoardOptions = {},
): BoardConstruction {
  if (typeof board?.create !== 'function')
    throw new InputError('it must be what JXG.JSXGraph.initBoard returns.', 'board');
  requireEngine(engine);
  const model = new Model(
    { construction: nameOf(construction), engine, units: options.units },
    arranger(board, options),
  );
  const maker = new Maker(board);
  board.suspendUpdate();
  const letters = new Letters(maker);
  const { made: points } = new Points(maker, model, letters);
  const strokes = new Strokes(maker, model, letters);
  if (options.captions !== false) writeCaptions(maker, model);
  board.unsuspendUpdate();

  const figureOf = (name: string): BoardFigure => ({
    ...elementsOf(points, strokes, name),
    get origin() {
      return model.placings[name].origin;
    },
    get unit() {
      return model.placings[name].unit;
    },
  });
  return {
    ...elementsOf(points, strokes),
    figures: Object.fromEntries(Object.keys(model.placings).map((name) => [name, figureOf(name)])),
    get angle() {
      return model.sheet.angle;
    },
    set angle(angle) {
      requireNumbers(angle ?? NaN, 1, 'angle', 'a number of degrees');
      model.turnTo(angle);
      board.update();
    },
    get engine() {
      return model.engine;
    },
    set engine(given) {
      requireEngine(given);
      model.setEngine(given);
      board.update();
    },
    get results() {
      return toResults(model.sheet.checks.results, model.sheet.setup, 'si');
    },
    get checks() {
      return model.sheet.checks.points.map(({ index: _, ...point }) => point);
    },
    get ok() {
      return model.sheet.tally.ok;
    },
    get complete() {
      return model.sheet.tally.complete;
    },
    get warnings() {
      return warningsOf(model.sheet.setup);
    },
    remove: () => maker.removeAll(),
  };
}
