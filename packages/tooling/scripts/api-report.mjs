// Usage: node api-report.mjs [--check]
// Writes api/*.api.md, the public API of each entry point, from the built declarations. --check only compares.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const ROOT = join(import.meta.dirname, '../../..');
const { check = false } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const entryPoints = Object.entries(manifest.exports).filter(
  ([path, { types }]) => types && !path.includes('/internal'),
);

function report(name, types, scratch) {
  const entry = join(ROOT, types);
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [entry],
          compilerOptions: { target: 'ES2022', module: 'Node16', types: ['node'], skipLibCheck: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: join(ROOT, 'api'),
        reportTempFolder: scratch,
        // An exported class also releases the members of a base class that is not exported.
        includeForgottenExports: true,
      },
    },
    packageJsonFullPath: join(ROOT, 'package.json'),
  });
  const messageCallback = (message) => void (message.handled = message.logLevel !== 'error');
  const { errorCount, apiReportChanged } = Extractor.invoke(config, { localBuild: !check, messageCallback });
  if (errorCount > 0) throw new Error(`Cannot read the declarations of ${name}.`);
  return apiReportChanged;
}

const scratch = mkdtempSync(join(tmpdir(), 'servletry-api-'));
try {
  mkdirSync(join(ROOT, 'api'), { recursive: true });
  for (const [path, { types }] of entryPoints) {
    const name = path === '.' ? 'core' : path.slice(2).replace('/', '-');
    if (!report(name, types, scratch) || !check) continue;
    console.error(`api/${name}.api.md is out of date. Run "npm run api", and check that the change breaks no program.`);
    process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}
