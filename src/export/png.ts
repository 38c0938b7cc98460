const SIGNATURE_BYTES = 8;
/** A chunk's length, name and checksum. */
const WRAPPING_BYTES = 12;
const METRES_TO_AN_INCH = 0.0254;

function checksum(bytes: Uint8Array): number {
  let sum = ~0;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}

function resolutionChunk(dotsPerInch: number): Uint8Array {
  const chunk = new Uint8Array(WRAPPING_BYTES + 9);
  const view = new DataView(chunk.buffer);
  const dotsPerMetre = Math.round(dotsPerInch / METRES_TO_AN_INCH);
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode('pHYs'), 4);
  view.setUint32(8, dotsPerMetre);
  view.setUint32(12, dotsPerMetre);
  view.setUint8(16, 1); // The unit is the metre.
  view.setUint32(17, checksum(chunk.subarray(4, 17)));
  return chunk;
}

/** A PNG that states its resolution, and so prints true to scale. Any that it stated before is replaced. */
export function withResolution(png: Uint8Array, dotsPerInch: number): Uint8Array<ArrayBuffer> {
  const view = new DataView(png.buffer, png.byteOffset, png.length);
  const parts = [png.subarray(0, SIGNATURE_BYTES)];
  for (let start = SIGNATURE_BYTES; start < png.length;) {
    const end = start + WRAPPING_BYTES + view.getUint32(start);
    const name = String.fromCodePoint(...png.subarray(start + 4, start + 8));
    if (name !== 'pHYs') parts.push(png.subarray(start, end));
    if (name === 'IHDR') parts.push(resolutionChunk(dotsPerInch));
    start = end;
  }
  const joined = new Uint8Array(parts.reduce((total, { length }) => total + length, 0));
  let filled = 0;
  for (const part of parts) {
    joined.set(part, filled);
    filled += part.length;
  }
  return joined;
}
