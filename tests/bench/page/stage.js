/** A box that fills the window. */
export function addStage() {
  const stage = Object.assign(document.createElement('div'), { className: 'stage' });
  document.body.append(stage);
  return stage;
}

export const forceLayout = (element) => element.getBoundingClientRect();

export const nextPaint = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Lets the browser paint if a frame is due, without waiting for one. */
export const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
