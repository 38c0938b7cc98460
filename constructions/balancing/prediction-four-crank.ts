import { balancing, type Crank, type Sizes, vectors } from '../../src/api.ts';
import { forEachPolygon, type PolygonName, POLYGONS } from './paper.ts';
import { corners, doubledPins, numbered, sidesOf, sideView } from './prediction.ts';

/** What both of Dalby's engines draw and report. `inPolygon` gives the cranks of a polygon, in order and as drawn. */
export function predictFourCranks(
  cranks: readonly Crank[],
  sizes: Sizes,
  inPolygon: (name: PolygonName) => Crank[],
) {
  const each = (field: keyof Crank, zero = 0) =>
    numbered(
      field,
      cranks.map((crank) => crank[field] - zero),
    );
  return {
    points: {
      side: sideView(cranks, 0, sizes),
      doubled: doubledPins(cranks),
      ...forEachPolygon((name) =>
        corners(
          sidesOf(name, inPolygon(name), 0),
          POLYGONS[name].isCouple ? sizes.couple : sizes.mass,
        ),
      ),
    },
    results: {
      ...each('angle'),
      ...each('mass'),
      ...each('position', cranks[0].position),
      ...forEachPolygon((name) => vectors.norm(balancing.total(sidesOf(name, cranks, 0)))),
    },
  };
}
