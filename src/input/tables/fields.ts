import type { TableKind } from './reading.ts';

/** The parameters that may name a file, and what each reads from it. */
export const TABLE_FIELDS: Readonly<Record<string, TableKind>> = {
  speed: { quantity: 'speed' },
  pressure: { quantity: 'pressure', side: 'head' },
  crankEndPressure: { quantity: 'pressure', side: 'crank' },
  torque: { quantity: 'torque' },
  loadTorque: { quantity: 'torque' },
};
