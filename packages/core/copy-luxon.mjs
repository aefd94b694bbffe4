// Takes Luxon's build for Node out of its package, of which the other 4 MiB are maps and builds for browsers.
import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const target = join(import.meta.dirname, 'vendor/luxon');

mkdirSync(target, { recursive: true });
copyFileSync(require.resolve('luxon'), join(target, 'luxon.js'));
copyFileSync(join(dirname(require.resolve('luxon/package.json')), 'LICENSE.md'), join(target, 'LICENSE.md'));
