import { Layer } from '../scene/scene.ts';
import { svgElement } from './jsxgraph.ts';
import { inTenths } from './path-data.ts';

/** Takes an element's group out of the board's own picture, into the same layer of another. */
export type Adopt = (group: SVGGElement, layer: Layer) => void;

/** A picture under the board's own, for what changes less often. The browser need not paint it again on every frame. */
export class Underlay {
  readonly #root = svgElement('svg');
  readonly #layers = Array.from({ length: Layer.Grip }, () => svgElement('g'));

  constructor(container: HTMLElement) {
    this.#root.classList.add('underlay');
    this.#root.setAttribute('aria-hidden', 'true');
    this.#root.append(...this.#layers);
    inTenths(this.#layers);
    container.append(this.#root);
  }

  readonly adopt: Adopt = (group, layer) => this.#layers[layer].append(group);

  resize(width: number, height: number): void {
    this.#root.setAttribute('viewBox', `0 0 ${width} ${height}`);
  }
}
