import { Accelerations } from './steps-acceleration.ts';
import { drawCentres } from './steps-centres.ts';
import { drawInertia, drawPlots } from './steps-curves.ts';
import { measureAll } from './steps-results.ts';
import { drawSpace, type DrawLinkage } from './steps-space.ts';
import { drawStrokes } from './steps-strokes.ts';
import { Velocities } from './steps-velocity.ts';
import { crankOf, type Structure, type Traveller } from './structure.ts';

export interface Variant {
  structure: Structure;
  isSpeeding: boolean;
  isAtRest: boolean;
  hasPaths: boolean;
  hasCentres: boolean;
  plots: string[];
  travellers: Traveller[];
}

export function drawLinkage(
  sheet: DrawLinkage,
  { structure, isSpeeding, isAtRest, hasPaths, hasCentres, plots, travellers }: Variant,
): void {
  const space = drawSpace(sheet.figure('space'), structure, hasPaths);
  const velocities = new Velocities(sheet.figure('velocity'), space, structure);
  for (const member of structure.members) velocities.find(member);
  const accelerations = new Accelerations(
    sheet.figure('acceleration'),
    velocities,
    structure,
    isSpeeding,
  );
  for (const member of structure.members) accelerations.find(member);
  const results = measureAll(sheet, accelerations, structure);
  if (hasCentres) drawCentres(sheet.figure('centres'), structure, velocities);
  if (travellers.length > 0)
    drawStrokes(sheet.figure('space'), space, crankOf(structure), travellers);
  if (structure.masses.length > 0) drawInertia(sheet.figure('curves'), accelerations, isAtRest);
  if (plots.length > 0) drawPlots(sheet.figure('plots'), structure, results, plots);
}
