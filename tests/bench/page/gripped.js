/** A figure that is on the page, once it is drawn and ready to be dragged. */
export async function gripped(element) {
  const settle = async () => {
    while (!(await element.updateComplete));
  };
  await settle();

  const root = element.shadowRoot;
  const grips = () => [...root.querySelectorAll('[role="slider"]:not(.absent)')];
  if (grips().length === 0) {
    const message = root.querySelector('[role="alert"]')?.textContent ?? 'it has no grips';
    throw new Error(`The ${element.construction} sheet cannot be dragged: ${message}`);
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
  };
}
