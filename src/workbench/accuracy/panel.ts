import { LitElement, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { Control } from '../../pencil/slices.ts';
import type { Setup } from '../../setup/setup.ts';
import { Job, REST } from './job.ts';
import { styles } from './panel.styles.ts';

/** Where the figure should go: a crank angle in degrees, a captioned step from 1, or both. */
export interface Destination {
  angle?: number;
  step?: number;
}

export type Task<T> = (setup: Setup, control: Control) => Promise<T>;

/** A tab that works something out about the sheet, and does so again when the sheet changes. */
export abstract class Panel<T> extends LitElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = {
    setup: { attribute: false },
    angle: { type: Number },
    active: { type: Boolean },
  };

  declare setup: Setup | undefined;
  /** The crank angle now shown, in degrees. */
  declare angle: number;
  /** Whether it is in view. It does no work while it is not. */
  declare active: boolean;
  protected readonly job = new Job<T>(this);
  /** What was last asked for. */
  protected task: Task<T> | undefined;

  constructor() {
    super();
    this.angle = 0;
    this.active = false;
  }

  protected run(task: Task<T> | undefined = this.task, delay = 0): void {
    const { setup } = this;
    this.task = task;
    if (task && setup) this.job.start((control) => task(setup, control), delay);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { job } = this;
    if (changed.has('setup')) job.reset();
    if (!this.active || !this.isConnected) job.suspend();
    else if (job.state === 'idle') this.run(this.task, changed.get('setup') ? REST : 0);
  }

  protected fire(name: string, detail: unknown): void {
    const event = new CustomEvent(name, { detail, bubbles: true, composed: true });
    // The constructor turns an undefined detail into null.
    if (detail === undefined) Object.defineProperty(event, 'detail', { value: undefined });
    this.dispatchEvent(event);
  }

  protected readonly goTo = (destination: Destination): void => this.fire('go-to', destination);
}
