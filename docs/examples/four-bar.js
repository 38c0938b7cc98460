import { accelerationOf, multiply, positionOf, radialPartOf, register, velocityOf } from 'crankpin';

const joints = [
  { name: 'P', kind: 'pivot', x: 0, y: 0 },
  { name: 'Q', kind: 'pivot', x: 'ground', y: 0 },
  { name: 'A', kind: 'crank', from: 'P', length: 'crank' },
  { name: 'B', kind: 'pin', from: 'A', length: 'rod', to: 'Q', toLength: 'rocker', side: 'left' },
];

function draw(s) {
  const [ground, r, l, m] = ['ground', 'crank', 'rod', 'rocker'].map((x) => s.scale(x, 'length'));
  const P = s.origin('P');
  const [Q, PA] = [s.carry('Q', P, s.protractor(P, 0), ground), s.protractor(P, 'angle')];
  const A = s.carry('A', P, PA, r);
  const B = s.cut('B', s.circle(A, l), s.circle(Q, m), 'left');
  for (const [name, joint] of Object.entries({ Q, A, B })) s.means(joint, positionOf(name));
  s.mark('link', [P, A, B, Q]);
  s.drag(A, { parameter: 'angle', label: 'Crank angle', about: P });
  s.say('Set out the crank. Arcs about A and Q cut at B.');
  const [v, f, AB, QB] = [s.figure('v'), s.figure('f'), s.join(A, B), s.join(Q, B)];
  const [o, V] = [v.origin('o'), v.scale({ rate: 'speed', radius: 'crank' }, 'v')];
  const a = v.means(v.carry('a', o, v.perpendicular(PA, o), V), velocityOf('A'));
  const b = v.means(v.meet('b', v.perpendicular(AB, a), v.perpendicular(QB, o)), velocityOf('B'));
  v.measure('v', v.span(o, b), { label: 'Speed of B', means: velocityOf('B') });
  v.say('Draw oa square to the crank. Lines square to AB and QB meet at b.');
  const pole = f.origin('o′');
  const corner = { foot: pole, base: f.protractor(pole, 0), axis: f.protractor(pole, 90) };
  const radial = (name, from, link, speed, length, meaning) => {
    const part = multiply(f, `v²/l for ${name}`, corner, [speed, speed, length]);
    return f.means(f.carry(name, from, f.parallel(link, from), part, 'behind'), meaning, { from });
  };
  const pin = radial('a′', pole, PA, V, r, accelerationOf('A'));
  const x = radial('x', pin, AB, v.span(a, b), l, radialPartOf('B', 'A'));
  const y = radial('y', pole, QB, v.span(o, b), m, radialPartOf('B', 'Q'));
  const end = f.meet('b′', f.perpendicular(AB, x), f.perpendicular(QB, y));
  f.means(end, accelerationOf('B'));
  f.measure('f', f.span(pole, end), { label: 'Acceleration of B', means: accelerationOf('B') });
  f.say('Lay off each v²/l along its link. Lines square to AB and QB meet at b′.');
}

function scales({ crank, speed }, round) {
  const [length, v] = [round('length', crank), round('velocity', (crank * speed) / 1.5)];
  return { length, v, f: { dimension: 'acceleration', size: v.size ** 2 / length.size } };
}

const links = { ground: '8 in', crank: '3 in', rod: '7 in', rocker: '6 in' };
const parameters = { ...links, speed: '60 rpm', angle: 50 };
const figures = { s: { title: 'Links' }, v: { title: 'Velocity' }, f: { title: 'Acceleration' } };
const [name, title, mechanism] = ['four-bar', 'A four-bar linkage', { joints }];
export const fourBar = register({ name, title, parameters, scales, figures, mechanism, draw });
