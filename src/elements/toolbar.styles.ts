import { css } from 'lit';
import { SERIF } from './theme.ts';

export const toolbarStyles = css`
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
    font: 17px ${SERIF};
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
    display: grid;
    padding: 10px 14px;
    border-top: 1px solid var(--_rule);
    font: 18px/1.35 ${SERIF};
  }

  .caption > span,
  .caption::after {
    grid-area: 1 / 1;
  }
  .caption::after {
    content: attr(data-longest);
    visibility: hidden;
  }
  :host(:fullscreen) .toolbar {
    order: 1;
  }
  :host(:fullscreen) .caption {
    padding: 0.4em 1em;
    font-size: max(16px, min(1.9vw, 3.4vh));
  }
  .titled {
    position: absolute;
    display: flex;
    align-items: center;
    gap: 3px;
    font-weight: bold;
    translate: 0 -50%;
  }
  /* Only the browser knows how wide a title is, so an unseen copy keeps its place. */
  .titled::before {
    content: attr(data-title);
    min-width: 0;
    white-space: pre;
    visibility: hidden;
  }
  .enlarger {
    min-width: 24px;
    min-height: 24px;
    padding: 0;
    border-color: transparent;
    color: var(--_muted);
    pointer-events: auto;
  }
  .enlarger .icon {
    width: 13px;
    height: 13px;
  }

  @container (max-width: 560px) {
    .count {
      min-width: 0;
      flex: auto;
    }
    .count .word {
      display: none;
    }
    .caption {
      font-size: 16px;
    }
    .toolbar {
      padding-inline: 8px;
    }
    .tools[aria-label='Step through'] {
      order: 1;
      flex: 1 0 100%;
      justify-content: center;
    }
    .tools button {
      min-width: 36px;
      min-height: 38px;
      padding: 0 5px;
      gap: 4px;
    }
    .tools {
      gap: 3px;
    }
    .tools .primary {
      min-width: 5.3em;
    }
    .angle {
      width: 5.6em;
      font-size: 16px;
    }
    .toolbar {
      column-gap: 6px;
    }
  }
  @media print {
    .toolbar,
    .enlarger {
      display: none;
    }
  }
`;
