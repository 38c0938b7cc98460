import { Canvas, type Surface } from './canvas.ts';
import { gatherLabels } from './gathered-labels.ts';
import type { Layout } from './layout.ts';
import type { Label, Lettering } from './lettering.ts';
import { Layer, type Pen, type Picture, type Target } from './scene.ts';

const LEADER: Pen = { layer: Layer.Dot, stroke: 'ink', width: 0.8, dash: [1.5, 2] };

const rank = ({ step, isFaint }: Label) => Number(step === undefined) + (isFaint ? 2 : 0);
const byRank = (a: Label, b: Label) => rank(a) - rank(b);

/** A picture in the making, with a canvas for each figure. */
export class Page implements Surface {
  readonly layout: Layout;
  readonly lettering: Lettering;
  readonly picture: Picture = { paths: [], texts: [] };
  readonly labels: Label[] = [];
  readonly targets: Target[] = [];
  readonly canvases: ReadonlyMap<string, Canvas>;

  constructor(layout: Layout, lettering: Lettering) {
    this.layout = layout;
    this.lettering = lettering;
    this.canvases = new Map(layout.panels.map((panel) => [panel.figure, new Canvas(this, panel)]));
  }

  /** Sets the waiting labels, points' letters first and faint ones last. */
  setLabels(): void {
    for (const label of gatherLabels(this.labels.splice(0)).sort(byRank)) {
      const { text, leader } = this.lettering.place(label) ?? {};
      if (text) this.picture.texts.push(text);
      if (leader) this.picture.paths.push({ pen: LEADER, points: leader });
      if (text && label.step !== undefined)
        this.targets.push({ step: label.step, at: [text.x, text.y] });
    }
  }
}
