// Any text as TeX that needs no package and no font but Computer Modern.

const pairs = (characters: string, commands: string, write: (command: string) => string) =>
  commands.split(' ').map((command, n) => [characters[n], write(command)] as const);

const math = (command: string) => `\\ensuremath{${command}}`;
const symbol = (name: string) => math(`\\${name}`);

/** A letter with a mark set over its middle, and then moved right in ems and up in exes. */
const overlaid = (letter: string, mark: string, right: number, up: number) =>
  `{\\ooalign{${letter}\\cr\\hidewidth\\kern${2 * right}em\\raisebox{${up}ex}{${mark}}\\hidewidth}}`;

const barred = (letter: string, right: number, up: number) =>
  overlaid(letter, '\\rule{.3em}{.1ex}', right, up);

const ACCENTS_ABOVE = new Map(
  pairs(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c',
    '` \' ^ ~ = u . " r H v',
    (name) => `\\${name}`,
  ),
);
const HOOK_ABOVE = '\u0309';

/** Marks below a letter or beside it. Computer Modern lacks the last three, so they are built. */
const OTHER_MARKS: Record<string, (letter: string, isTall: boolean) => string> = {
  '\u0323': (letter) => `\\d{${letter}}`,
  '\u0327': (letter) => `\\c{${letter}}`,
  '\u0331': (letter) => `\\b{${letter}}`,
  '\u0326': (letter) => overlaid(letter, '\\scalebox{.8}{,}', 0, -0.4),
  '\u0328': (letter) => overlaid(letter, '\\reflectbox{\\char24}', /i/i.test(letter) ? 0 : 0.12, 0),
  '\u031b': (letter, isTall) => overlaid(letter, ',', isTall ? 0.36 : 0.26, isTall ? 1.6 : 1.05),
};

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
  ...pairs('₀₁₂₃₄₅₆₇₈₉ᵢ', '0 1 2 3 4 5 6 7 8 9 i', (down) => math(`_{${down}}`)),
  ...pairs('⁰¹²³⁴⁵⁶⁷⁸⁹⁻°º', '0 1 2 3 4 5 6 7 8 9 - \\circ \\circ', (up) => math(`^{${up}}`)),
  ...pairs('−<>′″', "- < > ' ''", math),
  ...pairs(
    'ßæÆœŒøØłŁıȷ¡¿…',
    'ss ae AE oe OE o O l L i j textexclamdown textquestiondown ldots',
    (name) => `{\\${name}}`,
  ),
  ...pairs('§¶«»', 'mathsection mathparagraph ll gg', (name) => math(`{\\${name}}`)),
  ['đ', barred('d', 0.13, 1.25)],
  ['ħ', barred('h', -0.1, 1.25)],
  ['Đ', barred('D', -0.2, 0.75)],
  ['Ð', barred('D', -0.2, 0.75)],
  ['€', overlaid('C', '\\scalebox{.7}{=}', -0.15, 0.4)],
  // LaTeX's own pound sign is in a font that a small installation lacks.
  ['£', '{\\usefont{OT1}{cmr}{m}{ui}\\char36}'],
  ...pairs('#%&', '# % &', (character) => `\\${character}`),
  ...pairs('$_^"', '36 95 94 34', (code) => `{\\upshape\\ttfamily\\char${code}}`),
  // The empty groups keep neighbours from joining as ligatures.
  ...pairs("-`'‘’“”–—", "- ` ' ` ' `` '' -- ---", (marks) => `{}${marks}{}`),
  ...pairs('½¼¾⁄', '1/2 1/4 3/4 /', String),
  ...pairs('\u00a0\u202f\u2009', '~ \\, \\,', String),
]);

/** A Latin letter with its marks, or nothing if one of them cannot be made. */
function accented(letter: string, marks: string[]): string | undefined {
  const above = marks.filter((mark) => ACCENTS_ABOVE.has(mark) || mark === HOOK_ABOVE);
  const others = marks.filter((mark) => !above.includes(mark));
  if (others.some((mark) => !(mark in OTHER_MARKS))) return undefined;
  const isTall = /[A-Zbdfhklt]/.test(letter);
  let tex = above.length > 0 && /[ij]/.test(letter) ? `\\${letter}` : letter;
  above.forEach((mark, n) => {
    // TeX's own accents do not stack.
    const [accent, up] = [ACCENTS_ABOVE.get(mark), 0.55 * (n + Number(isTall))];
    if (!accent) tex = overlaid(tex, '\\scalebox{.9}{,}', 0, 1.55 + up);
    else tex = n === 0 ? `${accent}{${tex}}` : overlaid(tex, `${accent}{}`, 0, up);
  });
  return others.reduce((marked, mark) => OTHER_MARKS[mark](marked, isTall), tex);
}

function characterAsTex(character: string): string {
  const known = CHARACTERS.get(character);
  if (known !== undefined) return known;
  if (/^[ -~]$/.test(character)) return character;
  if (/^\s$/.test(character)) return ' ';
  const [letter, ...marks] = Array.from(character.normalize('NFD'));
  return (/[a-z]/i.test(letter) && accented(letter, marks)) || '?';
}

/** Commands in the text are printed, not run. A character with no glyph becomes a question mark. */
export const texText = (text: string): string =>
  text.normalize('NFC').replaceAll(/.\p{M}*/gsu, characterAsTex);
