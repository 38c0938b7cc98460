/**
 * Where a plotted curve has humps that come within a `share` of its depth of the highest, which is
 * first. With a `sense` of −1 they are its troughs. There are none if any of it is missing.
 */
export function humpsOf(values: ArrayLike<number>, sense: number, share: number): number[] {
  const last = values.length - 1;
  let least = Infinity;
  let most = -Infinity;
  for (let n = 0; n <= last; n++) {
    least = Math.min(least, sense * values[n]);
    most = Math.max(most, sense * values[n]);
  }
  const humps: number[] = [];
  for (let n = 0; n <= last; n++) {
    const height = sense * values[n];
    const isHump =
      most - height <= share * (most - least) &&
      (n === 0 || height > sense * values[n - 1]) &&
      (n === last || height >= sense * values[n + 1]);
    if (isHump) humps.push(n);
  }
  return humps.sort((one, other) => sense * (values[other] - values[one]));
}

/** Where a fair curve through the `top` point and its neighbours is highest. At an end it goes through the next two. */
export function crownOf(places: number[], heights: number[], top: number): number {
  const n = Math.max(1, Math.min(places.length - 2, top));
  const [before, after] = [places[n] - places[n - 1], places[n + 1] - places[n]];
  const [rise, fall] = [
    (heights[n] - heights[n - 1]) / before,
    (heights[n] - heights[n + 1]) / after,
  ];
  const crown = places[n] - before / 2 + (rise * (before + after)) / (2 * (rise + fall));
  return crown > places[n - 1] && crown < places[n + 1] ? crown : places[top];
}
