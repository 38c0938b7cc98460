// A browser compiles only code that has run often, so a sheet's first drag would be its slowest.
// While the page is idle, a copy of the sheet is dragged unseen.

import { controlGrips } from '../elements/grip-control.ts';
import { Composer } from '../scene/composer.ts';
import type { Layout } from '../scene/layout.ts';
import { shifted, unitAt } from '../scene/plane.ts';
import { type Request, Session } from '../session/session.ts';
import type { Sheet } from '../sheet/sheet.ts';

const [FRAMES, FRAMES_A_GRIP] = [120, 6];
/** In pixels: how far from its place a grip is taken, at the end of a spiral. */
const REACH = 40;
const MOVING = { isMoving: true };

/** Drags each grip in turn, and yields the copy's sheet after every frame. */
export function* rehearsal(request: Request, layout: Layout): Generator<Sheet> {
  const session = new Session();
  session.ask(request);
  if (!session.sheet) return;
  const hand = controlGrips(
    session,
    () => layout,
    () => {},
  );
  let composer = new Composer(session.sheet, layout);
  const grips = composer
    .compose(MOVING, false)
    .grips.flatMap((at, index) => (at ? { at, index } : []));
  session.hold();
  for (let frame = 0; frame < FRAMES && grips.length > 0; frame++) {
    const { at, index } = grips[Math.floor(frame / FRAMES_A_GRIP) % grips.length];
    hand.drag(index, shifted(at, unitAt(frame), REACH * Math.sqrt(frame / FRAMES)));
    const { sheet } = session;
    if (sheet !== composer.sheet) composer = new Composer(sheet, layout, composer);
    composer.compose(MOVING, frame % 3 === 0);
    yield sheet;
  }
}
