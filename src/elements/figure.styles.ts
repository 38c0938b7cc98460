import { css, unsafeCSS } from 'lit';
import { panelStyles } from './panel.styles.ts';
import { stepListStyles } from './step-list.styles.ts';
import { toolbarStyles } from './toolbar.styles.ts';
import { forcedColourRules, SANS, themeRules } from './theme.ts';

const sheetStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    min-width: 0;
    background: var(--_paper);
    color: var(--_ink);
    border: 1px solid var(--_rule);
    border-radius: 4px;
    font: 14px/1.45 ${SANS};
    text-align: left;
    direction: ltr;
  }
  /* The element asks a table, a grid or a flex box for this width, and takes less if there is less. */
  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, min(760px, 88vw));
  }
  /* On a light system the page's own scheme is inherited. */
  @media (prefers-color-scheme: dark) {
    :host {
      color-scheme: light dark;
    }
  }
  .frame {
    display: flex;
    flex: auto;
    flex-direction: column;
    height: 100%;
    min-height: 0;
    container-type: inline-size;
    overflow: clip;
  }
  /* In a height that is given, the results give way sooner than the sheet, and scroll. */
  .below {
    position: relative;
    flex: 0 3 auto;
    min-height: 2.5em;
    overflow-y: auto;
  }
  :host([hidden]) {
    display: none;
  }
  p {
    margin: 0;
  }
  .formula {
    white-space: nowrap;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .aside {
    color: var(--_muted);
    font: 12.5px/1.45 ${SANS};
  }
  p.aside,
  label.aside {
    display: block;
    margin-top: 6px;
  }
  ${unsafeCSS(themeRules(':host', '_'))}

  .paper {
    position: relative;
    flex: auto;
    overflow: hidden;
  }
  /* JSXGraph claims every touch for itself; the board takes only those that land on a grip. */
  .board {
    position: absolute !important;
    inset: 0;
    width: var(--_width) !important;
    height: var(--_height) !important;
    margin: auto;
    isolation: isolate;
    touch-action: auto !important;
    -webkit-tap-highlight-color: transparent;
  }
  .enlargers {
    position: absolute;
    inset: 0;
    width: var(--_width);
    height: var(--_height);
    margin: auto;
    container-type: inline-size;
    pointer-events: none;
  }
  .enlargers.waiting {
    opacity: 0;
  }
  :host(:fullscreen) .below {
    display: none;
  }
  .board svg:not(.underlay) {
    z-index: 1;
  }
  /* The details and the drawing are each painted apart from what lies under them. */
  .board svg:not(.underlay),
  .underlay + .underlay {
    will-change: transform;
  }
  .underlay {
    pointer-events: none;
  }
  .board svg {
    position: absolute;
    inset: 0;
    width: 100% !important;
    height: 100% !important;
    /* A thin line's joins look the same as round ones, and are a fifth quicker to paint. */
    stroke-miterlimit: 2;
  }
  .board text {
    stroke: var(--_paper);
    stroke-width: 3px;
    stroke-opacity: 0.8;
    stroke-linejoin: round;
    paint-order: stroke;
    white-space: pre;
  }
  .grip {
    color: var(--_accent);
    fill: currentColor;
    fill-opacity: 0.16;
    stroke: currentColor;
    stroke-width: 1.2px;
    outline: none;
  }
  .grip.first {
    fill-opacity: 0.3;
    stroke-width: 2px;
  }
  .grip:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 3px;
    border-radius: 50%;
  }
  .grip.absent {
    display: none;
  }

  .alert,
  .limit {
    padding: 8px 12px;
    color: var(--_bad);
    background: color-mix(in srgb, var(--_bad) 7%, var(--_paper));
    overflow-wrap: anywhere;
  }
  .alert {
    border-bottom: 1px solid var(--_bad);
  }
  .limit {
    position: absolute;
    top: 8px;
    left: 50%;
    translate: -50%;
    width: max-content;
    max-width: 85%;
    border: 1px solid var(--_bad);
    border-radius: 4px;
    pointer-events: none;
  }

  @media (forced-colors: active) {
    ${unsafeCSS(forcedColourRules(':host', '_'))}
    .primary {
      forced-color-adjust: none;
    }
    .lit {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
  /* No script runs between the page's layout for paper and its printing, so the sheet is scaled as a picture. */
  @media print {
    :host {
      color-scheme: light;
      print-color-adjust: exact;
      break-inside: avoid;
    }
    .paper {
      width: 100%;
      height: auto !important;
      max-height: 92vh;
      aspect-ratio: var(--_shape);
      break-inside: avoid;
      contain: size;
    }
    .board {
      width: auto !important;
      height: auto !important;
    }
    .grip,
    .frame .hint,
    .limit {
      display: none;
    }
  }
`;

export const figureStyles = [sheetStyles, toolbarStyles, panelStyles, stepListStyles];
