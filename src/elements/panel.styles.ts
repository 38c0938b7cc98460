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
`;
