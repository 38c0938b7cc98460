import type { Sheet } from '../sheet/sheet.ts';
import { tightestOf } from './berths.ts';
import { findCrowds } from './crowding.ts';
import { filled, fills } from './filling.ts';
import { type Frames, presentFrame } from './frames.ts';
import { type Layout, layOut, type LayoutOptions, meanUnit, STACK_BELOW } from './layout.ts';
import { nested } from './nesting.ts';
import { holding } from './panel.ts';

/** Degrees between the crank positions at which a cycle is searched for crowds. */
const SURVEY_STEP = 11;
/** Pixels to a division, below which the figures are no longer kept at one size. */
const CRAMPED = 34;
const MOST_BERTHS = 5;
/** A figure that fills its room is seldom crowded in more places. */
const FILLED_BERTHS = 2;
/** Berths are given up, the least used first, while they shrink the figures to under this share. */
const LEAST_SHARE = 0.83;

/** The figure for each berth that these angles call for, the most used first. */
function berthsWanted(sheet: Sheet, { panels }: Layout, angles: readonly number[]): string[] {
  const uses = new Map<string, { figure: string; count: number }>();
  const isFilled = angles.length > 1 && panels.some(({ figure }) => fills(sheet, figure));
  let most = 0;
  for (const angle of angles) {
    sheet.drawing.turnTo(angle);
    const figures = findCrowds(
      sheet.drawing,
      isFilled ? filled(sheet, panels) : panels,
      tightestOf([]),
    ).map(({ panel }) => panel.figure);
    most = Math.max(most, figures.length);
    figures.forEach((figure, n) => {
      const key = `${n - figures.indexOf(figure)} ${figure}`;
      uses.set(key, { figure, count: 1 + (uses.get(key)?.count ?? 0) });
    });
  }
  return [...uses.values()]
    .sort((a, b) => b.count - a.count)
    .slice(0, Math.min(most, isFilled ? FILLED_BERTHS : MOST_BERTHS))
    .map(({ figure }) => figure);
}

/** Lays out a whole sheet, with berths for the details that it needs at these crank angles, or at any. */
export function layOutSheet(
  sheet: Sheet,
  frames: Frames,
  options: LayoutOptions & { angles?: readonly number[] },
): Layout {
  const { angles = sheet.curveAngles.filter((_, n) => n % SURVEY_STEP === 0) } = options;
  const bare = layOut(sheet.setup, frames, options);
  const isCramped = bare.panels.length > 2 && bare.panels.some(({ unit }) => unit < CRAMPED);
  if (isCramped && !options.isEven && options.width >= STACK_BELOW && options.unit === undefined)
    return layOutSheet(sheet, frames, { ...options, isEven: true });
  const berths = sheet.aside(() => berthsWanted(sheet, bare, angles));
  if (options.width < STACK_BELOW && (options.height ?? options.unit) === undefined) {
    // Down a narrow page they stand in pairs, under the figure that needs them most.
    const pairs = Math.min(2, Math.ceil(berths.length / 2));
    return layOut(sheet.setup, frames, { ...options, berths: Array(2 * pairs).fill(berths[0]) });
  }
  for (; berths.length > 0; berths.pop()) {
    const layout = layOut(sheet.setup, frames, { ...options, berths });
    const overflows = layout.height > Math.max(bare.height, options.height ?? Infinity);
    // At a set unit, it is for the caller to try a smaller one.
    if (options.unit !== undefined) return layout;
    if (!overflows && (berths.length === 1 || meanUnit(layout) >= LEAST_SHARE * meanUnit(bare)))
      return layout;
  }
  return bare;
}

/** The same for a screen, where figures may nest in a box of a set size. */
export function layOutScreen(sheet: Sheet, frames: Frames, options: LayoutOptions): Layout {
  const plain = layOutSheet(sheet, frames, options);
  const canNest = options.height !== undefined && options.width >= STACK_BELOW;
  return (canNest && nested(sheet, frames, plain)) || plain;
}

/** While a drag changes the engine no figure moves, but a plain one with no grip shrinks rather than run out of its frame. */
export function keptInView(sheet: Sheet, layout: Layout): Layout {
  const { construction, plan } = sheet.setup;
  const panels = layout.panels.map((panel) => {
    const { figure } = panel;
    const { graph, frame, fills } = construction.figures[figure];
    if (graph || frame || fills || plan.grips.some((grip) => grip.figure === figure)) return panel;
    return holding(panel, presentFrame(sheet, figure));
  });
  return { ...layout, panels };
}
