// Lifts the ink off an exported SVG or a live board. Nothing here knows the scene that made it.

export type Spot = [x: number, y: number];

export interface Stroke {
  spots: Spot[];
  colour: string;
  width: number;
  isDashed: boolean;
  isFilled: boolean;
}

/** `x` is where it is anchored, and `y` the middle of its line. */
export interface Word {
  text: string;
  x: number;
  y: number;
  colour: string;
  isItalic: boolean;
}

export interface Ink {
  strokes: Stroke[];
  words: Word[];
}

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"' };

const attributesOf = (tag: string) =>
  Object.fromEntries([...tag.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, name, is]) => [name, is]));

export function inkOfSvg(svg: string): Ink {
  const strokes = [...svg.matchAll(/<path [^>]+>/g)].map(([tag]) => {
    const { d, fill, stroke, ...style } = attributesOf(tag);
    const numbers = d.slice(1).split(' ').map(Number);
    return {
      spots: numbers.flatMap((x, n): Spot[] => (n % 2 === 0 ? [[x, numbers[n + 1]]] : [])),
      colour: stroke ?? fill,
      width: Number(style['stroke-width'] ?? 0),
      isDashed: 'stroke-dasharray' in style,
      isFilled: fill !== 'none',
    };
  });
  const words = [...svg.matchAll(/(<text [^>]+>)([^<]*)/g)].map(([, tag, text]) => {
    const { x, y, fill, ...style } = attributesOf(tag);
    return {
      text: text.replaceAll(/&(\w+);/g, (_, name) => ENTITIES[name]),
      x: Number(x),
      y: Number(y) - Number(style['font-size']) / 3,
      colour: fill,
      isItalic: style['font-style'] === 'italic',
    };
  });
  return { strokes, words };
}

/** Runs in the page. Places and styles are those that the browser has worked out for the screen. */
export function inkOfBoard(board: Element): Ink {
  const isSeen = (element) => element.checkVisibility({ visibilityProperty: true });
  const onScreen = (matrix, x, y): Spot => {
    const point = new DOMPoint(x, y).matrixTransform(matrix);
    return [point.x, point.y];
  };
  const runsOf = (shape): Spot[][] => {
    if (shape.points) return [Array.from(shape.points, ({ x, y }) => [x, y])];
    return [...(shape.getAttribute('d') ?? '').matchAll(/M([^Ml]+)l([^M]+)/g)].map((run) => {
      const [start, moves] = run.slice(1).map((part) => part.trim().split(' ').map(Number));
      let [x, y] = start;
      const spots: Spot[] = [[x, y]];
      for (let n = 0; n < moves.length; n += 2) spots.push([(x += moves[n]), (y += moves[n + 1])]);
      return spots;
    });
  };
  const strokes = [...board.querySelectorAll('path, polyline')].filter(isSeen).flatMap((shape) => {
    const { stroke, fill, strokeWidth, strokeDasharray } = getComputedStyle(shape);
    const matrix = shape.getScreenCTM();
    return runsOf(shape)
      .filter(({ length }) => length > 0)
      .map((run) => ({
        spots: run.map(([x, y]) => onScreen(matrix, x, y)),
        colour: stroke === 'none' ? fill : stroke,
        width: stroke === 'none' ? 0 : parseFloat(strokeWidth) * matrix.a,
        isDashed: strokeDasharray !== 'none',
        isFilled: fill !== 'none',
      }));
  });
  const words = [...board.querySelectorAll('text')].filter(isSeen).map((word) => {
    const { fill, fontSize, fontStyle } = getComputedStyle(word);
    const [across, down] = [word.x, word.y].map(({ baseVal }) => baseVal[0]?.value ?? 0);
    const [x, y] = onScreen(word.getScreenCTM(), across, down - parseFloat(fontSize) / 3);
    return { text: word.textContent, x, y, colour: fill, isItalic: fontStyle === 'italic' };
  });
  return { strokes, words: words.filter(({ text }) => text) };
}
