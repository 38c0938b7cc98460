// The other ways in which a textbook gives an engine.

import { formatNumber, InputError, STANDARD_GRAVITY, type Wording } from '../../src/api.ts';

const TURN = 2 * Math.PI;
/** Lengths in different units can be equal and still differ in their last digit. */
export const ROUNDING = 1e-12;

export const stroke: Wording = {
  label: 'Stroke',
  dimension: 'length',
  sign: 'positive',
  rule: 'r = stroke ÷ 2',
  toUsual: (length) => length / 2,
  fromUsual: (crank) => 2 * crank,
};

export const rodRatio: Wording = {
  label: 'Rod ÷ crank',
  dimension: 'ratio',
  sign: 'positive',
  rule: 'l = ratio × r',
  needs: ['crank'],
  toUsual: (ratio, { crank }) => ratio * crank,
  fromUsual: (rod, { crank }) => rod / crank,
};

export const centreFromSmallEnd: Wording = {
  label: 'Small end to G',
  dimension: 'length',
  sign: 'not negative',
  rule: 'AG = l − BG',
  needs: ['rod'],
  toUsual(toB, { rod }) {
    if (toB <= rod * (1 + ROUNDING)) return Math.max(0, rod - toB);
    throw new InputError('that is beyond the crank pin. Make it no longer than the rod.');
  },
  fromUsual: (toA, { rod }) => rod - toA,
};

export const rodInertia: Wording = {
  label: 'Moment of inertia about G',
  dimension: 'momentOfInertia',
  sign: 'not negative',
  rule: 'h = √(I ÷ m)',
  needs: ['rodMass'],
  toUsual(inertia, { rodMass }) {
    if (inertia === 0 || rodMass > 0) return inertia && Math.sqrt(inertia / rodMass);
    throw new InputError('a rod with no mass has no moment of inertia. Give the rod’s mass too.');
  },
  fromUsual: (h, { rodMass }) => rodMass * h ** 2,
};

const periodOf = (length: number) => TURN * Math.sqrt(length / STANDARD_GRAVITY);

export const pendulumPeriod: Wording = {
  label: 'Period as a pendulum',
  dimension: 'time',
  sign: 'positive',
  rule: 'h = √(g·a·(T/2π)² − a²)',
  needs: ['pendulumArm'],
  toUsual(period, { pendulumArm: arm }) {
    if (arm <= 0)
      throw new InputError('a rod that hangs from G cannot swing. Give its point of suspension.');
    const length = STANDARD_GRAVITY * (period / TURN) ** 2;
    if (length >= arm * (1 - ROUNDING)) return Math.sqrt(Math.max(0, arm * (length - arm)));
    const least = `${formatNumber(periodOf(arm), 4)} s`;
    throw new InputError(
      `no rod swings so fast from that point: the least period is ${least}. Give the time of a whole swing, there and back.`,
    );
  },
  fromUsual: (h, { pendulumArm: arm }) => periodOf(arm + h ** 2 / arm),
};

/** How far the crosshead is along the stroke from the shaft, at the inner and the outer dead centre. */
const strokeEnds = (crank: number, rod: number, offset: number) =>
  [rod + crank, rod - crank].map((reach) => Math.sqrt(reach ** 2 - offset ** 2));

export const pistonTravel: Wording = {
  label: 'Piston’s travel',
  dimension: 'length',
  sign: 'not negative',
  rule: 'the crank angle in triangle ACB',
  needs: ['crank', 'rod'],
  toUsual(travel, { crank, rod, offset = 0 }) {
    // A rod that is too short is refused in its own name.
    if (rod <= crank + Math.abs(offset)) return 0;
    const [far, near] = strokeEnds(crank, rod, offset);
    if (travel > far - near + ROUNDING * far) {
      const share = formatNumber(travel / (far - near), 4);
      throw new InputError(`that is ${share} times the stroke. Make it no longer than the stroke.`);
    }
    const x = far - travel;
    // Half the angle ACB has these sides, which keep their digits at the dead centres.
    const reach = Math.hypot(x, offset);
    const left = far - near - travel < ROUNDING * far ? 0 : far - near - travel;
    const across = ((travel * (far + x)) / (rod + crank + reach)) * (rod - crank + reach);
    const along = ((left * (x + near)) / (reach + rod - crank)) * (rod + crank + reach);
    const swing = 2 * Math.atan2(Math.sqrt(across), Math.sqrt(along));
    return (360 * (Math.atan2(offset, x) + swing)) / TURN;
  },
  fromUsual(angle, { crank, rod, offset = 0 }) {
    const radians = (angle * TURN) / 360;
    const run = Math.sqrt(rod ** 2 - (crank * Math.sin(radians) - offset) ** 2);
    return Math.max(0, strokeEnds(crank, rod, offset)[0] - crank * Math.cos(radians) - run);
  },
};

const areaOf = (bore: number) => (Math.PI / 4) * bore ** 2;

export const load: Wording = {
  label: 'Load on the piston',
  dimension: 'force',
  rule: 'pressure = load ÷ piston’s area',
  needs: ['bore'],
  toUsual: (force, { bore }) => force / areaOf(bore),
  fromUsual: (pressure, { bore }) => pressure * areaOf(bore),
};
