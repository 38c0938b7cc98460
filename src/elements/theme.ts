import { unsafeCSS } from 'lit';
import { FONTS, INKS } from '../scene/style.ts';

export const SANS = unsafeCSS(`var(--crankpin-font, ${FONTS.note.family})`);
export const SERIF = unsafeCSS(`var(--crankpin-letter-font, ${FONTS.letter.family})`);

const THEME = { ...INKS, rule: ['#d5d4cc', '#37404c'], accent: INKS.blue, good: INKS.green };

/**
 * CSS that gives each ink a custom property and a class. A page sets the public `--crankpin-`
 * properties; a figure keeps `--_` copies, which fall back to the usual inks.
 */
export function themeRules(selector: string, prefix: '_' | 'crankpin-'): string {
  const properties = Object.entries(THEME).map(([name, [light, dark]]) => {
    const usual = `light-dark(${light}, ${dark})`;
    return `--${prefix}${name}: ${prefix === '_' ? `var(--crankpin-${name}, ${usual})` : usual};`;
  });
  const classes = Object.keys(INKS).map(
    (name) => `.ink-${name} { color: var(--${prefix}${name}); }`,
  );
  return `${selector} { ${properties.join('')} } ${classes.join('')}`;
}

const tint = (share: number) => `color-mix(in srgb, CanvasText ${share}%, Canvas)`;

const FORCED: Partial<Record<keyof typeof THEME, string>> = {
  paper: 'Canvas',
  ink: 'CanvasText',
  muted: 'CanvasText',
  rule: 'CanvasText',
  fine: tint(65),
  metal: tint(22),
  grid: tint(18),
  glow: 'Highlight',
  accent: 'LinkText',
};

/** CSS for a reader who forces their own colours. The paper is then theirs, so no ink may be the page's. */
export function forcedColourRules(selector: string, prefix: '_' | 'crankpin-'): string {
  const properties = Object.entries(THEME).map(([name, [light, dark]]) => {
    const ink = FORCED[name as keyof typeof THEME] ?? `light-dark(${light}, ${dark})`;
    return `--${prefix}${name}: ${ink};`;
  });
  return `${selector} { color-scheme: light dark !important; ${properties.join('')} }`;
}
