import type { GripListener, GripState, Spoken } from '../board/grips.ts';
import type { Grip } from '../drafting/plan.ts';
import { formatNumber, withUnit } from '../input/format.ts';
import type { Layout } from '../scene/layout.ts';
import type { Scene, Spot } from '../scene/scene.ts';
import { settingOf, valueAskedFor } from '../session/adjusting.ts';
import type { Session } from '../session/session.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { knownRange, passRanges, usualRange } from './grip-range.ts';

const KEY_STEPS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 15,
  PageDown: -15,
};
/** A dragged size stops this many pixels short of its figure's edge. */
const EDGE = 8;

function spokenOf(sheet: Sheet, grip: Grip): Spoken {
  const { value: si, unit } = settingOf(sheet, grip);
  const shown = (inSi: number) => Number((inSi / unit.size).toPrecision(10));
  const value = shown(si);
  const { least, most } = knownRange(sheet, grip);
  const valueText = withUnit(formatNumber(value), unit.name);
  return { label: grip.label, value, least: shown(least), most: shown(most), valueText };
}

/** Where each grip is, and what it says as a slider. */
export const gripStates = (sheet: Sheet, scene: Scene, isDue: boolean): GripState[] =>
  sheet.setup.plan.grips.map((grip, index) => ({
    at: scene.grips[index],
    colour: grip.colour,
    spoken: () => spokenOf(sheet, grip),
    isDue,
  }));

/** Turns drags and key presses on the grips into changes of a session. */
export function controlGrips(
  session: Session,
  layout: () => Layout | undefined,
  onChange: () => void,
): GripListener {
  const after = (work: () => void) => {
    const before = session.sheet;
    work();
    if (before && session.sheet) passRanges(before, session.sheet);
    onChange();
  };
  const adjust = (before: Sheet, grip: Grip, wanted: number) => {
    session.adjust(grip, wanted);
    const sheet = session.sheet ?? before;
    const { value } = settingOf(sheet, grip);
    const isStopped = session.limit !== undefined && grip.parameter !== 'angle';
    const stop = wanted < value ? { least: value } : { most: value };
    passRanges(before, sheet, grip, isStopped ? stop : undefined);
    onChange();
  };
  return {
    grab: () => after(() => session.hold()),
    release: () => after(() => session.release()),
    drag(index, to) {
      const { sheet } = session;
      const grip = sheet?.setup.plan.grips[index];
      const panel = layout()?.panels.find(({ figure }) => figure === grip?.figure);
      if (!sheet || !grip || !panel) return;
      const { rect, origin, unit } = panel;
      const within = (value: number, least: number, most: number) =>
        Math.min(most - EDGE, Math.max(least + EDGE, value));
      const [x, y]: Spot =
        grip.scale === undefined
          ? to
          : [within(to[0], rect.left, rect.right), within(to[1], rect.top, rect.bottom)];
      adjust(
        sheet,
        grip,
        valueAskedFor(sheet, grip, [(x - origin[0]) / unit, (origin[1] - y) / unit]),
      );
    },
    key(index, { key, shiftKey, altKey, ctrlKey, metaKey }) {
      const { sheet } = session;
      const grip = sheet?.setup.plan.grips[index];
      if (!sheet || !grip || altKey || ctrlKey || metaKey) return false;
      if (key === 'Home' || key === 'End') {
        const end = usualRange(sheet, grip)[key === 'Home' ? 'least' : 'most'];
        if (grip.parameter === 'angle') after(() => session.turnTo(end));
        else adjust(sheet, grip, end);
        return true;
      }
      const steps = KEY_STEPS[key];
      if (steps === undefined) return false;
      const { value, keyStep, resolution } = settingOf(sheet, grip);
      adjust(sheet, grip, value + steps * (shiftKey ? resolution : keyStep));
      return true;
    },
  };
}
