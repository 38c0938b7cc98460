import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Drawing } from '../drafting/drawing.ts';
import { captionsOf } from '../drafting/stages.ts';
import { formatNumber } from '../input/format.ts';
import { MOST_ZOOM, pannedBy, type Viewport, WHOLE_SHEET, zoomedBy } from '../scene/viewport.ts';
import { icon, type IconName } from './icons.ts';
import { isLecturing, toggleLecture } from './lecture.ts';
import { keepingFormulas } from './panel.ts';
import type { Player } from './player.ts';

const ZOOM_STEP = 1.6;
const PAN_KEYS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [0.1, 0],
  ArrowRight: [-0.1, 0],
  ArrowUp: [0, 0.1],
  ArrowDown: [0, -0.1],
};

/** A spent button stays focusable, so that the keyboard does not lose its place. */
const tool = (name: IconName, label: string, act: () => void, isSpent = false) =>
  html`<button
    part="button"
    aria-label=${label}
    title=${label}
    aria-disabled=${isSpent}
    @click=${() => isSpent || act()}
  >
    ${icon(name)}
  </button>`;

export const crankTools = (player: Player, angle: number): TemplateResult =>
  html`<div class="tools" role="group" aria-label="Crank">
    <button part="button" class="primary" @click=${() => player.setTurning(!player.isTurning)}>
      ${icon(player.isTurning ? 'pause' : 'play')} ${player.isTurning ? 'Pause' : 'Play'}
    </button>
    <span class="angle"><i>θ</i> = ${formatNumber(angle, 6)}°</span>
  </div>`;

export interface Stepping {
  /** From 1; undefined while the whole construction shows. */
  step: number | undefined;
  count: number;
  goTo(step: number | undefined, isDrawn?: boolean): void;
  /** Whether the view moves to each step. */
  follows: boolean;
  setFollowing(follows: boolean): void;
}

export const stepTools = (player: Player, stepping: Stepping): unknown =>
  guard([stepping.step, stepping.count, stepping.follows, player.isPlayingSteps], () =>
    stepButtons(player, stepping),
  );

function stepButtons(player: Player, stepping: Stepping): TemplateResult {
  const { step, count } = stepping;
  const playOrStop = () => {
    if (!player.isPlayingSteps && step === count) stepping.goTo(0);
    player.setPlayingSteps(!player.isPlayingSteps);
  };
  return html`<div class="tools" role="group" aria-label="Step through">
    ${tool('back', 'Previous step', () => stepping.goTo((step ?? count) - 1), step === 0)}
    <span class="count"
      >${step === undefined ? `${count} steps` : html`<span class="word">Step </span>${step} of ${count}`}</span
    >
    ${tool('forward', 'Next step', () => stepping.goTo((step ?? 0) + 1, true), step === count)}
    <button part="button" @click=${playOrStop}>
      ${player.isPlayingSteps ? 'Stop' : 'Draw it'}
    </button>
    <button
      part="button"
      aria-disabled=${step === undefined}
      @click=${() => stepping.goTo(undefined)}
    >
      Show all
    </button>
    <button
      part="button"
      title="Move the view to each step, and dim the rest"
      aria-pressed=${stepping.follows}
      @click=${() => stepping.setFollowing(!stepping.follows)}
    >
      ${icon(stepping.follows ? 'ticked' : 'unticked')} Follow
    </button>
  </div>`;
}

type Look = (viewport: Viewport) => void;

export const zoomTools = (host: Element, viewport: Viewport, look: Look): unknown =>
  guard([viewport, isLecturing(host)], () => zoomButtons(host, viewport, look));

function zoomButtons(host: Element, viewport: Viewport, look: Look): TemplateResult {
  const pan = (event: KeyboardEvent) => {
    const by = PAN_KEYS[event.key];
    if (!by || viewport.zoom === 1) return;
    event.preventDefault();
    look(pannedBy(viewport, by));
  };
  return html`<div
    class="tools"
    role="group"
    aria-label="Zoom"
    aria-description=${viewport.zoom > 1 ? 'The arrow keys pan.' : nothing}
    @keydown=${pan}
  >
    ${tool('zoomOut', 'Zoom out', () => look(zoomedBy(viewport, 1 / ZOOM_STEP)), viewport.zoom === 1)}
    ${tool('zoomIn', 'Zoom in', () => look(zoomedBy(viewport, ZOOM_STEP)), viewport.zoom === MOST_ZOOM)}
    ${tool('fit', 'Fit the sheet', () => look(WHOLE_SHEET), viewport.zoom === 1)}
    ${document.fullscreenEnabled ? tool('screen', isLecturing(host) ? 'Leave the full screen' : 'Full screen', () => toggleLecture(host)) : nothing}
  </div>`;
}

/** The present step's caption. The longest lies unseen behind it, so that its height is the same at every step. */
export function caption(drawing: Drawing, step: number): TemplateResult {
  const all = captionsOf(drawing);
  const longest = all.reduce((most, text) => (text.length > most.length ? text : most));
  return html`<p class="caption" part="caption" data-longest="${all.length}. ${longest}">
    <span><b>${step}.</b> ${keepingFormulas(all[step - 1])}</span>
  </p>`;
}
