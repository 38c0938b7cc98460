import { type Corner, type Draw, type Length, reckoner } from '../../src/api.ts';
import type { Effort, Variant } from '../crank-effort/parameters.ts';
import { findGasLoad } from '../crank-effort/steps-indicator.ts';
import { kleinsChord } from '../slider-crank/steps-klein.ts';
import { type Machine, produceRod, setOutMechanism } from '../slider-crank/steps-mechanism.ts';
import type { Flywheel } from './parameters.ts';

/** Klein's figure, kept shut so that Fig. 1 stays clear. `sinking` is how fast the pin sinks, beside CA. */
function readKleinsFigure(draw: Draw<Flywheel>, machine: Machine, { orientation }: Variant) {
  const { C, A, axis, upright, rod } = machine;
  return draw.macro({ kind: 'klein', name: 'Klein', title: 'Draw Klein’s figure' }, () => {
    const K = produceRod(draw, machine);
    const { Q, N } = kleinsChord(draw, machine, K);
    const sides = {
      CK: draw.along(upright, C, K),
      CN: draw.along(axis, C, N),
      AK: draw.along(rod, A, K),
      NQ: draw.along(draw.perpendicular(rod, Q), N, Q),
    };
    if (orientation === 'none') return { ...sides, sinking: undefined };
    const level = orientation === 'vertical' ? upright : axis;
    const foot = draw.meet('foot of A', draw.perpendicular(level, A), level);
    return {
      ...sides,
      sinking: orientation === 'vertical' ? draw.along(level, C, foot) : draw.along(level, foot, C),
    };
  });
}

/** Sets out one cylinder. The rest is drawn in the `corner` of another figure, when that is ready. */
export function setOutCylinder(sheet: Draw<Flywheel>, variant: Variant) {
  const machine = setOutMechanism(sheet);
  // This sheet has all of that one's parameters but its two chosen scales, which the card does not use.
  const gas = findGasLoad(sheet as unknown as Draw<Effort>, machine, variant);
  const { CK, CN, AK, NQ, sinking } = readKleinsFigure(sheet.figure('mechanism'), machine, variant);
  const { r, l, AG } = machine;

  return (draw: Draw<Flywheel>, corner: Corner, speedSquared: Length) => {
    const { add, subtract, multiply } = reckoner(draw, corner);
    const rodMass = draw.scale('rodMass', 'mass');
    const h = draw.scale({ label: 'radius of gyration h', parameter: 'gyration' }, 'length');
    const atCrosshead = multiply('rod’s mass at B', rodMass, AG, l);
    const atPin = subtract('rod’s mass at A', rodMass, atCrosshead);
    const sliding = add('mass at B', draw.scale('reciprocatingMass', 'mass'), atCrosshead);
    // Masses at the pins have a moment of inertia m·AG·GB where the rod has m·h². This is the difference, over l².
    const swinging = subtract(
      'correction for the rod’s swing',
      multiply(
        'rod’s moment of inertia, over l²',
        multiply('rod’s mass times h/l', rodMass, h, l),
        h,
        l,
      ),
      multiply('two masses’ moment of inertia, over l²', atPin, AG, l),
    );

    const gravity = () => draw.scale({ gravity: true }, 'acceleration');
    const acceleration = multiply('piston’s acceleration', CN, speedSquared);
    const lag =
      variant.orientation === 'vertical'
        ? subtract('acceleration less gravity', acceleration, gravity())
        : acceleration;
    const push = subtract('net push', gas.load, multiply('force on the mass at B', lag, sliding));
    const swing = multiply('correction times AK', AK, swinging);
    const weightless = subtract(
      'torque, less the correction couple’s',
      multiply('torque of the push', push, CK),
      multiply(
        'torque of the correction couple',
        swing,
        multiply('rod’s angular acceleration, times l', NQ, speedSquared),
      ),
    );
    const torque = sinking
      ? add(
          'whole torque',
          weightless,
          multiply('torque of the weight at A', sinking, multiply('weight at A', atPin, gravity())),
        )
      : weightless;

    /** The moving parts' moment of inertia, referred to the crank, drawn in another corner. */
    const findInertia = (sums: ReturnType<typeof reckoner>): Length => {
      const moment = (name: string, mass: Length, arm: Length) =>
        sums.multiply(`inertia of ${name}`, sums.multiply(`moment of ${name}`, mass, arm), arm);
      const masses = sums.add(
        'inertia of both masses',
        moment('the mass at A', atPin, r),
        moment('the mass at B', sliding, CK),
      );
      return sums.add(
        'inertia of one cylinder’s parts',
        masses,
        sums.multiply('correction to the inertia', swing, AK),
      );
    };
    // In a cycle the moving parts and their weights give back all that they take.
    const working = draw.offSheet(() => multiply('torque of the load', gas.load, CK));
    return { torque, working, findInertia };
  };
}
