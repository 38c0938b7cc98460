import { css, unsafeCSS } from 'lit';
import { FONTS } from '../scene/style.ts';
import { themeRules } from './theme.ts';

const serif = unsafeCSS(`var(--crankpin-letter-font, ${FONTS.letter.family})`);

export const figureStyles = css`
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
    font: 14px/1.45 var(--crankpin-font, ${unsafeCSS(FONTS.note.family)});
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
    font: 12.5px/1.45 var(--crankpin-font, ${unsafeCSS(FONTS.note.family)});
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

  .toolbar {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 20px;
    justify-content: space-between;
    padding: 8px 12px;
    border-top: 1px solid var(--_rule);
  }
  .tools {
    display: flex;
    gap: 5px;
    align-items: center;
  }
  .angle {
    contain: strict;
    width: 6.2em;
    height: 22px;
    margin-left: 6px;
    font: 17px ${serif};
    white-space: nowrap;
  }
  .count {
    min-width: 6.8em;
    text-align: center;
    white-space: nowrap;
  }
  button {
    display: inline-flex;
    gap: 6px;
    align-items: center;
    justify-content: center;
    min-width: 32px;
    min-height: 32px;
    padding: 0 8px;
    border: 1px solid var(--_rule);
    border-radius: 4px;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  .tools button {
    white-space: nowrap;
  }
  button:hover {
    border-color: var(--_muted);
  }
  button[aria-disabled='true'] {
    opacity: 0.45;
    cursor: default;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  .primary {
    min-width: 6em;
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_paper);
  }
  .readout .primary {
    margin-top: 10px;
    padding: 0 12px;
  }
  .plain {
    min-width: 24px;
    min-height: 24px;
    padding: 0;
    border: none;
    justify-content: start;
    text-align: left;
  }
  .small {
    min-height: 24px;
    padding: 0 6px;
    font-size: 12px;
    white-space: nowrap;
  }
  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .caption {
    padding: 10px 14px;
    border-top: 1px solid var(--_rule);
    font: 18px/1.35 ${serif};
  }

  .agreement {
    padding: 7px 14px;
    border-top: 1px solid var(--_rule);
  }
  .hint {
    float: right;
    color: var(--_muted);
    font-weight: normal;
  }
  .agrees {
    color: var(--_good);
  }
  .differs,
  .undefined {
    color: var(--_bad);
    font-weight: bold;
  }
  .unchecked {
    color: var(--_orange);
  }
  .panels {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 18px 32px;
    padding: 4px 14px 14px;
    align-items: start;
  }
  .readout,
  .checks {
    max-width: 760px;
  }
  @container (min-width: 900px) {
    .split {
      grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
      grid-template-rows: auto 1fr;
    }
    .split .list {
      grid-area: 1 / 2 / 3;
    }
  }
  .lit {
    background: color-mix(in srgb, var(--_glow) 32%, transparent);
  }
  .source {
    background: color-mix(in srgb, var(--_glow) 12%, transparent);
  }

  .scroller {
    position: relative;
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 13px;
    font-variant-numeric: tabular-nums;
  }
  /* Columns that followed their contents would jiggle as the crank turns. */
  .results,
  .checks table {
    table-layout: fixed;
  }
  .figure {
    padding-top: 6px;
    color: var(--_muted);
    font-size: 12px;
  }
  .checks td,
  .checks tbody th[scope='row'] {
    padding-block: 0;
  }
  .working {
    margin-bottom: 14px;
  }
  caption,
  .heading {
    padding: 2px 4px;
    font: bold 16px/1.5 ${serif};
    text-align: left;
  }
  th,
  td {
    position: relative;
    padding: 2px 4px;
    border-bottom: 1px solid var(--_grid);
    font-weight: normal;
    text-align: right;
  }
  td {
    white-space: nowrap;
  }
  thead th {
    border-color: var(--_rule);
    color: var(--_muted);
    font-size: 12px;
  }
  th:first-child {
    text-align: left;
    overflow-wrap: anywhere;
  }
  .value {
    width: 6.9em;
  }
  .results tbody th {
    overflow: hidden;
    color: var(--_muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .checks thead th:first-child {
    width: 22%;
  }
  .short {
    width: 2.6em;
  }
  .symbol {
    font: italic 16px/1.3 ${serif};
    white-space: nowrap;
  }
  .results .symbol:not([class*='ink-']) {
    color: var(--_ink);
  }
  .results .symbol {
    display: inline-block;
    min-width: 3.6em;
    padding-right: 4px;
  }
  .meaning {
    color: var(--_muted);
    font-size: 12px;
  }
  .difference {
    width: 5.6em;
    color: var(--_muted);
  }
  .unit {
    width: 4.4em;
    padding-left: 10px;
    text-align: left;
  }
  .verdict {
    width: 1.2em;
    white-space: normal;
  }
  .verdict span + span:not(.unseen) {
    position: absolute;
    right: 100%;
    padding: 0 4px;
    background: var(--_paper);
  }

  ol,
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  ul {
    margin: 2px 0 6px 14px;
    padding-left: 8px;
    border-left: 1px solid var(--_rule);
  }
  .stage,
  .entry {
    display: flex;
    gap: 8px;
    align-items: start;
    padding: 3px 4px;
    border-radius: 3px;
  }
  .stage .plain:first-child {
    flex: 1;
    gap: 10px;
    align-items: start;
    font: 16px/1.3 ${serif};
  }
  .number {
    flex: none;
    width: 20px;
    height: 20px;
    border: 1px solid var(--_muted);
    border-radius: 50%;
    font: 11px/20px ${unsafeCSS(FONTS.note.family)};
    text-align: center;
  }
  [aria-current] > .stage .number {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_paper);
  }
  .expander {
    justify-content: center;
    color: var(--_muted);
  }
  .expander[aria-expanded='true'] {
    rotate: 180deg;
  }
  .entry {
    align-items: baseline;
    padding-block: 1px;
    font-size: 13px;
  }
  .entry :nth-child(2) {
    flex: 1;
  }
  .instrument {
    flex: none;
    width: 5.8em;
    color: var(--_muted);
    font-size: 11.5px;
  }

  @container (max-width: 560px) {
    .toolbar,
    .panels {
      padding-inline: 8px;
    }
    .tools[aria-label='Step through'] {
      order: 1;
      flex: 1 0 100%;
      justify-content: center;
    }
    .tools button {
      min-width: 38px;
      min-height: 38px;
    }
    .tools .primary {
      min-width: 6em;
    }
    .toolbar {
      column-gap: 6px;
    }
    .results {
      font-size: 12px;
    }
    .results thead th {
      font-size: 10.5px;
      padding-inline: 2px;
    }
    .difference {
      width: 5.4em;
    }
    .results .symbol {
      min-width: 0;
      font-size: 15px;
    }
    .meaning {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    .hint {
      display: block;
      float: none;
    }
    .unit {
      padding-left: 8px;
    }
    .results thead .unit {
      padding-left: 8px;
    }
    .checks table,
    .checks thead th {
      font-size: 11px;
    }
    .checks td,
    .checks th {
      padding-inline: 2px;
    }
    .checks thead th:first-child {
      width: 13%;
    }
    .checks .difference {
      width: 4em;
    }
  }
  @media print {
    .toolbar {
      display: none;
    }
  }
`;
