// Usage: node record.mjs URL. Renews the answers in answers.json from the Spring MVC that serves java/src at URL,
// with a JAXB runtime and the files of resources on its class path, in UTC and en-US.
import { readFileSync, writeFileSync } from 'node:fs';

const file = new URL('answers.json', import.meta.url);
const lines = [];
for (const { path, headers, body } of JSON.parse(readFileSync(file, 'utf8'))) {
  const response = await fetch(process.argv[2] + path, { method: body === undefined ? 'GET' : 'POST', headers, body });
  const text = response.ok ? await response.text() : undefined;
  lines.push(JSON.stringify({ path, headers, body, status: response.status, text }));
}
writeFileSync(file, `[\n${lines.join(',\n')}\n]\n`);
