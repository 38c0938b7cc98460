// A browser compiles only code that has run often, so a sheet's first drag would be its slowest.
// While the page is idle, a copy of the sheet is dragged unseen.

import { controlGrips } from '../elements/grip-control.ts';
import { Composer } from '../scene/composer.ts';
import type { Layout } from '../scene/layout.ts';
import { shifted, unitAt } from '../scene/plane.ts';
import type { Scene } from '../scene/scene.ts';
import { type Request, Session } from '../session/session.ts';
import type { Sheet } from '../sheet/sheet.ts';

const [TURNING_FRAMES, DRAGGING_FRAMES, FRAMES_A_GRIP] = [30, 360, 6];
/** A grip is taken along a spiral, which in so many frames gets so many pixels from its place, and then begins again. */
const [SPIRAL, REACH] = [120, 40];
const MOVING = { isMoving: true };

/** Turns the crank through its cycle, and then drags each grip in turn. It stops after each move. */
function* moves(session: Session, { sheet, layout }: Composer, places: Scene['grips']) {
  const { angle, setup } = sheet;
  session.hold();
  // Code that has met only a part of the cycle is thrown away when it meets the rest.
  for (let frame = 0; frame < TURNING_FRAMES; frame++)
    yield session.turnBy(setup.cycle.period / TURNING_FRAMES);
  session.turnTo(angle);

  const hand = controlGrips(
    session,
    () => layout,
    () => {},
  );
  const grips = places.flatMap((at, index) => (at ? { at, index } : []));
  for (let frame = 0; frame < DRAGGING_FRAMES && grips.length > 0; frame++) {
    const { at, index } = grips[Math.floor(frame / FRAMES_A_GRIP) % grips.length];
    yield hand.drag(index, shifted(at, unitAt(frame), REACH * Math.sqrt((frame / SPIRAL) % 1)));
  }
}

/** Composes a frame after each move, and yields the copy's sheet. */
export function* rehearsal(request: Request, layout: Layout): Generator<Sheet> {
  const session = new Session();
  session.ask(request);
  if (!session.sheet) return;
  let composer = new Composer(session.sheet, layout);
  const moving = moves(session, composer, composer.compose(MOVING, false).grips);
  for (let frame = 0; !moving.next().done; frame++) {
    const { sheet } = session;
    if (sheet !== composer.sheet) composer = new Composer(sheet, layout, composer);
    composer.compose(MOVING, frame % 3 === 0);
    yield sheet;
  }
}
