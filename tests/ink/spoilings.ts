/**
 * `inertia` with one slip in what it inks. Its points are all still right, so only the ink can tell.
 * It uses nothing from outside itself, since it is also sent to the browser as text.
 */
export function misinked(construction, slip: 'vv' | 'p' | 'hd') {
  const points = {};
  const SWAPPED = { h: 'd', d: 'h' };
  const alter = (method, figure, [first, second, third]) => {
    if (slip === 'vv' && method === 'trace' && second.name === 'vv') return [points.L, second];
    if (slip === 'p' && method === 'mark' && third?.label === 'p')
      return [first, [points.C, second[1]], third];
    if (slip === 'hd' && method === 'mark' && figure === 'triangle' && third?.label in SWAPPED)
      return [first, second, { ...third, label: SWAPPED[third.label] }];
    return undefined;
  };
  const watched = (draw, figure) =>
    new Proxy(draw, {
      get: (_, method) =>
        typeof draw[method] !== 'function'
          ? draw[method]
          : (...given) => {
              const made = draw[method](...(alter(method, figure, given) ?? given));
              if (method === 'carry' || method === 'origin') points[given[0]] ??= made;
              return method === 'figure' ? watched(made, given[0]) : made;
            },
    });
  return {
    ...construction,
    name: `misinked-${slip}`,
    draw: (draw, variant) => construction.draw(watched(draw), variant),
  };
}

/** Each slip, the figure that shows it, and what the reader must find there. */
export const SLIPS = [
  ['vv', 'curves', ['vv is wrong by its axis', 'vv is wrong by its scale']],
  ['p', 'mechanism', ['p is the wrong length']],
  ['hd', 'triangle', ['d is the wrong length', 'k is the wrong length']],
] as const;

const wrongBy = (rule: string) =>
  ['VV', 'vv', 'ff'].map((name) => `${name} is wrong by its ${rule}`);

export const LOW_CURVES = [...wrongBy('axis'), ...wrongBy('scale')];
export const DOUBLED_NUMBERS = wrongBy('axis');
