import { css } from 'lit';
import { widgetStyles } from '../widget.styles.ts';
import { controls } from './controls.styles.ts';

const text = css`
  :host {
    display: block;
    color: var(--ink);
    overflow-wrap: break-word;
  }
  * {
    box-sizing: border-box;
  }
  p {
    max-width: 46rem;
    margin: 0.6rem 0;
  }
  :host > p:first-child {
    margin-top: 0;
  }
  p:empty {
    margin: 0;
  }
  var {
    font:
      italic 1.15em/1.2 'STIX Two Text',
      'Times New Roman',
      serif;
    white-space: nowrap;
  }
  strong,
  caption,
  .title {
    font-weight: 600;
  }
  .small {
    font-size: 0.8125rem;
  }
  .muted {
    color: var(--muted);
  }
  .good {
    color: var(--good);
  }
  .bad {
    color: var(--bad);
  }
  .doubt {
    color: var(--crankpin-brown, #7d5a2c);
  }
  .aside {
    display: block;
  }
  .sign {
    white-space: nowrap;
  }
  .note {
    display: block;
    color: var(--bad);
  }
  .callout {
    margin: 0.75rem 0;
    padding-left: 0.75rem;
    border-left: 2px solid var(--rule);
  }
  .heading {
    display: flex;
    gap: 0.5rem;
    align-items: baseline;
    justify-content: space-between;
  }
`;

const lists = css`
  table {
    width: 100%;
    max-width: 42rem;
    margin: 0.6rem 0;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  caption {
    padding: 0.35rem 0;
    text-align: left;
  }
  th,
  td {
    padding: 0.3rem 0.5rem 0.3rem 0;
    border-bottom: 1px solid var(--rule);
    font-weight: normal;
    text-align: left;
    vertical-align: baseline;
  }
  thead th {
    color: var(--muted);
  }
  ol,
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li p {
    margin: 0.2rem 0;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(21rem, 100%), 1fr));
    gap: 0 2rem;
  }
  .columns .heading {
    justify-content: start;
  }
  .ranking li {
    padding: 0.5rem 0;
    border-top: 1px solid var(--rule);
  }
  .share {
    display: grid;
    grid-template-columns: 7.5rem 1fr 3.4rem;
    gap: 0.6rem;
    align-items: center;
    text-align: right;
  }
  .share svg {
    width: 100%;
    height: 0.5rem;
    border-bottom: 1px solid var(--rule);
    fill: var(--accent);
  }
`;

const plots = css`
  .plots {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr));
    gap: 0.75rem 1.5rem;
  }
  .plots li {
    border-top: 1px solid var(--rule);
  }
  .plots svg {
    display: block;
    width: 100%;
    max-width: 26rem;
    fill: none;
  }
  text {
    fill: var(--muted);
    font-size: 10.5px;
  }
  .grid {
    stroke: var(--rule);
    stroke-width: 0.6;
  }
  .tolerance {
    stroke: var(--ink);
    stroke-dasharray: 5 3;
  }
  .error {
    stroke: var(--accent);
    stroke-linejoin: round;
    stroke-width: 1.2;
  }
  .now {
    stroke: var(--muted);
    stroke-dasharray: 1 2;
  }
`;

export const styles = [widgetStyles, text, controls, lists, plots];
