// Many cranks at one angle would bury a figure in numbers, so they share one label, such as "1–4, 7".

import { beside, type Label } from './lettering.ts';
import { apart, between, toward } from './plane.ts';
import type { Spot } from './scene.ts';

type Numbered = Label & { side?: [from: Spot, to: Spot] };

/** In pixels: spots that look like one, a side too short for a label, and one with room for its own. */
const [TOGETHER, SHORTEST_SIDE, ROOMY_SIDE] = [3, 12, 26];
/** Two can keep their own colours, and still be read. */
const FEWEST_GATHERED = 3;

function listOf(labels: readonly Label[]): string {
  const numbers = labels.map(({ text }) => Number(text)).sort((a, b) => a - b);
  const starts = numbers.filter((number) => !numbers.includes(number - 1));
  const ends = numbers.filter((number) => !numbers.includes(number + 1));
  return starts.map((start, n) => (start === ends[n] ? start : `${start}–${ends[n]}`)).join(', ');
}

/** Whether a label is at the same spot as another, or on a short side that carries the other's straight on. */
function follows(label: Numbered, other: Numbered): boolean {
  if (label.within !== other.within) return false;
  if (!label.side || !other.side)
    return label.side === other.side && apart(label.stands[0].at, other.stands[0].at) < TOGETHER;
  return (
    Math.max(apart(...label.side), apart(...other.side)) < ROOMY_SIDE &&
    apart(other.side[1], label.side[0]) < SHORTEST_SIDE &&
    apart(toward(...label.side), toward(...other.side)) < 0.2
  );
}

function gathered(group: Numbered[]): Label {
  const [first, last] = [group[0], group[group.length - 1]];
  const label: Label = { ...last, text: listOf(group), ink: 'ink' };
  if (!first.side || !last.side) return label;
  const [from, to] = [first.side[0], last.side[1]];
  const places = [0.5, 0.35, 0.65].map((share) => between(from, to, share));
  return { ...label, stands: beside(places, toward(from, to)) };
}

const hasRoom = ({ side }: Numbered) => !side || apart(...side) >= SHORTEST_SIDE;

const labelsFor = (group: Numbered[]) =>
  group.length >= FEWEST_GATHERED ? [gathered(group)] : group.filter(hasRoom);

export function gatherLabels(labels: readonly Numbered[]): Label[] {
  const groups: Numbered[][] = [];
  const numbered: Numbered[][] = [];
  for (const label of labels) {
    const isNumber = /^\d+$/.test(label.text);
    const group = isNumber && numbered.find((each) => follows(label, each[each.length - 1]));
    if (group) group.push(label);
    else groups.push([label]);
    if (isNumber && !group) numbered.push(groups[groups.length - 1]);
  }
  return groups.flatMap(labelsFor);
}
