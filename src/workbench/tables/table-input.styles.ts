import { css } from 'lit';
import { widgetStyles } from '../widget.styles.ts';

const controls = css`
  :host {
    --caution: var(--crankpin-orange, #a35200);
    display: inline-block;
  }
  * {
    box-sizing: border-box;
  }
  .accept:enabled {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--paper);
  }
  button:disabled {
    border-color: var(--rule);
    color: var(--muted);
    cursor: not-allowed;
  }
  select,
  input[type='text'],
  textarea {
    display: block;
    width: 100%;
  }
  select {
    padding-inline: 0.25rem;
    text-overflow: ellipsis;
  }
  [aria-invalid='true'] {
    border: 2px solid var(--bad);
  }
  .doubted :is(select, input) {
    border: 2px dashed var(--caution);
  }
  ::placeholder {
    color: var(--muted);
  }
  textarea {
    font-family: ui-monospace, monospace;
    resize: vertical;
  }
  label {
    color: var(--muted);
    font-size: 0.8125rem;
  }
`;

const dialog = css`
  dialog {
    width: 42rem;
    max-width: calc(100vw - 1rem);
    max-height: calc(100dvh - 2rem);
    /* Held at the top, so that the controls stay put as the reading below them changes. */
    margin-top: 1rem;
    padding: 1rem 1rem 0;
    scroll-padding-bottom: 4rem;
    border: 1px solid var(--ink);
    background: var(--paper);
    color: var(--ink);
    overflow-wrap: anywhere;
  }
  dialog::backdrop {
    background: rgb(0 0 0 / 40%);
  }
  h2 {
    margin: 0 0 0.75rem;
    font-size: 1.125rem;
    font-weight: 600;
  }
  h3 {
    margin: 1rem 0 0.25rem;
    font-size: inherit;
    font-weight: 600;
  }
  .source {
    padding: 0.75rem;
    border: 1px dashed var(--muted);
  }
  .source p {
    margin: 0 0 0.5rem;
  }
  .source button {
    margin-right: 0.25rem;
  }
  .problem {
    margin: 0;
    color: var(--bad);
  }
  .problem:not(:empty) {
    margin-top: 0.75rem;
    padding-left: 0.6rem;
    border-left: 3px solid;
  }
  .doubts p {
    margin: 0.5rem 0;
    padding-left: 0.6rem;
    border-left: 3px dashed var(--caution);
  }
  .doubts strong {
    color: var(--caution);
  }
  .corrections {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(8.5rem, 1fr));
    gap: 0.4rem 0.6rem;
  }
  ul {
    margin: 0.5rem 0 0;
    padding-left: 1.1rem;
    color: var(--muted);
    font-size: 0.8125rem;
  }
  .actions {
    position: sticky;
    bottom: 0;
    display: flex;
    align-items: center;
    gap: 0.5rem;
    margin-top: 0.75rem;
    padding: 0.75rem 0;
    border-top: 1px solid var(--rule);
    background: var(--paper);
  }
  [role='status'] {
    flex: 1;
    overflow: hidden;
    color: var(--muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
`;

const plot = css`
  figure {
    margin: 1.25rem 0 0;
  }
  figcaption {
    margin-top: 0.25rem;
    text-align: center;
  }
  .plot {
    display: grid;
    grid-template: 8rem auto / auto minmax(0, 1fr);
    gap: 0.25rem 0.5rem;
    padding-right: 1rem;
    color: var(--muted);
    font-size: 0.75rem;
    white-space: nowrap;
  }
  .values,
  .ticks {
    display: flex;
    justify-content: space-between;
  }
  .values {
    flex-direction: column;
    margin-block: -0.7em;
    text-align: right;
  }
  .ticks {
    grid-column: 2;
  }
  .ticks span {
    display: flex;
    justify-content: center;
    width: 0;
  }
  svg {
    overflow: visible;
  }
  .plot > svg {
    width: 100%;
    height: 100%;
  }
  path,
  polyline {
    fill: none;
    stroke: var(--rule);
    vector-effect: non-scaling-stroke;
  }
  polyline {
    stroke: var(--ink);
    stroke-width: 1.5;
    stroke-linejoin: round;
  }
  circle {
    fill: var(--paper);
    stroke: var(--accent);
    stroke-width: 2;
  }
`;

export const styles = [widgetStyles, controls, dialog, plot];
