import type { Complaint } from './series.ts';

/** Windows-1252 from 0x80 to 0x9F, which some releases of Node decode as control characters. */
const WINDOWS_EXTRAS = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ';

function wideEncoding(bytes: Uint8Array): 'UTF-16LE' | 'UTF-16BE' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  // With no mark, digits and separators show it: every other byte is zero.
  const top = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (const [i, byte] of top.entries()) if (byte === 0) zeros[i % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= top.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'UTF-16LE' : 'UTF-16BE';
}

function decodeBytes(bytes: Uint8Array): { text: string; encoding: string } {
  const encoding = wideEncoding(bytes);
  if (encoding) return { text: new TextDecoder(encoding).decode(bytes), encoding };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'UTF-8' };
  } catch {
    const text = new TextDecoder('windows-1252').decode(bytes);
    // No western word has four accented letters together, and every Russian one seems to.
    if (!/[À-ÿ]{4}/.test(text.slice(0, 4096))) return { text, encoding: 'Windows-1252' };
    return { text: new TextDecoder('windows-1251').decode(bytes), encoding: 'Windows-1251' };
  }
}

export const repairWindowsText = (line: string): string =>
  line.replaceAll(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]);

/** A file's text, in whichever of the usual encodings it was saved. */
export function decode(bytes: Uint8Array, complain: Complaint): { text: string; encoding: string } {
  const decoded = decodeBytes(bytes);
  const top = decoded.text.slice(0, 4096);
  const runsOfZeros = top.split('\0').filter(Boolean).length - 1;
  if (runsOfZeros > top.length / 200) {
    throw complain('it is neither text nor an .xlsx workbook. Save the table as .csv or .xlsx.');
  }
  return decoded;
}
