import { type Draw, type Length, type Line, multiply, vectorPolygon } from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import {
  COUPLE_LEFT,
  COUPLE_POLE,
  DOUBLING,
  type PolygonName,
  POLYGONS,
  SPAN,
  UNIT,
} from '../balancing/paper.ts';
import {
  closePolygon,
  measureGap,
  measurePosition,
  sidesFor,
  symbolOf,
} from '../balancing/steps-polygons.ts';
import {
  doubleCranks,
  drawCentreLines,
  drawReferencePlane,
  drawThrows,
  type Axes,
  startFigure,
} from '../balancing/steps-views.ts';
import { END_MASSES, inPolygon, TRIAL_MASS, type Unsymmetric } from './parameters.ts';
import { findCranks } from './steps-angles.ts';

const TRIALS = [
  { name: 'first trial', order: [0, 2, 1], label: 'g′' },
  { name: 'second trial', order: [3, 2, 1], label: 'g″' },
];

/** The gaps in the secondary polygon with all the end mass on crank 1, and then on crank 4. */
function tryEndMasses(sheet: Draw<Unsymmetric>, cranks: Line[], doubled: Line[]): Length[] {
  const primary = startFigure(sheet, 'primaryTrials');
  const mass = primary.draw.scale(TRIAL_MASS);
  const masses = TRIALS.map(({ name, order }) => {
    const sides = sidesFor(cranks, [mass, undefined, undefined, mass], order);
    const [, third, second] = vectorPolygon(primary.draw, name, primary.foot, sides).lengths;
    return [mass, second, third, mass];
  });
  sheet.say(
    'For the masses, make two trials. Put a mass on crank 1 and none on crank 4, and close the primary polygon by parallels to cranks 3 and 2. Then do the same with the mass on crank 4.',
  );

  const { draw, foot } = startFigure(sheet, 'secondaryTrials');
  const gaps = TRIALS.map(({ name, order, label }, n) => {
    const { corners, end } = vectorPolygon(draw, name, foot, sidesFor(doubled, masses[n], order));
    draw.mark('side', [...corners, foot], { label, dashed: true });
    return draw.span(foot, end);
  });
  sheet.say(
    'Lay each trial’s masses off along the doubled cranks. Neither closes, but the gaps g′ and g″ are in one line and opposed, so some blend of the two trials leaves no gap.',
  );
  return gaps;
}

/** M₁ and M₄, from the straight line that the gap follows between the trials. */
function shareEndMasses(sheet: Draw<Unsymmetric>, gaps: Length[]): [Length, Length] {
  const { draw, foot, base, axis } = startFigure(sheet, 'share');
  const sum = draw.scale({ label: 'sum M₁ + M₄', constant: END_MASSES });
  const far = draw.carry('far end', foot, base, sum);
  const up = draw.carry('first gap', foot, axis, gaps[0]);
  const down = draw.carry('second gap', far, draw.parallel(axis, far), gaps[1], 'behind');
  const S = draw.meet('S', draw.join(up, down), base);
  draw.mark('length', [foot, up], { label: 'g′', dashed: true });
  draw.mark('length', [far, down], { label: 'g″', dashed: true });
  draw.mark('length', [S, foot], { label: 'M₄', colour: 3 });
  draw.mark('length', [S, far], { label: 'M₁', colour: 0 });
  draw.say(
    'The gap changes evenly as mass passes from crank 1 to crank 4. Set g′ up and g″ down at the ends of a line, and join them. The gap vanishes at S, which divides the line into M₄ and M₁.',
  );
  return [draw.span(S, far), draw.span(foot, S)];
}

export function drawUnsymmetric(sheet: Draw<Unsymmetric>): void {
  const unit = sheet.scale({ label: 'unit length', constant: UNIT });
  const cranks = findCranks(sheet, unit);
  const doubled = doubleCranks(sheet, cranks, cranks[0]);
  sheet.say(DOUBLING);
  const [M1, M4] = shareEndMasses(sheet, tryEndMasses(sheet, cranks, doubled));

  // The polygons are drawn to M₁ + M₄, which keeps them on the paper. The results are to M₁.
  const overM1 = (paper: Axes<Unsymmetric>, name: string, length: Length) =>
    multiply(paper.draw, `${name} over M₁`, paper, [length, unit, M1]);
  function polygon(paper: Axes<Unsymmetric>, name: PolygonName, lengths: (Length | undefined)[]) {
    const { order, isCouple, symbol } = POLYGONS[name];
    const drawn = closePolygon(
      paper,
      sidesFor(order === 1 ? cranks : doubled, lengths, inPolygon(name)),
      symbol,
    );
    const measure = () =>
      measureGap(paper, name, overM1(paper, symbol, drawn.gap), isCouple ? 'unitCouple' : 'unit');
    return { found: drawn.lengths.slice(-2), measure };
  }

  const forcePaper = startFigure(sheet, 'primaryForce');
  const primaryForce = polygon(forcePaper, 'primaryForce', [M1, undefined, undefined, M4]);
  const [M3, M2] = primaryForce.found;
  const masses = [M1, M2, M3, M4];
  for (const n of [1, 2, 3]) {
    const symbol = symbolOf('M', n);
    const mass = overM1(forcePaper, symbol, masses[n]);
    measurer(sheet)(`mass${n + 1}`, mass, symbol, `Mass on crank ${n + 1}`, 'unit', n);
  }
  primaryForce.measure();
  sheet.say(
    'Lay off M₄ and M₁ along their cranks, and close the polygon by parallels to cranks 3 and 2. Those sides are M₃ and M₂. Divide each mass by M₁.',
  );
  polygon(startFigure(sheet, 'secondaryForce'), 'secondaryForce', masses).measure();
  sheet.say(
    'Lay the four masses off along the doubled cranks. The polygon closes: there is no secondary force.',
  );

  const side = startFigure(sheet, 'side');
  const span = side.draw.scale({ label: 'span', constant: SPAN });
  drawReferencePlane(side, side.draw.scale(0));
  const paper = startFigure(sheet, 'primaryCouple');
  const pole = paper.draw.scale(COUPLE_POLE);
  const C4 = multiply(paper.draw, 'couple 4', paper, [M4, span, pole]);
  const primaryCouple = polygon(paper, 'primaryCouple', [undefined, undefined, undefined, C4]);
  const [C3, C2] = primaryCouple.found;
  const arms = [C2, C3].map((couple, n) =>
    multiply(paper.draw, `the arm of cylinder ${n + 2}`, paper, [couple, pole, masses[n + 1]]),
  );
  const feet = [side.draw.scale(0), ...arms, span].map((arm, n) =>
    side.draw.carry(`foot ${n + 1}`, side.foot, side.base, arm),
  );
  drawThrows(side, drawCentreLines(side, feet), cranks);
  for (const n of [1, 2]) measurePosition(sheet, n, side.draw.along(side.base, feet[0], feet[n]));
  primaryCouple.measure();
  sheet.say(
    'Take couples about cylinder 1. Lay off M₄ × span, and close the triangle by parallels to cranks 3 and 2. Each of those sides, divided by its mass, places a centre line in the side view.',
  );
  const couples = [undefined, C2, C3, C4];
  polygon(startFigure(sheet, 'secondaryCouple'), 'secondaryCouple', couples).measure();
  sheet.say(COUPLE_LEFT);
}
