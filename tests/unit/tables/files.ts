import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { readTable, type TableOptions } from '../../../src/input/tables/read-table.ts';

export const fixture = (name: string): Uint8Array =>
  readFileSync(new URL(`../../fixtures/pressure/${name}`, import.meta.url));

export const input = (name: string): Uint8Array => fixture(`../inputs/${name}`);

export const cleanText = new TextDecoder().decode(fixture('clean.csv'));
export const cleanRows = cleanText
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split(',').map(Number));

/** `clean.csv` under another heading, with each row written another way. */
export const rewritten = (heading: string, row: (angle: number, bar: number) => string): string =>
  [heading, ...cleanRows.map(([angle, bar]) => row(angle, bar))].join('\n');

export const read = (data: Uint8Array | string, options: TableOptions = {}) =>
  readTable({ name: 'trace.csv', data }, { quantity: 'pressure', ...options });

export function sheetXml(rows: (string | number)[][]): string {
  const cell = (value: string | number, column: number, row: number) => {
    const address = `r="${String.fromCharCode(65 + column)}${row}"`;
    return typeof value === 'number'
      ? `<c ${address}><v>${value}</v></c>`
      : `<c ${address} t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const xml = rows.map(
    (cells, i) =>
      `<row r="${i + 1}">${cells.map((value, k) => cell(value, k, i + 1)).join('')}</row>`,
  );
  return xml.join('');
}

/** An .xlsx file, from the XML of each sheet's rows. */
export function workbook(sheets: Record<string, string>, styles = '<styleSheet/>'): Uint8Array {
  const schema = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const names = Object.keys(sheets);
  const list = names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="s${i}"/>`);
  const links = names.map(
    (_, i) => `<Relationship Id="s${i}" Type="${schema}/worksheet" Target="worksheets/${i}.xml"/>`,
  );
  links.push(`<Relationship Id="t" Type="${schema}/styles" Target="/xl/styles.xml"/>`);
  const parts = [
    ['xl/styles.xml', styles],
    [
      'xl/workbook.xml',
      `<workbook xmlns:r="${schema}"><sheets>${list.join('')}</sheets></workbook>`,
    ],
    ['xl/_rels/workbook.xml.rels', `<Relationships>${links.join('')}</Relationships>`],
    ...names.map((name, i) => [
      `xl/worksheets/${i}.xml`,
      `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xml)])), {
    level: 1,
    mtime: '2020-01-01',
  });
}
