import { css } from 'lit';
import { SERIF } from '../theme.ts';

export const practiceStyles = css`
  .task,
  .goals,
  .instruments,
  .instruments > div,
  .ways,
  .asking,
  .news {
    display: flex;
    gap: 5px;
    align-items: center;
  }
  .task {
    flex-wrap: wrap;
    gap: 4px 14px;
    padding: 6px 12px;
    border-bottom: 1px solid var(--_rule);
  }
  /* The board must not move under the pointer as the words change. */
  .task p {
    flex: 1 1 22em;
    align-content: center;
    height: 2.7em;
    overflow-y: auto;
    line-height: 1.3;
  }
  .task i {
    font: italic 1.2em/1 ${SERIF};
  }
  .goals {
    flex-wrap: wrap;
  }
  .goals button {
    min-width: 3.2em;
    min-height: 26px;
    gap: 3px;
    border-radius: 1em;
    color: var(--_muted);
  }
  .task [aria-current='true'] {
    border-color: currentColor;
    color: var(--_ink);
  }
  .task .found {
    border-color: currentColor;
    color: var(--_good);
  }
  .task + .paper {
    max-height: max(420px, 100vh - 290px);
  }
  .film {
    position: absolute;
    inset: 0;
    z-index: 1;
    width: var(--_width);
    height: var(--_height);
    margin: auto;
    pointer-events: none;
    fill: none;
    stroke: var(--_accent);
    stroke-width: 2;
  }
  .film > svg {
    display: block;
  }
  .given,
  .own {
    stroke: var(--_fine);
    stroke-width: 0.6;
  }
  .own {
    stroke: var(--_muted);
    stroke-width: 0.9;
  }
  .specks {
    stroke: var(--_muted);
    stroke-width: 5;
    stroke-linecap: round;
  }
  .spoken {
    stroke: var(--_glow);
    stroke-width: 6;
    opacity: 0.55;
  }
  .picked {
    stroke-width: 4;
    opacity: 0.4;
  }
  .coming {
    stroke-dasharray: 6 4;
  }
  .parting {
    stroke: var(--_bad);
  }
  .film text {
    fill: var(--_bad);
    stroke: none;
  }
  .tray {
    position: sticky;
    bottom: 0;
    z-index: 2;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 5px 16px;
    padding: 0 12px 6px;
    border-top: 1px solid var(--_rule);
    background: var(--_paper);
  }
  .tray > * {
    grid-column: 1 / -1;
  }
  .news {
    height: 3em;
    margin-inline: -12px;
    padding-inline: 9px;
    border-left: 3px solid transparent;
    line-height: 1.3;
    background: color-mix(in srgb, var(--_tone, var(--_muted)) 8%, var(--_paper));
    border-color: var(--_tone, transparent);
  }
  .news span {
    max-height: 100%;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
  .news.good {
    --_tone: var(--_good);
  }
  .news.bad {
    --_tone: var(--_bad);
  }
  .news.tip {
    --_tone: var(--_glow);
  }
  .instruments {
    justify-content: space-between;
  }
  .tray button,
  .ways label {
    flex: none;
    white-space: nowrap;
  }
  .tray [aria-pressed='true'] {
    border-color: var(--_accent);
    box-shadow: inset 0 -3px var(--_accent);
    background: color-mix(in srgb, var(--_accent) 12%, var(--_paper));
  }
  .ways,
  .asking {
    min-height: 32px;
  }
  .ways {
    overflow-x: auto;
    scrollbar-width: thin;
  }
  .ways button {
    border-radius: 16px;
    padding-inline: 11px;
  }
  .asking p {
    margin-right: 6px;
  }
  .asking button {
    min-width: 4.5em;
  }
  .tray select,
  .tray input {
    box-sizing: border-box;
    min-width: 0;
    height: 32px;
    border: 1px solid var(--_muted);
    border-radius: 4px;
    background: var(--_paper);
    color: inherit;
    font: inherit;
  }
  .asking select {
    flex: 0 1 20em;
  }
  .asking input {
    width: 9em;
  }
  @container (max-width: 760px) {
    .task + .paper {
      max-height: none;
    }
    .task p {
      height: 4em;
    }
    .tray {
      padding-inline: 6px;
      font-size: 13px;
    }
    .news {
      height: auto;
      min-height: 4.2em;
      padding-block: 3px;
      margin-inline: -6px;
    }
    .news span {
      max-height: 8em;
    }
    .instruments,
    .instruments > div {
      gap: 2px;
    }
    .instruments [role='group'] {
      flex: auto;
    }
    .instruments [role='group'] button {
      flex: auto;
      flex-direction: column;
      gap: 0;
      padding: 4px 2px;
      font-size: 11px;
    }
    .instruments {
      display: contents;
    }
    .instruments [role='group'] {
      grid-column: 1 / -1;
    }
    .instruments .tools {
      grid-area: 3 / 2;
    }
    .tray .ways {
      grid-area: 3 / 1;
    }
    .asking {
      flex-wrap: wrap;
      align-content: start;
      min-height: 56px;
    }
    .asking p {
      width: 100%;
    }
    .asking select {
      flex: 1 1 8em;
    }
  }
  @media print {
    .tray,
    .task {
      display: none;
    }
  }
`;
