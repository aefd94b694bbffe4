import { mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { isKnownCharset } from 'servletry/internal/http';
import type { Finding, Ported } from 'servletry/java/internal/port';
import { parseArguments } from '../arguments';
import { CommandError, UsageError } from '../errors';
import { nextSteps } from '../new/next-steps';
import { packServletry } from '../new/pack';
import { checkTarget } from '../new/target';
import { writeFiles } from '../new/write-files';
import { pageFindings } from './pages';
import { showProgress } from './progress';
import { scaffold } from './scaffold';

/** `servletry port` */
export async function portCommand(args: string[]): Promise<void> {
  const { folders, values } = parseArguments(
    args,
    { 'context-path': { type: 'string' }, encoding: { type: 'string' } },
    2,
  );
  if (folders.length < 2)
    throw new UsageError('Name the Java project and a new folder, as in "servletry port ../shop shop-node".');
  const { encoding, 'context-path': contextPath = '' } = values;
  if (!/^(\/[\w.~-]+)*\/?$/.test(contextPath))
    throw new UsageError(`--context-path must be like /shop, not ${JSON.stringify(contextPath)}.`);
  if (encoding !== undefined && !isKnownCharset(encoding))
    throw new UsageError(`There is no encoding ${JSON.stringify(encoding)}.`);
  const [source, target] = [resolve(folders[0]!), checkTarget(folders[1]!)];
  checkSource(source, target.folder);

  const porter = require('servletry/java/internal/port') as typeof import('servletry/java/internal/port');
  const ported = await porter
    .portProject({ folder: source, contextPath: contextPath.replace(/\/$/, ''), encoding, progress: showProgress })
    .catch((error: NodeJS.ErrnoException) => {
      throw error instanceof porter.PortError
        ? new CommandError(error.message)
        : error.syscall
          ? new CommandError(`Cannot read the project: ${error.message}`)
          : error;
    });
  const tarball = packServletry();
  const files = new Map([
    ...scaffold(ported, { name: target.name, tarball: tarball.fileName }, porter.PRETTIER_OPTIONS),
    ...ported.files,
  ]);
  files.set(join('vendor', tarball.fileName), tarball.bytes);
  writeFiles(target.folder, files);
  mkdirSync(join(target.folder, 'web'), { recursive: true });
  const findings = [...ported.findings, ...(await pageFindings(join(target.folder, 'web'), ported))];
  writeFileSync(join(target.folder, 'PORTING.md'), porter.writeReport(findings, ported.summary));
  printSummary(ported, findings, target.folder);
}

function checkSource(source: string, target: string): void {
  if (!statSync(source, { throwIfNoEntry: false })?.isDirectory())
    throw new CommandError(`There is no folder ${source}.`);
  let existing = target;
  while (!statSync(existing, { throwIfNoEntry: false })) existing = dirname(existing);
  const fromSource = relative(realpathSync(source), realpathSync(existing));
  if (!/^\.\.($|[\\/])/.test(fromSource) && !isAbsolute(fromSource))
    throw new CommandError(`${target} is inside the Java project, which is never changed. Choose a folder beside it.`);
}

function printSummary({ summary, origins }: Ported, findings: readonly Finding[], folder: string): void {
  const count = (kind: Finding['kind']): number => findings.filter((finding) => finding.kind === kind).length;
  console.log(
    `\nPorted ${summary.files} Java files (${summary.lines} lines) and copied ${origins.size} other files to ${folder}\n`,
  );
  console.log(`  Java files with nothing to do: ${summary.cleanFiles}`);
  console.log(`  Places not translated:         ${count('untranslated')}`);
  console.log(`  Places to check:               ${count('check')}`);
  if (count('guard') > 0) console.log(`  Guards that stop the start:    ${count('guard')}`);
  console.log('\nRead PORTING.md. To run it:\n');
  for (const step of nextSteps(folder, 'npm run build', 'npm start')) console.log(`  ${step}`);
}
