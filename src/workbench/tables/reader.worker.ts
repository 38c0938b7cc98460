import { readTable } from '../../input/tables/read-table.ts';
import { emptySurvey } from '../../input/tables/reading.ts';
import { type Errand, messageOf, type Outcome, packed } from './outcome.ts';
import { outlineOf } from './outline.ts';

async function run({ source, options }: Errand): Promise<Outcome> {
  const survey = emptySurvey();
  try {
    const { table, notes } = await readTable(source, options, survey);
    return { survey, reading: { table: packed(table), notes, outline: outlineOf(table, options) } };
  } catch (error) {
    return { survey, problem: messageOf(error) };
  }
}

addEventListener('message', async ({ data }: MessageEvent<Errand>) => postMessage(await run(data)));
