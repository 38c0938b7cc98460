import { html, nothing, svg, type TemplateResult } from 'lit';
import type { Construction } from '../../definition/construction.ts';
import { Composer } from '../../scene/composer.ts';
import { fitFrames } from '../../scene/frames.ts';
import { layOut } from '../../scene/layout.ts';
import { type Ink, Layer, type Path } from '../../scene/scene.ts';
import { inkName } from '../../scene/style.ts';
import { setUp } from '../../setup/setup.ts';
import { Sheet } from '../../sheet/sheet.ts';
import { openingEngine } from '../examples.ts';

/** The sheet is laid out at this size, and then shrunk to its card. */
const [WIDTH, HEIGHT] = [900, 540];
const MARGIN = 14;
/** Lines shrink less than the drawing does, or they would vanish. */
const THINNING = 0.6;

const colour = (ink: Ink | undefined) =>
  ink === undefined ? 'none' : `var(--crankpin-${inkName(ink)})`;

function pathOf({ pen: { stroke, width = 1, dash, fill, opacity }, points }: Path): TemplateResult {
  return svg`<path
    d="M${points.map((value) => value.toFixed(1)).join(' ')}"
    fill=${colour(fill)}
    stroke=${colour(stroke)}
    stroke-width=${width * THINNING}
    stroke-dasharray=${dash?.map((length) => length * THINNING).join(' ') ?? nothing}
    opacity=${opacity ?? nothing}
  ></path>`;
}

function boxRound(paths: Path[]): string {
  const [[left, width], [top, height]] = [0, 1].map((axis) => {
    const values = paths.flatMap(({ points }) => points.filter((_, n) => n % 2 === axis));
    const least = values.reduce((one, other) => Math.min(one, other), WIDTH) - MARGIN;
    return [least, values.reduce((one, other) => Math.max(one, other), least) + MARGIN - least];
  });
  return `${left} ${top} ${width} ${height}`;
}

/** A construction as it opens, performed and drawn small, without its lettering. */
export function pictureOf(construction: Construction): TemplateResult {
  const sheet = new Sheet(setUp(construction, openingEngine(construction)));
  const options = { width: WIDTH, height: HEIGHT, figures: construction.opening?.picture };
  const layout = layOut(sheet.setup, fitFrames(sheet, [sheet.angle]), options);
  const { backdrop, drawing } = new Composer(sheet, layout).compose();
  const ruledAndTraced = backdrop.paths.filter(({ pen }) =>
    [Layer.Grid, Layer.Curve].includes(pen.layer),
  );
  const paths = [...ruledAndTraced, ...drawing.paths].sort((a, b) => a.pen.layer - b.pen.layer);
  return html`<svg viewBox=${boxRound(paths)} aria-hidden="true">${paths.map(pathOf)}</svg>`;
}
