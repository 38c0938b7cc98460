// Cuts a typed quantity into numbers and the words that follow them.

/** One number with its unit. `2 ft 6 in` has two. */
export interface Term {
  amount: number;
  unit: string;
  /** The number as it was typed. */
  numeral?: string;
  /** The mark in `1,200` or `1.200`, which is for decimals in one country and thousands in another. */
  unclearMark?: string;
}

const LONGEST_QUANTITY = 100;
const TEXTS_KEPT = 500;
const FRACTION = /^(?:(\d+)(?: |- ?))?(\d+)\/(\d+)/;
const IN_THOUSANDS = /^[1-9]\d{0,2}([ '’,.])\d{3}(?:\1\d{3})*(?!\d)(?:(?!\1)[.,]\d+)?/;
const DECIMAL = /^\d*(?:[.,]\d*)?/;
const EXPONENT = /^(?:e| ?[x×*·] ?10\^)([+-]?\d+)/i;
/** A digit begins the next term after a space, a dash, or a mark for feet or degrees. */
const NEXT_TERM = /(?<=[\p{L}.]) (?=\d)|(?<=['′’°]|ft)[ -]*(?=\d)/u;

/** The number at the start of `text`, which has no sign. */
function leadingNumber(text: string): Omit<Term, 'unit'> | undefined {
  const fraction = FRACTION.exec(text);
  if (fraction) {
    const [numeral, whole = '0', above, below] = fraction;
    if (whole !== '0' && Number(above) >= Number(below)) return undefined;
    return { numeral, amount: Number(whole) + Number(above) / Number(below) };
  }
  const [digits, thousands = ''] = IN_THOUSANDS.exec(text) ?? DECIMAL.exec(text) ?? [''];
  if (!/\d/.test(digits)) return undefined;
  const unclearMark = /^[1-9]\d{0,2}([.,])\d{3}$/.exec(digits)?.[1];
  const plain = (unclearMark ? digits : digits.replaceAll(thousands, '')).replace(',', '.');
  const [exponent = '', power = '0'] = EXPONENT.exec(text.slice(digits.length)) ?? [];
  const numeral = digits + exponent;
  return { numeral, amount: Number(`${plain}e${power}`), ...(!exponent && { unclearMark }) };
}

/** Text with the wide digits and letters of East Asian keyboards made ordinary. */
export const narrowed = (text: string): string =>
  text.replaceAll(/[！-～]/g, (wide) => wide.normalize('NFKC'));

function termsInText(typed: string): Term[] | undefined {
  const text = narrowed(typed)
    .replaceAll(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKD')}`)
    .replaceAll('⁄', '/')
    .replaceAll(/[−–]/g, '-')
    .replaceAll(/\s+/g, ' ')
    .trim();
  const sign = text.startsWith('-') ? -1 : 1;
  const terms: Term[] = [];
  for (let rest = text.replace(/^[+-] ?/, ''); rest !== '' || terms.length === 0;) {
    const number = leadingNumber(rest);
    const after = rest.slice(number?.numeral?.length).trimStart();
    if (!number || /^[.,]?\d(?!\/[a-z])/i.test(after)) return undefined;
    const gap = NEXT_TERM.exec(after);
    terms.push({ ...number, amount: sign * number.amount, unit: after.slice(0, gap?.index) });
    rest = gap ? after.slice(gap.index + gap[0].length) : '';
  }
  return terms;
}

/** A drag reads the whole engine again on every frame, and only one of its texts is new. */
const lately = new Map<string, readonly Term[] | undefined>();

function termsKept(typed: string): readonly Term[] | undefined {
  if (lately.size > TEXTS_KEPT) lately.clear();
  if (!lately.has(typed)) lately.set(typed, termsInText(typed));
  return lately.get(typed);
}

/** Undefined if it is not written as a quantity at all. */
export function termsOf(given: unknown): readonly Term[] | undefined {
  if (typeof given === 'number') return [{ amount: given, unit: '' }];
  if (typeof given === 'string') {
    return given.length <= LONGEST_QUANTITY ? termsKept(given) : undefined;
  }
  if (typeof given !== 'object' || given === null || !('value' in given)) return undefined;
  const unit = 'unit' in given ? given.unit : '';
  if (typeof unit !== 'string') return undefined;
  if (typeof given.value === 'string') return termsOf(`${given.value} ${unit}`);
  return typeof given.value === 'number' ? [{ amount: given.value, unit: unit.trim() }] : undefined;
}
