import { readFileSync } from 'node:fs';
import { button, read, showTab } from './support.ts';

export const LAPTOP = { viewport: { width: 1366, height: 768 } };

export async function openWorkbench(visit, options = LAPTOP, address = '/') {
  const page = await visit(address, options);
  await page.getByRole('slider').first().waitFor();
  return page;
}

export const box = (page, name) => page.getByRole('textbox', { name, exact: true });
export const textFile = (name, text) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(text),
});
export const open = (page, ...files) => page.locator('#open').setInputFiles(files);

export const stateOf = (page) =>
  Promise.all(
    ['construction', 'engine', 'units', 'step', 'opened', 'viewport'].map((name) =>
      read(page, name),
    ),
  );

export async function choose(page, label, option) {
  await showTab(page, 'Givens');
  await page.getByRole('combobox', { name: label, exact: true }).selectOption(option);
}

export async function type(page, name, text) {
  await showTab(page, 'Givens');
  await box(page, name).fill(text);
  await box(page, name).press('Enter');
}

export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await file.path());
}

/** What the page shows, shadow roots included: its words, and those of them that do not fit their box. */
export function survey() {
  const [words, cut] = [[], []];
  const pen = document.createElement('canvas').getContext('2d');
  const parentOf = (node) => node.parentElement ?? node.getRootNode().host;
  function fitsRoundIt({ left, right }, element) {
    for (let box = element; box; box = parentOf(box)) {
      const { overflowX, display } = getComputedStyle(box);
      const isCell = box.matches('td, th, dd, button') && display !== 'inline';
      const edge = box.getBoundingClientRect();
      if ((isCell || overflowX !== 'visible') && (left < edge.left - 1 || right > edge.right + 1))
        return false;
    }
    return true;
  }
  function look(node) {
    if (node instanceof Text && node.data.trim()) {
      const range = new Range();
      range.selectNode(node);
      words.push(node.data.trim());
      if (!fitsRoundIt(range.getBoundingClientRect(), parentOf(node))) cut.push(node.data.trim());
    }
    if (!(node instanceof Element) || !node.checkVisibility()) return;
    const style = getComputedStyle(node);
    if (style.clipPath !== 'none' || node.matches('.board')) return;
    if (node.matches('input[type=text], select')) {
      const text = node.selectedOptions?.[0].text ?? (node.value || node.placeholder);
      const edges = 2 * Number.parseFloat(style.paddingLeft) + (node.options ? 16 : 0);
      pen.font = `${style.fontSize} ${style.fontFamily}`;
      words.push(text);
      const isWhole = pen.measureText(text).width <= node.clientWidth - edges + 1;
      if (!isWhole || !fitsRoundIt(node.getBoundingClientRect(), node)) cut.push(text);
    } else (node.shadowRoot ?? node).childNodes.forEach(look);
  }
  look(document.body);
  return { words: words.join(' '), cut };
}
