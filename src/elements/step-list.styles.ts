import { css } from 'lit';
import { SANS, SERIF } from './theme.ts';

export const stepListStyles = css`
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
    font: 16px/1.3 ${SERIF};
  }
  .number {
    flex: none;
    width: 20px;
    height: 20px;
    border: 1px solid var(--_muted);
    border-radius: 50%;
    font: 11px/20px ${SANS};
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
`;
