import JSXGraph from 'jsxgraph-source/jsxgraph.js';
import 'jsxgraph-source/base/point.js';
import 'jsxgraph-source/base/curve.js';
import 'jsxgraph-source/base/text.js';
import type { Spot } from '../scene/scene.ts';

/** JSXGraph's code for coordinates in pixels from the board's top left corner. */
const BY_SCREEN = 2;

export interface JxgElement {
  rendNode: SVGElement;
  fullUpdate(): void;
  hasPoint: (x: number, y: number) => boolean;
}

export interface JxgText extends JxgElement {
  plaintext: string;
  updateSize: () => JxgText;
}

export interface JxgPoint extends JxgElement {
  coords: { scrCoords: number[]; setCoordinates(method: number, at: Spot): void };
  update: () => JxgPoint;
  updateRenderer: () => JxgPoint;
  on(event: 'drag', listener: () => void): void;
}

type Attributes = Record<string, unknown>;

export interface JxgBoard {
  attr: Attributes;
  renderer: {
    svgRoot: SVGSVGElement;
    layer: SVGGElement[];
    resize(width: number, height: number): void;
    updatePathPrim(node: SVGElement, data: string): void;
    updateInternalText(text: JxgText): void;
    updateEllipsePrim(node: SVGElement, x: number, y: number, rx: number, ry: number): void;
  };
  canvasWidth: number;
  canvasHeight: number;
  create(kind: 'curve', data: [number[], number[]], attributes: Attributes): JxgElement;
  create(kind: 'text', data: [number, number, string], attributes: Attributes): JxgText;
  create(kind: 'point', data: [number, number], attributes: Attributes): JxgPoint;
  removeObject(element: JxgElement): void;
  suspendUpdate(): void;
  checkFrameRate: () => boolean;
  getMousePosition: (event: PointerEvent) => Spot;
  pointerDownListener(event: PointerEvent): void;
  pointerMoveListener(event: PointerEvent): void;
  pointerUpListener(event: PointerEvent): void;
}

const boards = JSXGraph as {
  initBoard(container: HTMLElement, attributes: Attributes): JxgBoard;
  freeBoard(board: JxgBoard): void;
};

/** What every element is made with: finished geometry that JSXGraph need never recompute or clip. */
export const INERT: Attributes = {
  name: '',
  withLabel: false,
  highlight: false,
  needsRegularUpdate: false,
  clip: false,
  transitionDuration: 0,
};

let boardsMade = 0;

/** Makes a board whose unit is the pixel, with its origin at the top left. */
export function makeBoard(container: HTMLElement): JxgBoard {
  // Boards that share an id share a clip path, and an id must start with a letter.
  container.id = `crankpin-board-${++boardsMade}`;
  const board = boards.initBoard(container, {
    renderer: 'svg',
    originX: 0,
    originY: 0,
    unitX: 1,
    unitY: 1,
    showCopyright: false,
    showNavigation: false,
    showInfobox: false,
    // It is made even so, and as HTML it would break a page that enforces Trusted Types.
    infobox: { display: 'internal' },
    // Its own listeners would take scrolling, Tab and the context menu from the page. Grips forwards what it needs.
    registerEvents: false,
    keyboard: { enabled: false },
    resize: { enabled: false },
    pan: { enabled: false },
    zoom: { enabled: false },
  });
  // Otherwise a fast drag loses its last move.
  board.checkFrameRate = () => true;
  // With a target named, a drag goes on past the board's edge.
  board.attr.movetarget = container;
  // Each element is redrawn singly when it changes, so the board as a whole never needs to be.
  board.suspendUpdate();
  return board;
}

export const freeBoard = (board: JxgBoard): void => boards.freeBoard(board);

export const svgElement = <Name extends keyof SVGElementTagNameMap>(
  name: Name,
): SVGElementTagNameMap[Name] => document.createElementNS('http://www.w3.org/2000/svg', name);

/** Moves a bare group round an element, which spares the browser restyling the element itself. */
export class Mover {
  readonly #style: CSSStyleDeclaration;
  #x = 0;
  #y = 0;

  constructor(group: SVGGElement) {
    this.#style = group.style;
  }

  /** It goes by whole `parts` of a pixel, so a lesser move may cost nothing. */
  moveTo(across: number, down: number, parts: number): void {
    const x = Math.round(across * parts) / parts;
    const y = Math.round(down * parts) / parts;
    if (x !== this.#x || y !== this.#y)
      this.#style.transform = `translate(${(this.#x = x)}px,${(this.#y = y)}px)`;
  }
}

/** Tells JSXGraph where a point is, for a drag to start from. */
export const placePoint = ({ coords }: JxgPoint, at: Spot): void =>
  coords.setCoordinates(BY_SCREEN, at);

/**
 * Moves an element's styling onto a new group round it, and returns the group. The browser
 * restyles a node whenever its geometry changes, and a bare one is the quickest.
 */
export function styleFromGroup(
  { rendNode }: JxgElement,
  style: Partial<CSSStyleDeclaration>,
): SVGGElement {
  const group = svgElement('g');
  Object.assign(group.style, style);
  for (const name of rendNode.getAttributeNames()) {
    if (/^(style|stroke|fill|display|visibility|pointer-events)/.test(name))
      rendNode.removeAttribute(name);
  }
  rendNode.replaceWith(group);
  group.append(rendNode);
  return group;
}
