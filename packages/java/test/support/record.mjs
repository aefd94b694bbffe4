// Usage: node record.mjs FIXTURE URL
// Renews a fixture's answers.json. Serve the Java project at URL, which ends in /app, from Tomcat 9 in UTC and en-US,
// with JSTL, Spring 4.3, Gson, Jackson and Lombok. One with a database needs an empty one that its scripts have filled.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { converse } from './conversation.cjs';

const [fixture, url] = process.argv.slice(2);
const answers = await converse(url, JSON.parse(readFileSync(join(fixture, 'requests.json'), 'utf8')));
writeFileSync(join(fixture, 'answers.json'), `${JSON.stringify(answers, null, 1)}\n`);
