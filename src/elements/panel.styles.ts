import { css } from 'lit';
import { SERIF } from './theme.ts';

export const panelStyles = css`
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
  .warnings {
    margin: 0;
    padding: 0.4em 0.75em;
    border-left: 4px solid currentColor;
    list-style: none;
  }

  .warnings,
  .unchecked,
  .unsolved {
    color: var(--_orange);
  }
  .panels {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 18px 32px;
    padding: 4px 14px 14px;
    align-items: start;
  }
  /* Numbers change on every frame, and must not make the page round them be laid out or painted again. */
  .readout,
  .checks {
    contain: layout style;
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
    font: bold 16px/1.5 ${SERIF};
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
    color: var(--_muted);
  }
  .checks thead th:first-child {
    width: 22%;
  }
  .short {
    width: 2.6em;
  }
  .symbol {
    font: italic 16px/1.3 ${SERIF};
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

  @container (max-width: 560px) {
    .panels {
      padding-inline: 8px;
    }
    /* A result takes two lines, its name and then its numbers, so that neither is cut short. */
    .results,
    .results thead,
    .results tbody {
      display: block;
      font-size: 12px;
    }
    .results tr {
      display: grid;
      grid-template-columns: 1fr 1fr 5.6em 5em 1.4em;
      border-bottom: 1px solid var(--_grid);
    }
    .results tr > * {
      width: auto;
      padding: 0 2px 3px;
      border: none;
    }
    .results tbody th {
      grid-column: 1 / -1;
      padding: 3px 2px 0;
    }
    .results thead th {
      font-size: 10.5px;
    }
    .results thead th:first-child {
      position: absolute;
      clip-path: inset(50%);
    }
    .results tr > .unit {
      padding-left: 8px;
    }
    .results .symbol {
      min-width: 1.6em;
    }
    .working {
      font-size: 11.5px;
    }
    .working :is(th, td) {
      padding-inline: 2px;
      font-size: inherit;
      overflow-wrap: normal;
      white-space: normal;
    }
    /* Where there are many columns, each word of a heading has a line. */
    .working:has(th:nth-child(6)) :is(th, td) {
      vertical-align: top;
      word-spacing: 20em;
    }
    .hint {
      display: block;
      float: none;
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
    .hint {
      display: none;
    }
  }
`;
