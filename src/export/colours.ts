import type { Ink } from '../scene/scene.ts';
import { inkName, INKS } from '../scene/style.ts';

/** An ink as it is on light paper. */
export const printedColour = (ink: Ink): string => INKS[inkName(ink)][0];
