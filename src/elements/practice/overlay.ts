// What lies over the board while a reader draws: whole lines and circles, what is aimed at, and the stroke to come.

import { html, nothing, svg, type TemplateResult } from 'lit';
import { letterOf } from '../../drafting/describe.ts';
import type { Choice } from '../../practice/choices.ts';
import type { Desk } from '../../practice/desk.ts';
import { type Draft, type Value, valueIn } from '../../practice/draft.ts';
import { truthAt } from '../../practice/slips.ts';
import { isNeighbour } from '../../practice/words.ts';
import { takingLines } from '../../scene/canvas.ts';
import type { Layout, Panel } from '../../scene/layout.ts';
import { isExposed } from '../../scene/visibility.ts';
import type { Vector } from '../../solver/vector.ts';

/** In pixels: past the edge of any view. */
const FAR = 1e4;
const RAY = 46;

export interface Aim {
  choice: Choice;
  preview: Draft | undefined;
}

function shapes({ origin, unit, rect }: Panel) {
  const spot = (x: number, y: number) => [origin[0] + x * unit, origin[1] - y * unit];
  const round = ([x, y]: number[], r: number) =>
    `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
  const shape = (kind: string, [a, b, c]: Value): string => {
    if (!Number.isFinite(a + b + c) || (kind === 'point' && c !== 1)) return '';
    if (kind !== 'line') return round(spot(a, b), kind === 'point' ? 8 : c * unit);
    // From its place nearest to the corner of the view, so that it is there at any zoom.
    const [x, y] = [(rect.left - origin[0]) / unit, (origin[1] - rect.top) / unit];
    const off = a * x + b * y + c;
    const reach = (FAR + rect.right - rect.left + rect.bottom - rect.top) / unit;
    const end = (way: number) => spot(x - off * a + way * b, y - off * b - way * a).join(' ');
    return `M${end(-reach)}L${end(reach)}`;
  };
  return { spot, shape };
}

/** `stages` is how many steps show, in a replay. */
function panelOverlay(desk: Desk, panel: Panel, aim?: Aim, stages?: number): TemplateResult {
  const { figure, rect } = panel;
  const { choices, work, angle } = desk;
  const news = stages === undefined ? desk.news : undefined;
  const { steps } = work.draft.plan;
  const { spot, shape } = shapes(panel);
  const whole = (indices: (number | undefined)[]) =>
    indices
      .filter((step) => steps[step ?? -1]?.figure === figure)
      .map((step = 0) => shape(steps[step].kind, choices.value(step)))
      .join('');
  const shown = (kind: string) =>
    choices.shown(kind, figure).filter((step) => steps[step].stage < (stages ?? Infinity));
  const strokes = [...shown('line'), ...shown('circle')];
  const specks = shown('point')
    .filter((step) => !letterOf(steps[step]))
    .map((step) => `M${spot(...(choices.of(step).at as Vector)).join(' ')}h0`);
  const given = desk.exercise.start.plan.steps.length;
  const picked = [...desk.picks, desk.end].map((pick) => pick?.step);

  let [aimed, next] = ['', ''];
  if (aim?.choice.figure === figure) {
    const { at, direction, on = [], step } = aim.choice;
    aimed = whole([...on, direction ? undefined : step]);
    if (at && direction) {
      const [[x, y], [dx, dy]] = [spot(...at), [RAY * direction[0], -RAY * direction[1]]];
      const barb = (side: number) =>
        `M${x + dx} ${y + dy}l${(side * dy - 2 * dx) / 9} ${(-side * dx - 2 * dy) / 9}`;
      next = `M${x} ${y}l${dx} ${dy}${barb(1)}${barb(-1)}`;
    } else if (at) next = shape('point', [...at, 1]);
  }
  let coming = '';
  if (aim?.preview) {
    const { plan } = aim.preview;
    const { values } = aim.preview.at(angle);
    for (const index of aim.preview.steps.values()) {
      const step = plan.steps[index];
      const isInk = ['point', 'line', 'circle'].includes(step.kind) && isExposed(plan, step);
      if (
        index >= steps.length &&
        step.figure === figure &&
        isInk &&
        !isNeighbour(aim.preview, index)
      )
        coming += shape(step.kind, valueIn(values, index));
    }
  }

  const { goal, parting } = news?.fault ?? {};
  const truth = parting && goal?.figure === figure && truthAt(desk.exercise, goal, angle);
  const [x, y] = truth ? spot(...truth) : [NaN];
  const [X, Y] = choices.value(parting ?? 0);
  const [box, paper] = [rect, takingLines(panel)].map(({ left, top, right, bottom }) => [
    left,
    top,
    right - left,
    bottom - top,
  ]);
  return svg`<svg data-figure=${figure} data-scale=${[...panel.origin, panel.unit].join(' ')} x=${box[0]} y=${box[1]} width=${box[2]} height=${box[3]} viewBox=${box.join(' ')}>
    <svg x=${paper[0]} y=${paper[1]} width=${paper[2]} height=${paper[3]} viewBox=${paper.join(' ')}>
      <path class="given" d=${whole(strokes.filter((step) => step < given))} />
      <path class="own" d=${whole(strokes.filter((step) => step >= given))} />
    </svg>
    <path class="specks" d=${specks.join('')} />
    <path class="spoken" d=${whole(news?.lit ?? [])} />
    <path class="picked" d=${whole(picked) + aimed} />
    <path class="aimed" d=${next} />
    <path class="coming" d=${coming} />
    ${
      truth && Number.isFinite(x + X)
        ? svg`<path class="parting" d="M${spot(X, Y).join(' ')}L${x} ${y}${shape('point', [...truth, 1])}" />
          <text x=${x + 11} y=${y + 22}>true ${goal.letter}</text>`
        : nothing
    }
  </svg>`;
}

export const overlay = (desk: Desk, layout: Layout, aim?: Aim, stages?: number): TemplateResult =>
  html`<svg viewBox="0 0 ${layout.width} ${layout.height}" aria-hidden="true">
    ${layout.panels.map((panel) => panelOverlay(desk, panel, aim, stages))}
  </svg>`;
