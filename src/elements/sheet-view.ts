import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Board, type BoardListener } from '../board/board.ts';
import { Composer, type View } from '../scene/composer.ts';
import { type Focus, focusOf } from '../scene/focus.ts';
import { Filling, screenFrames } from '../scene/filling.ts';
import type { Frames } from '../scene/frames.ts';
import type { Layout } from '../scene/layout.ts';
import type { Details, Scene } from '../scene/scene.ts';
import { keptInView, layOutScreen, layOutSheet } from '../scene/sheet-layout.ts';
import { layOutStep } from '../scene/step-layout.ts';
import { seenThrough, type Viewport } from '../scene/viewport.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { Camera } from './camera.ts';
import { renderEnlargers } from './enlargers.ts';
import { gripStates } from './grip-control.ts';
import { type CloseUp, type LayOut, Room } from './room.ts';

export interface Showing {
  sheet: Sheet;
  /** For a reader's work: the sheet that it is set on, whose frames and grips it has. */
  model?: Sheet;
  /** While a grip is held, the frames stay as they were. */
  isHeld: boolean;
  isTurning: boolean;
  areDetailsDue: boolean;
  areReadingsDue: boolean;
  figures: readonly string[];
  enlarged: string | undefined;
  /** Left out if the reader may not enlarge a figure. */
  enlarge: ((figure: string | undefined) => void) | undefined;
  viewport: Viewport;
}

/** What a close view is of, and all else that its layout depends on. */
interface Subject {
  of: string | Focus | undefined;
  within: LayOut;
  /** A step's view is fitted to one crank angle, or to all while the crank runs. */
  angle: number | undefined;
}

type Host = ReactiveControllerHost & HTMLElement & { renderRoot: ParentNode; drawNow(): void };

/** A reader's work has only some of its model's grips. */
function gripsOf({ sheet, model = sheet }: Showing, scene: Scene): Scene {
  if (sheet === model) return scene;
  const labels = sheet.setup.plan.grips.map(({ label }) => label);
  const grips = model.setup.plan.grips.map(({ label }) => scene.grips[labels.indexOf(label)]);
  return { ...scene, grips };
}

/** Keeps an element's board: made when it comes into view, fitted to its room, and freed when it is removed. */
export class SheetView implements ReactiveController {
  composer: Composer | undefined;
  readonly #host: Host;
  readonly #listener: BoardListener;
  readonly #filling = new Filling();
  readonly #camera = new Camera(() => this.#host.requestUpdate());
  #board: Board | undefined;
  #room: Room | undefined;
  #framed: { sheet: Sheet; frames: Frames } | undefined;
  #laid: { frames: Frames; key: string; within: LayOut } | undefined;
  #subject: (Subject & { closeUp: CloseUp | undefined }) | undefined;
  #wasHeld = false;
  #buttoned: { layout: Layout; isOffered: boolean } | undefined;
  #detailed: { details: Details; layout: Layout | undefined } | undefined;
  #parts: HTMLElement[] | undefined;
  /** `cells` is the layout but for the magnifying of figures that fill their room, which follows the crank. */
  #seen: { layout: Layout; cells: Layout; viewport: Viewport } | undefined;

  constructor(host: Host, listener: BoardListener) {
    this.#host = host;
    this.#listener = listener;
    host.addController(this);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#room?.leave();
    this.#board?.dispose();
    this.#camera.cut();
    this.#room = this.#board = undefined;
  }

  /** A long sheet shortens to a step's view. If the next drawing does that, the page scrolls to it. */
  keepInSight(): void {
    const [paper] = this.#parts ?? [];
    const asked = parseFloat(paper?.style.height);
    void this.#host.updateComplete.then(
      () => parseFloat(paper?.style.height) < asked && paper.scrollIntoView({ block: 'start' }),
    );
  }

  show(showing: Showing, view: View): void {
    const [paper, container, overlay] = (this.#parts ??= [
      ...this.#host.renderRoot.querySelectorAll<HTMLElement>('.paper, .board, .enlargers'),
    ]);
    if (!this.#host.isConnected) return;
    const room = (this.#room ??= new Room(paper, this.#host, (isUrgent) => {
      this.#host.requestUpdate();
      if (isUrgent) this.#host.drawNow();
    }));
    if (room.isTooNarrow) return;

    const composer = this.#composerFor(showing, view, room);
    if (!room.isWanted) return;
    const scene = composer.compose(view, false);
    const details = this.#detailsFor(showing, view, composer);
    this.#board ??= new Board(container, this.#listener);
    this.#board.show(
      scene,
      details,
      gripStates(showing.model ?? showing.sheet, gripsOf(showing, scene), showing.areReadingsDue),
      showing.viewport.zoom > 1,
    );
    // A drag moves no title.
    if (!showing.isHeld) this.#showEnlargers(overlay, showing, composer.layout);
  }

  /** While the figure moves, the details keep their berths. */
  #detailsFor(showing: Showing, view: View, composer: Composer): Details {
    const [last, layout] = [this.#detailed, this.#seen?.cells];
    const before = view.isMoving && last?.layout === layout ? last?.details : undefined;
    if (before && !showing.areDetailsDue) return before;
    this.#detailed = { details: composer.composeDetails(view, before?.shown), layout };
    return this.#detailed.details;
  }

  #showEnlargers(overlay: HTMLElement, showing: Showing, layout: Layout): void {
    const { sheet, enlarged, enlarge, viewport } = showing;
    const hasChoice = enlarged !== undefined || layout.panels.length > 1;
    const isOffered = enlarge !== undefined && hasChoice && viewport.zoom === 1;
    if (this.#buttoned?.layout === layout && this.#buttoned.isOffered === isOffered) return;
    this.#buttoned = { layout, isOffered };
    // The buttons wait unseen through a glide, so that the keyboard keeps its place.
    overlay.classList.toggle('waiting', this.#camera.isGliding);
    if (this.#camera.isGliding) return;
    overlay.hidden = !isOffered;
    if (isOffered)
      renderEnlargers(overlay, sheet.setup.construction, layout, { enlarged, enlarge });
  }

  #composerFor(showing: Showing, view: View, room: Room): Composer {
    const { sheet, model = sheet, isHeld, figures, viewport } = showing;
    if (this.#framed?.sheet.setup.plan !== model.setup.plan) this.#camera.cut();
    if (!this.#framed || (this.#framed.sheet !== model && !isHeld))
      this.#framed = { sheet: model, frames: screenFrames(model) };
    const { frames } = this.#framed;
    // A reader's work has no enlarged details, so no angles are searched for them.
    const shown = { figures, angles: sheet === model ? undefined : [] };
    const key = `${sheet === model} ${figures.join()}`;
    if (this.#laid?.frames !== frames || this.#laid.key !== key) {
      // Nor do its figures nest, since each press must fall in one figure only.
      const layOut = sheet === model ? layOutScreen : layOutSheet;
      const within: LayOut = (size) => layOut(model, frames, { ...size, ...shown });
      this.#laid = { frames, key, within };
    }
    const { within } = this.#laid;
    const fitted = room.fit(within, this.#closeUpFor(showing, view, within, frames));
    const layout = this.#camera.toward(this.#filling.of(model, fitted, view.isMoving === true));
    if (
      this.composer?.sheet !== sheet ||
      this.#seen?.layout !== layout ||
      this.#seen.viewport !== viewport
    ) {
      const cells = this.#camera.isGliding ? layout : fitted;
      const before = view.isMoving && this.#seen?.cells === cells ? this.composer : undefined;
      this.#seen = { layout, cells, viewport };
      const isDragged = this.#framed.sheet !== model && !this.#subject?.of;
      this.composer = new Composer(
        sheet,
        seenThrough(isDragged ? keptInView(sheet, layout) : layout, viewport),
        before,
      );
    }
    return this.composer;
  }

  /** The view of the enlarged figure or of the step, if either is wanted. A change of subject sets the camera off. */
  #closeUpFor(showing: Showing, view: View, within: LayOut, frames: Frames): CloseUp | undefined {
    const { sheet, model = sheet, isHeld, isTurning, figures, enlarged, viewport } = showing;
    const [last, wasHeld] = [this.#subject, this.#wasHeld];
    this.#wasHeld = isHeld;
    if (last && isHeld) return last.closeUp;
    const stage = view.isFocused ? Math.ceil(view.stages ?? 0) - 1 : -1;
    const of = enlarged ?? (stage < 0 ? undefined : focusOf(sheet.drawing, stage));
    const angle = typeof of === 'object' && !isTurning ? sheet.angle : undefined;
    if (last && last.of === of && last.within === within && last.angle === angle)
      return last.closeUp;

    const hasStartedOrStopped = wasHeld || (last?.angle === undefined) !== (angle === undefined);
    if (last?.of !== of || (of && hasStartedOrStopped)) this.#camera.setOff();
    // "Show all" answers at once, and a glide would lose a zoomed view's place.
    if (viewport.zoom > 1 || (!of && typeof last?.of === 'object')) this.#camera.cut();
    const closeUp: CloseUp | undefined =
      typeof of === 'string'
        ? (size) =>
            layOutSheet(model, frames, {
              ...size,
              figures: [of],
              angles: sheet === model ? undefined : [],
            })
        : of &&
          ((size) =>
            layOutStep(sheet, frames, of, { ...size, figures, isRunning: isTurning }) ??
            within(size));
    this.#subject = { of, within, angle, closeUp };
    return closeUp;
  }
}
