#!/usr/bin/env node
// Not compiled, because a package manager links only those commands that exist before the build.
const { existsSync } = require('node:fs');
const { join } = require('node:path');

if (existsSync(join(__dirname, '../dist/cli.js'))) {
  require('../dist/cli').main(process.argv.slice(2));
} else {
  console.error('servletry: This checkout is not built yet. Run "npm run setup" in it first.');
  process.exitCode = 1;
}
