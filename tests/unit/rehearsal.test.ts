// The page hides a rehearsal's errors, so only this would show one that had stopped working.
import { expect, test } from 'vitest';
import { constructions } from '../../src/index.ts';
import { screenFrames } from '../../src/scene/filling.ts';
import { layOutSheet } from '../../src/scene/sheet-layout.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Sheet } from '../../src/sheet/sheet.ts';
import { openingEngine } from '../../src/workbench/examples.ts';
import { rehearsal } from '../../src/workbench/rehearsal.ts';

test.each(constructions().map((construction) => [construction.name, construction]))(
  'a rehearsal of %s drags a copy through many engines, each of which agrees with the solver',
  (name, construction) => {
    const request = { construction: name, engine: openingEngine(construction), toggled: [] };
    const asked = structuredClone(request);
    const sheet = new Sheet(setUp(name, request.engine));
    const layout = layOutSheet(sheet, screenFrames(sheet), { width: 994, angles: [] });
    const [engines, quarters] = [new Set(), new Set()];
    let frames = 0;
    for (const copy of rehearsal(request, layout)) {
      // Its later frames go over the same ground.
      if (++frames > 150) break;
      expect(copy.tally.ok).toBe(true);
      quarters.add(Math.floor(copy.angle / 90) % 4);
      if (copy.isFleeting) engines.add(JSON.stringify(copy.setup.input));
    }
    expect(engines.size).toBeGreaterThan(30);
    expect(quarters.size).toBe('angle' in construction.parameters ? 4 : 1);
    expect(request).toEqual(asked);
  },
);
