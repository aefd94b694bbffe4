import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { start } from '../support';
import { Recorded } from './application';

interface Recording {
  path: string;
  headers: Record<string, string>;
  body?: string;
  status: number;
  text?: string;
}

const recordings: Recording[] = JSON.parse(readFileSync(join(__dirname, 'answers.json'), 'utf8'));

test.each(recordings)('$path $body is answered as Spring answers it', async ({ path, headers, body, ...expected }) => {
  const { request } = await start([Recorded], { resources: join(__dirname, 'resources') });
  const { status, text } = await request(path, { method: body === undefined ? 'GET' : 'POST', headers, body });
  expect({ status, text: status === 200 ? text : undefined }).toEqual(expected);
});
