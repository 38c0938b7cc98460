import { isInputError } from '../input-error.ts';
import { type Archive, type Attributes, localName, openArchive } from './archive.ts';
import type { Grid } from './grid.ts';
import type { Complaint } from './series.ts';
import { type Book, worksheetRows } from './worksheet.ts';

const DATE_FORMATS = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;
/** What a number format shows as it is: quoted words, colours and escaped letters. */
const LITERALS = /"[^"]*"|\[[^[\]]*\]|[\\_*]./g;
/** More than a spreadsheet makes of anything that describes a workbook. */
const MOST_ELEMENTS = 200_000;

/** The attributes of the elements of a small part that have these names, in order. */
function elementsOf(archive: Archive, path: string, names: string[]): [string, Attributes][] {
  const found: [string, Attributes][] = [];
  let count = 0;
  const elements = archive.parse(path, found, {
    open(name, attributes, decode) {
      if (!names.includes(name)) return;
      if (++count > MOST_ELEMENTS) throw new RangeError('A part is too long.');
      const plain = Object.entries(attributes()).map(([key, value = '']) => [
        localName(key),
        decode(value),
      ]);
      found.push([name, Object.fromEntries(plain)]);
    },
  });
  return [...elements];
}

/** The parts that one refers to, by their ids. */
function linksOf(archive: Archive, path: string) {
  const folder = path.replace(/[^/]*$/, '');
  const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
  return elementsOf(archive, list, ['Relationship']).map(([, { Id, Type = '', Target = '' }]) => ({
    id: Id,
    kind: Type.slice(Type.lastIndexOf('/') + 1),
    path: Target.startsWith('/') ? Target : folder + Target,
  }));
}

function readWords(archive: Archive, path: string): string[] {
  const found: string[] = [];
  let [word, inside, isPhonetic] = ['', '', false];
  const words = archive.parse(path, found, {
    open(name) {
      inside = name;
      if (name === 'si') [word, isPhonetic] = ['', false];
      if (name === 'rPh') isPhonetic = true;
    },
    text(text) {
      if (inside === 't' && !isPhonetic) word += text;
    },
    close(name) {
      inside = '';
      if (name === 'si') found.push(word.replaceAll('_x000D_', '').trim());
    },
  });
  return [...words];
}

function readDateStyles(archive: Archive, path: string): boolean[] {
  const elements = elementsOf(archive, path, ['numFmt', 'cellXfs', 'xf']);
  const start = elements.findIndex(([name]) => name === 'cellXfs');
  const codes = new Map(
    elements
      .slice(0, start)
      .filter(([name]) => name === 'numFmt')
      .map(([, { numFmtId, formatCode }]) => [numFmtId, formatCode]),
  );
  return elements
    .slice(start)
    .filter(([name]) => name === 'xf')
    .map(([, { numFmtId = '' }]) => {
      const code = codes.get(numFmtId)?.slice(0, 255).replaceAll(LITERALS, '');
      return code === undefined
        ? DATE_FORMATS.test(numFmtId)
        : /[dmyh]/i.test(code) && !/standard/i.test(code);
    });
}

function findSheets(archive: Archive, complain: Complaint): Map<string, Grid> {
  const main = linksOf(archive, '').find(({ kind }) => kind === 'officeDocument');
  const path = main?.path ?? 'xl/workbook.xml';
  const links = linksOf(archive, path);
  const pathOf = (wanted: string) => links.find(({ kind }) => kind === wanted)?.path ?? '';
  const elements = elementsOf(archive, path, ['sheet', 'calcPr']);
  const book: Book = {
    archive,
    words: readWords(archive, pathOf('sharedStrings')),
    dateStyles: readDateStyles(archive, pathOf('styles')),
    wantsCalculating: elements.some(([, { fullCalcOnLoad = '' }]) => /1|true/.test(fullCalcOnLoad)),
  };
  const worksheets = new Map(
    links.filter(({ kind }) => kind === 'worksheet').map((link) => [link.id, link.path]),
  );
  const [sheets, taken] = [new Map<string, Grid>(), new Set<string>()];
  for (const [, { name, id, state = 'visible' }] of elements) {
    const part = worksheets.get(id);
    if (!name || !part || taken.has(part)) continue;
    taken.add(part);
    const rows = worksheetRows(book, part, complain);
    sheets.set(name, {
      notes: [],
      isHidden: state !== 'visible',
      *rows() {
        try {
          yield* rows();
        } catch (error) {
          throw asDamage(error, complain);
        }
      },
    });
  }
  if (sheets.size === 0) throw new RangeError('It has no worksheet.');
  return sheets;
}

const asDamage = (error: unknown, complain: Complaint) =>
  isInputError(error)
    ? error
    : complain('it is damaged, or is not an .xlsx workbook. Save it again as .xlsx or .csv.');

/** The worksheets of an .xlsx file, by name. Each is unpacked only as far as it is read. */
export function readSheets(bytes: Uint8Array, complain: Complaint): Map<string, Grid> {
  try {
    return findSheets(openArchive(bytes, complain), complain);
  } catch (error) {
    throw asDamage(error, complain);
  }
}
