import { Layer } from '../scene/scene.ts';
import { inTenths } from './path-data.ts';

const SVG = 'http://www.w3.org/2000/svg';

/** Takes an element's group out of the board's own picture, into the same layer of another. */
export type Adopt = (group: SVGGElement, layer: Layer) => void;

/** A picture under the board's own, for what changes less often. The browser need not paint it again on every frame. */
export class Underlay {
  readonly #root = document.createElementNS(SVG, 'svg');
  readonly #layers = Array.from({ length: Layer.Grip }, () => document.createElementNS(SVG, 'g'));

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
