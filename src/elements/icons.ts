import { html, type TemplateResult } from 'lit';

const PATHS = {
  play: 'M5 3v10l8-5z',
  pause: 'M5 3v10M11 3v10',
  back: 'M10 3 5 8l5 5',
  forward: 'm6 3 5 5-5 5',
  expand: 'm3 6 5 5 5-5',
  zoomIn: 'M3 8h10M8 3v10',
  zoomOut: 'M3 8h10',
  enlarge: 'M9 3h4v4M13 3 3 13M3 9v4h4',
  shrink: 'M13 7H9V3M14 2 9 7M3 9h4v4M2 14l5-5',
  screen: 'M1.5 2.5h13v8.5h-13zM8 11v3M5 14h6',
  ticked: 'M2.5 2.5h11v11h-11zM5 8l2.2 2.5L11 5.5',
  unticked: 'M2.5 2.5h11v11h-11z',
  fit: 'M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4',
};

export type IconName = keyof typeof PATHS;

export const icon = (name: IconName): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d=${PATHS[name]}></path>
  </svg>`;
