import { css } from 'lit';

export const controls = css`
  ::placeholder {
    color: var(--muted);
    opacity: 1;
  }
  [aria-invalid='true'] {
    border-color: var(--bad);
    box-shadow: 0 0 0 1px var(--bad);
  }
  textarea {
    display: block;
    width: 100%;
    margin-top: 0.2rem;
    font-family: ui-monospace, monospace;
    resize: vertical;
  }
  button[aria-disabled='true'] {
    border-color: var(--rule);
    color: var(--muted);
    cursor: not-allowed;
  }
  .main {
    min-width: 4.5rem;
    border-color: var(--accent);
    background: var(--accent);
    color: var(--paper);
  }
  .link {
    min-height: 1.5rem;
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    text-decoration: underline;
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(6rem, 1fr));
    gap: 0.5rem;
    align-items: end;
    max-width: 42rem;
  }
  .fields input,
  .fields select {
    display: block;
    width: 100%;
    height: 2rem;
    margin-top: 0.15rem;
  }
  summary {
    padding: 0.25rem 0;
    cursor: pointer;
  }
  .tick {
    display: inline-flex;
    gap: 0.4rem;
    align-items: center;
  }
  .tick input {
    margin: 0;
    accent-color: var(--accent);
  }
  .controls {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
    align-items: center;
    margin-top: 0.75rem;
  }
  progress {
    flex: 1;
    min-width: 0;
    max-width: 20rem;
    accent-color: var(--accent);
  }
`;
