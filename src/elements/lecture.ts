/** The keys that a presenter's remote control sends, and the way that each steps. */
const STEP_KEYS: Record<string, number | undefined> = {
  PageDown: 1,
  ArrowRight: 1,
  PageUp: -1,
  ArrowLeft: -1,
};

export const isLecturing = (host: Element): boolean => host.matches(':fullscreen');

/** Takes the whole screen, or gives it back. If the browser refuses, nothing changes. */
export function toggleLecture(host: Element): void {
  (isLecturing(host) ? document.exitFullscreen() : host.requestFullscreen()).catch(() => undefined);
}

/** On the full screen, lets the keys that nothing else has used go through the steps. */
export function stepByKeys(host: HTMLElement, stepBy: (way: number) => void): void {
  host.addEventListener('keydown', (event) => {
    const way = STEP_KEYS[event.key];
    if (way === undefined || event.defaultPrevented || !isLecturing(host)) return;
    event.preventDefault();
    stepBy(way);
  });
}
