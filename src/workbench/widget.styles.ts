import { css } from 'lit';

/** What the workbench's own elements share: the page's inks, and plain controls. */
export const widgetStyles = css`
  :host {
    --paper: var(--crankpin-paper, #fbfaf6);
    --ink: var(--crankpin-ink, #1f2328);
    --muted: var(--crankpin-muted, #5c636b);
    --rule: var(--crankpin-rule, #cfccc2);
    --accent: var(--crankpin-accent, #1d5a96);
    --bad: var(--crankpin-bad, #b3261e);
    --good: var(--crankpin-good, #256b2a);
    font:
      0.875rem/1.4 system-ui,
      sans-serif;
  }
  :host([hidden]) {
    display: none;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  button,
  input,
  select,
  textarea {
    min-height: 2rem;
    padding: 0.25rem 0.6rem;
    border: 1px solid var(--rule);
    border-radius: 3px;
    background: var(--paper);
    color: var(--ink);
    font: inherit;
  }
  button {
    cursor: pointer;
    white-space: nowrap;
  }
  button:hover {
    border-color: var(--ink);
  }
`;
