import {
  type Corner,
  type Draw,
  type Length,
  type Point,
  projectLength,
  reckoner,
} from '../../src/api.ts';
import type { Machine } from '../slider-crank/steps-mechanism.ts';
import type { Forces, Variant } from './parameters.ts';
import type { Action, Masses } from './steps-rod.ts';

/** What the rod's own mass adds to the polygon. `turning` is the mass times Klein's QN. */
export type HeavyRod = Action & Masses & { turning: Length };

/** The sides F and W, and T: the part of the pin's load that is square to the rod, by moments about B. */
function layOffRod(
  draw: Draw<Forces>,
  corner: Corner,
  { B, l, rod }: Machine,
  heavy: HeavyRod,
  { orientation }: Variant,
) {
  const { foot: o } = corner;
  const { mass, h, GB } = heavy;
  const { add, subtract, multiply } = reckoner(draw, corner);
  const F = multiply('rod’s inertia force', heavy.size, mass);
  const f = draw.carry('f', o, draw.parallel(heavy.way, o), F);
  draw.mark('arrow', [o, f], { label: 'F', colour: 'red' });
  const weight =
    orientation === 'none'
      ? undefined
      : {
          line: draw.protractor(f, orientation === 'vertical' ? 180 : 270),
          length: draw.scale({ label: 'rod’s weight', parameter: 'rodMass' }, 'weight'),
        };
  const end = weight ? draw.carry('w', f, weight.line, weight.length) : f;
  if (weight) draw.mark('arrow', [f, end], { label: 'W', colour: 'brown' });

  function takeMoments(): Point {
    const onto = draw.perpendicular(rod, o);
    const arm = draw.figure('mechanism').along(rod, heavy.point, B);
    const ofForce = multiply(
      'pin’s share of F',
      multiply('F across the rod', heavy.across, mass),
      arm,
      l,
    );
    const ofInertia = draw.either(
      heavy.isFound,
      () => ofForce,
      () => {
        const couple = multiply('couple over the rod', heavy.turning, h, l);
        return subtract('share with the couple', ofForce, multiply('couple’s share', couple, h, l));
      },
    );
    const ofWeight =
      weight &&
      multiply(
        'pin’s share of W',
        draw.along(onto, o, projectLength(draw, 'W across the rod', { foot: o, ...weight, onto })),
        GB,
        l,
      );
    const t = draw.carry(
      't',
      o,
      onto,
      ofWeight ? add('whole share', ofInertia, ofWeight) : ofInertia,
    );
    draw.mark('arrow', [o, t], { label: 'T', colour: 'orange' });
    const [andW, weighed] = weight ? [' and W', ', and that of W times GB/AB'] : ['', ''];
    const start = `Take moments about B. The pin holds the rod against F${andW} with a force T, square to the rod. Lay off ot = T: the part of F across the rod times`;
    draw.say(`${start} XB/AB${weighed}.`, {
      unless: heavy.isFound,
      instead: `${start} GB/AB${weighed}, with the couple over AB.`,
    });
    return t;
  }
  return { end, takeMoments };
}

/** The forces on the rod and the crosshead together, closed by the guide's push and the thrust along the rod. */
export function closePolygon(
  draw: Draw<Forces>,
  machine: Machine,
  { P, heavy }: { P: Length; heavy: HeavyRod | undefined },
  variant: Variant,
) {
  const o = draw.origin('o');
  const base = draw.protractor(o, 0);
  const corner = { foot: o, base, axis: draw.perpendicular(base, o) };
  const own = heavy && layOffRod(draw, corner, machine, heavy, variant);
  const start = own?.end ?? o;
  const p = draw.carry('p', start, draw.parallel(base, start), P, 'behind');
  draw.mark('arrow', [start, p], { label: 'P', colour: 'teal' });
  const weight = variant.orientation === 'none' ? '' : ' then its weight W,';
  draw.say(
    own
      ? `From o lay off F, the rod’s mass times C′g′, parallel to C′g′,${weight} and then P along the stroke, to p.`
      : 'From o lay off P along the stroke, to p.',
  );

  const t = own?.takeMoments() ?? o;
  const guide = draw.perpendicular(base, p);
  const q = draw.meet('q', draw.parallel(machine.rod, t), guide);
  if (own) draw.mark('length', [t, q], { colour: 'orange', dashed: true });
  draw.mark('arrow', [p, q], { label: 'Y', colour: 'green' });
  if (own) draw.mark('length', [start, q], { label: 'R₁', colour: 'pink', dashed: true });
  draw.mark('arrow', [o, q], { label: 'R₂', colour: 'purple' });
  draw.say(
    `The guide pushes square to the stroke, and ${own ? 'the rest of the pin’s force lies' : 'a massless rod thrusts'} along the rod. Those lines, through p and ${own ? 't' : 'o'}, meet at q. pq is the guide’s push Y${own ? ', and with P it makes R₁, the load on the crosshead pin' : ''}. oq is R₂, the load on the crank pin and on the main bearing.`,
  );

  return {
    guide: draw.along(guide, q, p),
    crosshead: draw.span(start, q),
    pin: draw.span(o, q),
    ...draw.offSheet(() => {
      const foot = draw.meet('foot of q', guide, base);
      return { level: draw.along(base, o, foot), plumb: draw.along(guide, foot, q) };
    }),
  };
}
