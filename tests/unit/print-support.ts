import type { PrintedPage } from '../../src/export/page.ts';
import { textRect } from '../../src/scene/lettering.ts';

export const AWKWARD =
  '</text><script>a()</script> & \\input{x} $5 #1 100% a_b^c~ "Müller" įệởđı£§ 曲\u0007';

/** The places on a page, in millimetres, that lie outside its border, and any words that are cut short. */
export function strays({ picture, width, height, pixel }: PrintedPage) {
  const places = [
    ...picture.paths.flatMap(({ points }) => points),
    ...picture.texts.map(textRect).flatMap(({ left, top, bottom }) => [left, top, left, bottom]),
  ].map((value) => value * pixel);
  return [
    ...places.filter((at, n) => !(at > 9.99 && at < (n % 2 === 0 ? width : height) - 9.99)),
    ...picture.texts.map(({ text }) => text).filter((text) => text.endsWith('…')),
  ];
}
