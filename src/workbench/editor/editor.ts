import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { isInputError } from '../../input/input-error.ts';
import { minus, moved, norm, type Vector } from '../../solver/vector.ts';
import type { BenchState } from '../bench-state.ts';
import { closeDialog } from '../dialog.ts';
import { causeOf } from '../givens/wording.ts';
import { Draft, type Pointed } from './draft.ts';
import { inspector } from './inspector.ts';
import { picture } from './picture.ts';
import type { Kind } from './sketch.ts';
import { TOOLS } from './tools.ts';

const ARROWS: Record<string, Vector | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
/** In pixels: how near a joint counts as on it, and how far a press may wander and still be a tap. */
const [REACH, TAP] = [18, 5];
const ZOOM = 1.4;
const RESTING =
  'Choose what to add, and point on the board. Drag a joint to move it, or the crank’s pin to turn it.';

/** A board on which a linkage is built by pointing. It draws in the document, not a shadow root. */
export class LinkageEditor extends LitElement {
  // It is given the same state each time that the page is drawn, and must follow it.
  static override properties = { state: { attribute: false, hasChanged: () => true } };

  declare state: BenchState;
  #made: Draft | undefined;
  /** Where the pointer, or the keyboard's cross, stands. */
  #cursor: Vector = [0, 0];
  #press: { id: number; last: Vector; joint: string | undefined; isDrag: boolean } | undefined;
  readonly #resizes = new ResizeObserver(([{ contentRect }]) => {
    const { view, sketch } = this.#draft;
    if (contentRect.width === 0) return;
    const isWider = view.width !== contentRect.width;
    [view.width, view.height] = [contentRect.width, contentRect.height];
    if (isWider) view.fit(sketch);
    this.requestUpdate();
  });

  get #draft(): Draft {
    return (this.#made ??= new Draft(this.state));
  }

  get #board(): SVGSVGElement {
    return this.querySelector('svg') as SVGSVGElement;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override firstUpdated(): void {
    this.#resizes.observe(this.#board);
    for (const type of ['click', 'keydown', 'pointerdown', 'pointerup', 'pointercancel'])
      this.addEventListener(type, () => this.requestUpdate());
    this.addEventListener('keydown', (event) => this.#shortcut(event));
  }

  protected override render(): TemplateResult {
    const draft = this.#draft;
    const { adding, view, sketch, unit, selected, news } = draft;
    const { history, figure } = this.state;
    const { error } = figure.session;
    const trail = adding ? [...adding.picks.map(({ place }) => place), this.#cursor] : [];
    const prompt = adding
      ? `${news} ${TOOLS[adding.kind].picks[adding.picks.length].prompt}`
      : news || RESTING;
    const hasCrank = draft.parts.joints.some(({ kind }) => kind === 'crank');
    const tool = (kind: Kind) =>
      html`<button
        aria-pressed=${adding?.kind === kind}
        title=${TOOLS[kind].is}
        ?disabled=${draft.isFull}
        @click=${() => this.#choose(kind)}
      >
        ${TOOLS[kind].label}
      </button>`;
    return html`<div class="tools">
        <div role="group" aria-label="Add a joint">
          <span aria-hidden="true">Add</span>
          ${(Object.keys(TOOLS) as Kind[]).filter((kind) => kind !== 'crank' || !hasCrank).map(tool)}
        </div>
        <div>
          <button @click=${() => draft.startAfresh()}>Start afresh</button>
          <button aria-disabled=${!history.canUndo} @click=${() => draft.travel('undo')}>
            Undo
          </button>
          <button aria-disabled=${!history.canRedo} @click=${() => draft.travel('redo')}>
            Redo
          </button>
          <button class="primary" @click=${closeDialog}>Done</button>
        </div>
      </div>
      <p class="prompt" role="status">${prompt}</p>
      <div class="sketch ${adding ? 'adding' : ''}">
        <svg
          role="group"
          aria-label="Board"
          aria-describedby="editor-keys"
          tabindex="0"
          @pointerdown=${(event: PointerEvent) => this.#down(event)}
          @pointermove=${(event: PointerEvent) => this.#move(event)}
          @pointerup=${(event: PointerEvent) => this.#up(event)}
          @pointercancel=${(event: PointerEvent) => this.#up(event)}
          @keydown=${(event: KeyboardEvent) => this.#key(event)}
        >
          ${picture({ sketch, view, unit, selected, trail })}
        </svg>
        <div class="zoom">
          <button aria-label="Zoom out" @click=${() => view.zoom(1 / ZOOM)}>−</button>
          <button aria-label="Zoom in" @click=${() => view.zoom(ZOOM)}>+</button>
          <button @click=${() => view.fit(sketch)}>Fit</button>
        </div>
        ${error ? html`<p class="fault" role="alert">${isInputError(error) ? causeOf(error) : error.message}</p>` : nothing}
      </div>
      ${inspector(draft)}
      <p class="hint keys" id="editor-keys">
        Keys: Tab goes to a joint, and Enter takes it. The arrows move it, or the cross while you
        add one; Shift makes the step fine. F flips, and Delete removes.
      </p>`;
  }

  #choose(kind: Kind): void {
    const draft = this.#draft;
    const { view } = draft;
    draft.begin(draft.adding?.kind === kind ? undefined : kind);
    this.#cursor = view.placeOf([view.width / 2, view.height / 2]);
    if (draft.adding) this.#board.focus({ preventScroll: true });
  }

  #spotOf({ clientX, clientY }: PointerEvent): Vector {
    const { left, top } = this.#board.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  #pointedAt(place: Vector): Pointed {
    const { sketch, view } = this.#draft;
    const distance = ({ at }: { at: Vector }) => norm(minus(at, place)) / view.pixel;
    const [nearest] = sketch.joints.toSorted((one, other) => distance(one) - distance(other));
    return nearest && distance(nearest) <= REACH
      ? { place: nearest.at, joint: nearest.entry.name }
      : { place };
  }

  #down(event: PointerEvent): void {
    if (event.button !== 0 || this.#press) return;
    // A size that is being typed belongs to the joint that was chosen until now.
    this.#board.focus({ preventScroll: true });
    const draft = this.#draft;
    const last = this.#spotOf(event);
    const joint = draft.adding ? undefined : this.#pointedAt(draft.view.placeOf(last)).joint;
    draft.selected = joint ?? draft.selected;
    this.#press = { id: event.pointerId, last, joint, isDrag: false };
    this.#board.setPointerCapture(event.pointerId);
  }

  #move(event: PointerEvent): void {
    const [draft, press, spot] = [this.#draft, this.#press, this.#spotOf(event)];
    this.#cursor = draft.view.placeOf(spot);
    if (press?.id === event.pointerId && (press.isDrag ||= norm(minus(spot, press.last)) > TAP)) {
      if (press.joint) draft.move(press.joint, this.#cursor);
      else draft.view.pan(minus(spot, press.last));
      press.last = spot;
    }
    if (press || draft.adding) this.requestUpdate();
  }

  #up(event: PointerEvent): void {
    const [draft, press] = [this.#draft, this.#press];
    if (press?.id !== event.pointerId) return;
    this.#press = undefined;
    const isLetGo = event.type === 'pointerup';
    this.#cursor = draft.view.placeOf(this.#spotOf(event));
    if (press.isDrag) draft.drop(isLetGo);
    else if (isLetGo) draft.pick(this.#pointedAt(this.#cursor));
  }

  #key(event: KeyboardEvent): void {
    const draft = this.#draft;
    const { key, shiftKey } = event;
    const focused = draft.sketch.find((event.target as SVGElement).dataset.joint);
    const joint = focused ?? draft.sketch.find(draft.selected);
    const [way, step] = [ARROWS[key], (shiftKey ? 1 : 5) * draft.grain];
    const isEnter = key === 'Enter' || key === ' ';
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (draft.adding && (way || isEnter)) {
      if (focused) this.#cursor = focused.at;
      if (way) this.#cursor = moved(this.#cursor, way, step);
      else
        draft.pick(
          focused
            ? { place: focused.at, joint: focused.entry.name }
            : this.#pointedAt(this.#cursor),
        );
      this.#board.focus();
    } else if (joint && !draft.adding && (way || isEnter || /^(f|Delete|Backspace)$/i.test(key))) {
      const { name, kind } = joint.entry;
      draft.selected = name;
      if (way && kind === 'crank') draft.turn((way[0] + way[1]) * (shiftKey ? 1 : 5));
      else if (way) {
        draft.move(name, moved(joint.at, way, step));
        draft.drop();
      } else if (isEnter) void this.#goToSizes();
      else if (key.length === 1) draft.flip(name);
      else {
        this.#board.focus();
        draft.remove(name);
      }
    } else return;
    event.preventDefault();
  }

  async #goToSizes(): Promise<void> {
    this.requestUpdate();
    await this.updateComplete;
    this.querySelector('input')?.focus();
  }

  #shortcut(event: KeyboardEvent): void {
    const [draft, key] = [this.#draft, event.key.toLowerCase()];
    const isCommand =
      (event.ctrlKey || event.metaKey) && !(event.target instanceof HTMLInputElement);
    if (key === 'escape' && draft.adding) draft.begin(undefined);
    else if (isCommand && (key === 'z' || key === 'y'))
      draft.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
    else return;
    event.preventDefault();
  }
}
