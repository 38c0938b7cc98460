// embed.html: the figure that the address names, alone, for another page's iframe.

import { isInputError } from '../input/input-error.ts';
import { HEIGHT_SUBJECT } from './embed-height.ts';
import { readLink } from './link.ts';

const main = document.querySelector('main') ?? document.body;
let reported = 0;

/** Tells the outer page the height that would show everything, whatever height the frame has now. */
function reportHeight(): void {
  const shown = main.firstElementChild;
  if (!(shown instanceof HTMLElement)) return;
  shown.style.maxHeight = 'none';
  const height = Math.ceil(shown.getBoundingClientRect().height);
  shown.style.maxHeight = '';
  if (height === reported || height === 0) return;
  reported = height;
  parent.postMessage({ subject: HEIGHT_SUBJECT, height }, '*');
}

function figureInAddress(): HTMLElement {
  try {
    const work = readLink(location.hash.slice(1));
    const figure = Object.assign(document.createElement('crankpin-figure'), work);
    let timer: ReturnType<typeof setTimeout> | undefined;
    figure.addController({
      // Measuring forces a layout, so it is not done at every frame of a drag.
      hostUpdated() {
        timer ??= setTimeout(() => {
          timer = undefined;
          reportHeight();
        }, 100);
      },
    });
    return figure;
  } catch (error) {
    if (!isInputError(error)) throw error;
    return Object.assign(document.createElement('p'), {
      role: 'alert',
      textContent: error.message,
    });
  }
}

function show(): void {
  main.replaceChildren(figureInAddress());
}

addEventListener('hashchange', show);
show();
