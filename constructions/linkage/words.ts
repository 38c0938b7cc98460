// Joints and masses as a problem in a book would give them.

import { type Body, formatNumber, type Joint, type Show } from '../../src/api.ts';

export const degrees = (angle: number): string => `${formatNumber(Number(angle.toFixed(1)))}°`;

const place = (x: number, y: number, show: Show) => `(${show(x, 'length')}, ${show(y, 'length')})`;

function inLink({ from, to, along = 0, across = 0 }: Omit<Body, 'mass'>, show: Show): string {
  const size = (length: number) => show(Math.abs(length), 'length');
  const way = along
    ? `${size(along)} from ${from}, ${along < 0 ? 'away from' : 'toward'} ${to}`
    : `at ${from}`;
  return across
    ? `${way}, then ${size(across)} to the ${across < 0 ? 'right' : 'left'} of ${from}${to}`
    : way;
}

export function jointInWords(joint: Joint<number>, show: Show) {
  const { name } = joint;
  const link = (from: string, length: number) =>
    `${from}${name} = ${show(Math.abs(length), 'length')}`;
  const said = (label: string, value: string) => ({ label, value });
  switch (joint.kind) {
    case 'pivot':
      return said(`Pivot ${name}`, `at ${place(joint.x, joint.y, show)}`);
    case 'crank':
      return said(`Crank pin ${name}`, link(joint.from, joint.length));
    case 'pin':
      return said(
        `Pin ${name}`,
        `${link(joint.from, joint.length)} and ${link(joint.to, joint.toLength)}, ${joint.side} of the way from ${joint.from} to ${joint.to}`,
      );
    case 'slider':
      return said(
        `Slider ${name}`,
        `${link(joint.from, joint.length)}, ${joint.side === 'ahead' ? 'ahead of' : 'behind'} ${joint.from} on a guide at ${show(joint.angle, 'angle')} through ${place(joint.x, joint.y, show)}`,
      );
    case 'lever':
      return said(
        `Slotted lever ${joint.from}${name}`,
        `${link(joint.from, joint.length)}, ${joint.length < 0 ? 'away from' : 'toward'} its block at ${joint.through}`,
      );
    case 'point':
      return said(`Point ${name}`, inLink(joint, show));
  }
}

export function bodyInWords(body: Body, show: Show) {
  const { from, to, gyration } = body;
  const mass = show(body.mass, 'mass');
  if (to === undefined) return { label: `Mass at ${from}`, value: mass };
  const spread = gyration ? `; radius of gyration ${show(gyration, 'length')}` : '';
  return {
    label: `Mass of ${from}${to}`,
    value: `${mass}, centred ${inLink(body, show)}${spread}`,
  };
}
