import { html, nothing, type TemplateResult } from 'lit';
import type { EngineInput } from '../../input/parameters.ts';
import { isSameProblem, seededEngine } from '../../practice/seeds.ts';
import type { BenchState } from '../bench-state.ts';
import type { Work } from '../work.ts';

const MODES: [Work['mode'], string, string][] = [
  [undefined, 'Watch', 'See the sheet drawn for you'],
  ['practice', 'Draw it yourself', 'Take the instruments. The solver checks each point'],
  ['free', 'Free drawing', 'Draw, measure and trace, with no goal'],
];

/** Each seed is laid on the teacher's own problem, not on the last student's. */
let last: { from: EngineInput; made: EngineInput } | undefined;

/** For a teacher, before anything is drawn. */
export function seedForm(state: BenchState): unknown {
  if (state.figure.mode !== 'practice' || state.figure.hasWork) return nothing;
  const vary = (event: SubmitEvent) => {
    event.preventDefault();
    const seed = (new FormData(event.target as HTMLFormElement).get('seed') as string).trim();
    void state.attempt(() => {
      const { construction, engine, units, mode } = state.work;
      const from = last && isSameProblem(engine, last.made) ? last.from : engine;
      last = { from, made: seededEngine(construction, from, seed) };
      state.change({ construction, engine: last.made, units, mode });
      state.say({
        text: `These are the givens for ${seed}. Copy the link, or export a worksheet.`,
      });
    });
  };
  return html`<form class="seed" @submit=${vary}>
    <input
      type="text"
      name="seed"
      required
      aria-label="Student’s name or number"
      placeholder="Student’s name"
    />
    <button title="The same name always gives the same givens">Vary the givens</button>
  </form>`;
}

/** The choice between watching a sheet and drawing it. */
export function modes(state: BenchState): TemplateResult {
  const { figure } = state;
  const choose = (mode: Work['mode']) => {
    Object.assign(figure, { mode, step: undefined });
    state.say(undefined);
    // On a narrow screen these buttons are under the figure.
    figure.scrollIntoView({ block: 'start' });
  };
  return html`<section class="modes" aria-label="Who draws">
    ${MODES.map(
      ([mode, name, title]) =>
        html`<button
          aria-pressed=${figure.mode === mode}
          title=${title}
          @click=${() => choose(mode)}
        >
          ${name}
        </button>`,
    )}
  </section>`;
}
