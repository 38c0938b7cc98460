import type { Sheet } from '../sheet/sheet.ts';
import { arrange } from './arrangements.ts';
import { MOST_BERTHS, tightestOf } from './berths.ts';
import { findCrowds, isMinor } from './crowding.ts';
import { filled, fills } from './filling.ts';
import { type Frames, presentFrame } from './frames.ts';
import { type Layout, layOut, type LayoutOptions, meanUnit, STACK_BELOW } from './layout.ts';
import { nested } from './nesting.ts';
import { holding, MANY_FIGURES } from './panel.ts';

/** Degrees between the crank positions at which a cycle is searched for crowds. */
const SURVEY_STEP = 11;
/** Pixels to a division, below which the figures are no longer kept at one size. */
const CRAMPED = 34;
/** So many figures leave little of a screen for captions. */
const FULL_SHEET = 5;
/** A figure that fills its room is seldom crowded in more places, and many figures leave room for no more. */
const FEW_BERTHS = 2;
/** Berths are given up, the least used first, while they shrink the figures to under this share. */
const LEAST_SHARE = 0.83;
/** More than this many are kept only if the figures lose next to nothing by them, and keep their order. */
const [USUAL_BERTHS, LEAST_SHARE_OF_USUAL] = [4, 0.96];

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
    ).flatMap(({ panel }) => (isMinor(panel, panels) ? [] : panel.figure));
    most = Math.max(most, figures.length);
    figures.forEach((figure, n) => {
      const key = `${n - figures.indexOf(figure)} ${figure}`;
      uses.set(key, { figure, count: 1 + (uses.get(key)?.count ?? 0) });
    });
  }
  return [...uses.values()]
    .sort((a, b) => b.count - a.count)
    .slice(0, Math.min(most, isFilled || panels.length >= MANY_FIGURES ? FEW_BERTHS : MOST_BERTHS))
    .map(({ figure }) => figure);
}

/** Lays out a whole sheet, with berths for the details that it needs at these crank angles, or at any. */
export function layOutSheet(
  sheet: Sheet,
  frames: Frames,
  options: Omit<LayoutOptions, 'unit'> & { angles?: readonly number[] },
): Layout {
  const { angles = sheet.curveAngles.filter((_, n) => n % SURVEY_STEP === 0) } = options;
  const bare = layOut(sheet.setup, frames, options);
  const isCramped = bare.panels.length > 2 && bare.panels.some(({ unit }) => unit < CRAMPED);
  if (isCramped && !options.isEven && options.width >= STACK_BELOW)
    return layOutSheet(sheet, frames, { ...options, isEven: true });
  const berths = sheet.aside(() => berthsWanted(sheet, bare, angles));
  if (options.width < STACK_BELOW && options.height === undefined) {
    // Down a narrow page they stand in pairs: one under the figure that needs them most, and the rest at the end, where empty ones leave no hole.
    const last = bare.panels[bare.panels.length - 1].figure;
    if (berths[0] !== last) berths.splice(USUAL_BERTHS);
    const paired = Array.from({ length: 2 * Math.ceil(berths.length / 2) }, (_, n) =>
      n < 2 ? berths[0] : last,
    );
    return layOut(sheet.setup, frames, { ...options, berths: paired });
  }
  const withBerths = (count: number) =>
    layOut(sheet.setup, frames, { ...options, berths: berths.slice(0, count) });
  for (let count = berths.length; count > 0; count--) {
    const layout = withBerths(count);
    const overflows = layout.height > Math.max(bare.height, options.height ?? Infinity);
    const unit = meanUnit(layout);
    const usual = count > USUAL_BERTHS ? withBerths(USUAL_BERTHS) : layout;
    const isCostly =
      (count > 1 && unit < LEAST_SHARE * meanUnit(bare)) ||
      unit < LEAST_SHARE_OF_USUAL * meanUnit(usual) ||
      (usual.isAuthors && !layout.isAuthors);
    if (!overflows && !isCostly) return layout;
  }
  return bare;
}

/** The same for a screen, where figures may nest in a box of a set size, and a full sheet leaves a graph's scales to its axes. */
export function layOutScreen(sheet: Sheet, frames: Frames, options: LayoutOptions): Layout {
  const isWide = options.width >= STACK_BELOW;
  const shown = arrange(sheet.setup, options.figures).flat(2);
  const graphs = shown.filter((figure) => sheet.setup.construction.figures[figure].graph);
  const brief = isWide && shown.length >= FULL_SHEET ? graphs : [];
  const plain = layOutSheet(sheet, frames, { ...options, brief });
  const canNest = options.height !== undefined && isWide;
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
