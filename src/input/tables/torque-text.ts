// Harmonics and loops as they are typed into a box, turned into the forms that an engine file has.

import { InputError, quoted } from '../input-error.ts';
import type { EngineInput } from '../parameters.ts';

const NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const ANGLE = String.raw`(${NUMBER})? ?\*? ?(?:θ|theta|t|x)(?: ?/ ?(\d+))? ?`;
/** `+ 9500 sin 2θ`, or a number alone. */
const TERM = new RegExp(String.raw`^ ?([+-]?) ?(${NUMBER})? ?\*? ?(?:(sin|cos) *${ANGLE})?`, 'i');
const IN_BRACKETS = new RegExp(String.raw`(?<=sin|cos) ?\( ?(${ANGLE})\)`, 'gi');

function harmonicsIn(text: string, field: string): EngineInput {
  let rest = text.replaceAll(IN_BRACKETS, '$1').replace(/^\(/, '');
  let mean = 0;
  const harmonics = [];
  for (let isFirst = true; isFirst || /^[+-]/.test(rest); isFirst = false) {
    const [whole, sign, size, wave, order = '1', parts = '1'] = TERM.exec(rest) as RegExpExecArray;
    if (!size && !wave) break;
    const amount = Number(sign + (size ?? '1'));
    if (wave)
      harmonics.push({ order: Number(order) / Number(parts), [wave.toLowerCase()]: amount });
    else mean += amount;
    rest = rest.slice(whole.length).trim();
  }
  const unit = rest.replace(/^\) ?/, '');
  if (/^[a-z][^+]*$/i.test(unit) && !/sin|cos/i.test(unit)) return { mean, harmonics, unit };
  const fix = 'Write it as "200 + 95 sin 2θ - 57 cos 2θ N*m", with the unit last. t will do for θ.';
  throw new InputError(`${quoted(text)} is not a sum of harmonics. ${fix}`, field);
}

function loopsIn(text: string): EngineInput {
  const loops = text.split(/[,;]/).map((area) => area.trim());
  const unit = new RegExp(String.raw`^[+-]?${NUMBER}\s*(\D*)$`, 'i').exec(loops.at(-1) ?? '')?.[1];
  return { loops, unit: unit || undefined };
}

/** What a text such as `200 + 95 sin 2θ N*m` or `loops 52, -124, 72 J` stands for, if it is of either kind. */
export function torqueInText(given: string, field: string): EngineInput | undefined {
  const text = given.replaceAll(/[−–]/g, '-').replaceAll(/\s+/g, ' ').trim();
  const [, areas] = /^loops:?(.*)$/i.exec(text) ?? [];
  if (areas !== undefined) return loopsIn(areas);
  return /sin|cos/i.test(text) ? harmonicsIn(text, field) : undefined;
}
