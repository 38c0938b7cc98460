import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { constructions } from '../definition/registry.ts';
import { FORMAT_VERSION, parseJson, requireReadableVersion } from '../input/engine-file.ts';
import { grouped } from '../input/format.ts';
import { InputError } from '../input/input-error.ts';
import { type EngineInput, isRecord } from '../input/parameters.ts';
import { isMode, readWork, type WorkDocument } from '../practice/work.ts';
import { keptOnSheet, type Viewport } from '../scene/viewport.ts';
import { setUp } from '../setup/setup.ts';
import type { Work } from './work.ts';

/** Characters in a link's fragment. Mail and chat programs cut longer links. */
const LONGEST_LINK = 8000;
/** JSON longer than this never packs into a link. */
const LONGEST_JSON = 1_000_000;

const damaged = () => new InputError('The link is damaged or cut short. Ask for it again, whole.');

/** FNV-1a. A deflate stream has no check of its own, and a changed letter could read as another engine. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

export const rowCount = ({ engine }: Work) =>
  Object.values(engine).reduce<number>((count, value) => {
    const rows = isRecord(value) ? value.rows : value;
    return count + (Array.isArray(rows) ? rows.length : 0);
  }, 0);

/** None, for work that cannot be drawn: its link is still good, and goes by the step's number. */
function stepNames({ construction, engine }: Work): string[] {
  try {
    return setUp(construction, engine).plan.stages.map(({ name }) => name);
  } catch {
    return [];
  }
}

/** The work with its step named, as its macros are, so that the link outlives changes to the sheet. */
const named = (work: Work): Work & { stepName?: string } =>
  work.step && !work.mode ? { ...work, stepName: stepNames(work)[work.step - 1] } : work;

/** The fragment `version.data.checksum`, or nothing if the work is too big for a link. */
export function writeLink(work: Work): string | undefined {
  if (rowCount(work) > LONGEST_LINK) return undefined;
  const json = JSON.stringify({ ...named(work), work: work.work && { ...work.work, engine: {} } });
  const packed = json.length > LONGEST_JSON ? undefined : deflateSync(strToU8(json), { level: 9 });
  if (!packed || packed.length > LONGEST_LINK) return undefined;
  const data = btoa(strFromU8(packed, true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  const fragment = `v${FORMAT_VERSION}.${data}.${checksum(data)}`;
  return fragment.length <= LONGEST_LINK ? fragment : undefined;
}

function unpack(data: string): string {
  try {
    // Deflate swells by at most a thousand to one, so the limit on the link bounds this too.
    return strFromU8(
      inflateSync(strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true)),
    );
  } catch {
    throw damaged();
  }
}

const isViewport = (value: unknown): value is Viewport =>
  isRecord(value) && [value.zoom, value.x, value.y].every(Number.isFinite);

/** A sheet that the page lacks cannot replay its work yet. The figure checks it when it can. */
const workFor = (construction: string, work: EngineInput): WorkDocument =>
  constructions().some(({ name }) => name === construction)
    ? readWork(work)
    : (work as unknown as WorkDocument);

/** The work in a link's fragment, given without its `#`. */
export function readLink(fragment: string): Work {
  if (fragment.length > LONGEST_LINK) {
    throw new InputError(
      `The link is longer than the limit of ${grouped(LONGEST_LINK)} characters.`,
    );
  }
  const version = /^v(\d+)\./.exec(fragment)?.[1];
  if (version === undefined) throw damaged();
  requireReadableVersion(Number(version), 'The link');
  const [, data, check] = fragment.split('.');
  if (check !== checksum(data)) throw damaged();

  const json = parseJson(unpack(data), 'The link');
  if (!isRecord(json)) throw damaged();
  const { construction, engine, units, step, stepName, opened, viewport, mode, work } = json;
  if (typeof construction !== 'string' || !isRecord(engine)) throw damaged();
  const byName =
    typeof stepName === 'string' && stepNames({ construction, engine }).indexOf(stepName) + 1;
  return {
    construction,
    engine,
    units: typeof units === 'string' ? units : undefined,
    step: byName || (typeof step === 'number' ? step : undefined),
    opened: typeof opened === 'string' ? opened : undefined,
    viewport: isViewport(viewport) ? keptOnSheet(viewport) : undefined,
    ...(isMode(mode) && { mode }),
    ...(isRecord(work) && { work: workFor(construction, { ...work, construction, engine }) }),
  };
}
