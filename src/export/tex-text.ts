// Any text as TeX that needs no package and no font but Computer Modern.

const pairs = (characters: string, commands: string, write: (command: string) => string) =>
  commands.split(' ').map((command, n) => [characters[n], write(command)] as const);

const math = (command: string) => `\\ensuremath{${command}}`;
const symbol = (name: string) => math(`\\${name}`);

const ACCENTS = new Map(
  pairs(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327',
    '` \' ^ ~ = u . " r H v c',
    (command) => `\\${command}`,
  ),
);

const CHARACTERS = new Map([
  ...pairs(
    'αβγδεζηθικλμµνξπρστυφϕχψωΓΔΘΛΞΠΣΦΨΩ',
    'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu mu nu xi pi rho sigma tau upsilon varphi phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega',
    symbol,
  ),
  ...pairs(
    '·⋅×÷±∓√∞≈≠≤≥→←∠⊥∥•†‡∂∫∑△\\{}|~',
    'cdot cdot times div pm mp surd infty approx neq leq geq rightarrow leftarrow angle perp parallel bullet dagger ddagger partial int Sigma triangle backslash lbrace rbrace vert sim',
    (name) => math(`{\\${name}}`),
  ),
  ...pairs('₀₁₂₃₄₅₆₇₈₉', '0 1 2 3 4 5 6 7 8 9', (digit) => math(`_{${digit}}`)),
  ...pairs('⁰¹²³⁴⁵⁶⁷⁸⁹⁻°º', '0 1 2 3 4 5 6 7 8 9 - \\circ \\circ', (up) => math(`^{${up}}`)),
  ...pairs('−<>′″', "- < > ' ''", math),
  ...pairs('ßæÆœŒøØłŁ…', 'ss ae AE oe OE o O l L ldots', (name) => `{\\${name}}`),
  ...pairs('#%&', '# % &', (character) => `\\${character}`),
  ...pairs('$_^"', '36 95 94 34', (code) => `{\\upshape\\ttfamily\\char${code}}`),
  // The empty groups keep neighbours from joining as ligatures.
  ...pairs("-`'‘’“”–—", "- ` ' ` ' `` '' -- ---", (marks) => `{}${marks}{}`),
  ...pairs('½¼¾⁄', '1/2 1/4 3/4 /', String),
  ...pairs('\u00a0\u202f\u2009', '~ \\, \\,', String),
]);

function characterAsTex(character: string): string {
  const known = CHARACTERS.get(character);
  if (known !== undefined) return known;
  if (/[ -~]/.test(character)) return character;
  if (/\s/.test(character)) return ' ';
  const [letter, mark] = character.normalize('NFD');
  if (!/[a-z]/i.test(letter)) return '?';
  const accent = ACCENTS.get(mark);
  return accent ? `${accent}{${letter === 'i' ? '\\i' : letter}}` : letter;
}

/** Commands in the text are printed, not run. A character with no glyph becomes a question mark. */
export const texText = (text: string): string =>
  Array.from(text.normalize('NFC'), characterAsTex).join('');
