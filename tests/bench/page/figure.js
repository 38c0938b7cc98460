import '/product.js';
import { addStage } from './stage.js';

/** A real `<crankpin-figure>` with its default controls, drawn and ready to be dragged. */
export async function mountFigure(construction, engine) {
  const element = Object.assign(document.createElement('crankpin-figure'), {
    construction,
    engine,
  });
  const stage = addStage();
  stage.append(element);
  const settle = async () => {
    while (!(await element.updateComplete));
  };
  await settle();

  const root = element.shadowRoot;
  const grips = () => [...root.querySelectorAll('[role="slider"]:not(.absent)')];
  if (grips().length === 0) {
    const message = root.querySelector('[role="alert"]')?.textContent ?? 'it has no grips';
    throw new Error(`The ${construction} sheet cannot be dragged: ${message}`);
  }
  return {
    element,
    surface: root.querySelector('.board'),
    settle,
    labels: grips().map((grip) => grip.ariaLabel),
    spotOf(label) {
      const grip = grips().find(({ ariaLabel }) => ariaLabel === label);
      const { x, y, width, height } = grip.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    },
    remove: () => stage.remove(),
  };
}
