import { css, unsafeCSS } from 'lit';
import { panelStyles } from './panel.styles.ts';
import { stepListStyles } from './step-list.styles.ts';
import { toolbarStyles } from './toolbar.styles.ts';
import { SANS, themeRules } from './theme.ts';

const sheetStyles = css`
  :host {
    display: block;
    box-sizing: border-box;
    /* The sheet is fitted to the element, so it must never push the element wider in a flex box or a table cell. */
    container-type: inline-size;
    contain-intrinsic-inline-size: min(760px, 88vw);
    min-width: 0;
    color-scheme: light dark;
    background: var(--_paper);
    color: var(--_ink);
    border: 1px solid var(--_rule);
    border-radius: 4px;
    font: 14px/1.45 ${SANS};
    text-align: left;
    direction: ltr;
  }
  :host([hidden]) {
    display: none;
  }
  p {
    margin: 0;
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
    overflow: hidden;
  }
  /* JSXGraph claims every touch for itself; the board takes only those that land on a grip. */
  .board {
    position: absolute !important;
    inset: 0;
    touch-action: auto !important;
    -webkit-tap-highlight-color: transparent;
  }
  .board svg {
    stroke-linejoin: round;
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
`;

export const figureStyles = [sheetStyles, toolbarStyles, panelStyles, stepListStyles];
