const TYPED_INTO = 'textarea, select, input:not([type=checkbox], [type=button])';
const PRESSED = 'button, summary, input';

function isUsed(event: KeyboardEvent): boolean {
  if (event.defaultPrevented) return true;
  const { key, altKey, ctrlKey, metaKey } = event;
  const [target] = event.composedPath();
  if (!(target instanceof Element) || altKey || ctrlKey || metaKey) return false;
  return target.matches(TYPED_INTO)
    ? key !== 'Tab' && key !== 'Escape'
    : target.matches(PRESSED) && (key === ' ' || key === 'Enter');
}

/** Keys that an element uses go no further, so that the arrow that turns a crank does not turn a slide too. */
export function keepUsedKeys(element: HTMLElement): void {
  const used = new Set<string>();
  element.addEventListener('keydown', (event) => {
    if (!isUsed(event)) return void used.delete(event.code);
    used.add(event.code);
    event.stopPropagation();
  });
  // Some slide shows act when a key comes up.
  element.addEventListener('keyup', (event) => {
    if (used.delete(event.code)) event.stopPropagation();
  });
}
