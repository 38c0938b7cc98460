import { InputError, newton, register, toScale } from 'crankpin';

function validate({ ground, crank, coupler, rocker }) {
  const folds = Math.abs(ground - crank) > Math.abs(coupler - rocker);
  if (folds && ground + crank < coupler + rocker) return;
  throw new InputError('it cannot make a whole turn with these links.', 'crank');
}

function construct(draw) {
  const P = draw.origin('P');
  const Q = draw.carry('Q', P, draw.protractor(P, 0), draw.scale('ground', 'length'));
  const crank = draw.protractor(P, 'angle');
  const A = draw.carry('A', P, crank, draw.scale('crank', 'length'));
  const arc = (centre, radius) => draw.circle(centre, draw.scale(radius, 'length'));
  const B = draw.cut('B', arc(A, 'coupler'), arc(Q, 'rocker'), 'left');
  const C = draw.cut('C', arc(A, 'coupler'), arc(B, 'coupler'), 'left');
  draw.mark('crank', [P, A]);
  draw.mark('link', [A, B, Q]);
  draw.mark('pivot', [Q]);
  draw.mark('wash', [A, B, C], { colour: 'teal' });
  draw.drag(A, { parameter: 'angle', label: 'Crank angle', about: P });
  draw.say('Set out the links. The coupler is an equilateral plate ABC.');

  const rocker = draw.join(Q, B);
  draw.mark('thin', [draw.meet('I', crank, rocker), C]);
  draw.trace(C, { name: 'path of C', colour: 'teal' });
  draw.say('Crank and rocker, produced, meet at I. For an instant the coupler turns about it.');

  const speed = draw.scale({ label: 'speed of A', of: (e) => e.crank * e.speed }, 'velocity');
  const a = draw.carry('a', A, crank, speed, 'behind');
  const b = draw.meet('b', draw.parallel(draw.join(A, B), a), rocker);
  const c = draw.meet('c', draw.parallel(draw.join(A, C), a), draw.parallel(draw.join(B, C), b));
  draw.mark('length', [C, c], { label: 'v', colour: 'purple' });
  draw.measure('v', draw.span(C, c), { label: 'Speed of C', scale: 'velocity', colour: 'purple' });
  draw.say('Lay off Aa, the speed of A, and draw abc parallel to ABC. Cc is the speed of C.');
}

function predict({ ground, crank, coupler, rocker, speed }, sizes, angle) {
  const gap = ([x, y], [u, v], radius) => (x - u) ** 2 + (y - v) ** 2 - radius ** 2;
  const left = ([x, y], [u, v]) => [x + y - v, y + u - x];
  const apex = (M, m, N, n) => newton((X) => [gap(X, M, m), gap(X, N, n)], left(M, N));
  const Q = [ground, 0];
  const A = [Math.cos, Math.sin].map((part) => crank * part((angle * Math.PI) / 180));
  const B = apex(A, coupler, Q, rocker);
  const C = apex(A, coupler, B, coupler);
  // A coupler point's velocity, turned a quarter turn. At B it must lie along the rocker.
  const turned = (X, spin) => X.map((x, n) => -speed * A[n] - spin * (x - A[n]));
  const offRocker = ([x, y]) => x * B[1] - y * (B[0] - ground);
  const [spin] = newton(([trial]) => [offRocker(turned(B, trial))], [0]);
  const tip = (X) => turned(X, spin).map((v, n) => X[n] + (v * sizes.length) / sizes.velocity);
  const I = A.map((x) => x * (1 - speed / spin));
  const linkage = toScale({ Q, A, B, C, I, a: tip(A), b: tip(B), c: tip(C) }, sizes.length);
  return { points: { linkage }, results: { v: Math.hypot(...turned(C, spin)) } };
}

const links = { ground: '200 mm', crank: '70 mm', coupler: '180 mm', rocker: '150 mm' };
export const fourBar = register({
  name: 'four-bar',
  title: 'A four-bar linkage',
  parameters: { ...links, speed: '60 rpm', angle: 50 },
  validate,
  scales: ({ ground, crank, speed }, round) => ({
    length: round('length', ground / 3),
    velocity: round('velocity', 1.5 * crank * speed),
  }),
  figures: { linkage: { title: 'Linkage', scales: { length: 'links', velocity: 'Aa and Cc' } } },
  draw: construct,
  predict,
});
