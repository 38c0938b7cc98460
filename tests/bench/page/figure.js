import '/product.js';
import { gripped } from './gripped.js';
import { addStage } from './stage.js';

/** A real `<crankpin-figure>` with its default controls, drawn and ready to be dragged. */
export async function mountFigure(construction, engine) {
  const element = Object.assign(document.createElement('crankpin-figure'), {
    construction,
    engine,
  });
  const stage = addStage();
  stage.append(element);
  return { ...(await gripped(element)), remove: () => stage.remove() };
}
