import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Case } from '../parity/case';
import type { Host } from '../parity/play';
import type { Listening } from '../parity/transport';
import { caseSource } from './source';

const JAVA_FOLDER = join(__dirname, '../../java');
const JAR_FOLDER = process.env.JAR_FOLDER ?? '/usr/share/java';
const JETTY_PARTS = ['server', 'servlet', 'util', 'util-ajax', 'http', 'io', 'security'];
const JARS = {
  Tomcat: ['tomcat10-embed-core', 'tomcat10-annotations-api', 'gson'],
  Jetty: ['servlet-api', 'gson', ...JETTY_PARTS.map((part) => `jetty9-${part}`)],
};
/** A trace is taken to be whole when nothing is added to it for this long. */
const QUIET_MS = 15;

export type Container = keyof typeof JARS;

export interface JavaHost extends Host<Listening> {
  close(): Promise<void>;
}

/** Compiles the programs of `cases`, and starts a Java container that can run any of them. */
export function javaHost(container: Container, cases: Case[]): JavaHost {
  const jars = findJars(container);
  const folder = mkdtempSync(join(tmpdir(), 'parity-'));
  const classpath = [folder, ...jars].join(delimiter);
  compile(container, cases, folder, classpath);

  const log = join(folder, 'log');
  const java = spawn('java', ['-cp', classpath, `${container}Host`, folder], {
    stdio: ['pipe', 'pipe', openSync(log, 'w')],
  });
  const commands = java.stdin as Writable;
  const replies = createInterface({ input: java.stdout as Readable })[Symbol.asyncIterator]();

  async function ask<T>(command: string): Promise<T> {
    commands.write(`${command}\n`);
    const reply = await replies.next();
    if (reply.done) throw new Error(`${container} stopped: see ${log}`);
    return JSON.parse(reply.value) as T;
  }

  return {
    async start(testCase, webRoot) {
      const className = `C${cases.indexOf(testCase)}`;
      return { port: await ask<number>(JSON.stringify({ ...testCase, webRoot, className })) };
    },
    stop: () => ask('stop'),
    async trace() {
      const lines: string[] = [];
      for (;;) {
        await sleep(QUIET_MS);
        const more = await ask<string[]>('trace');
        if (more.length === 0) return lines;
        lines.push(...more);
      }
    },
    async close() {
      commands.end();
      await replies.next();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

function findJars(container: Container): string[] {
  const jars = JARS[container].map((name) => join(JAR_FOLDER, `${name}.jar`));
  const missing = jars.find((jar) => !existsSync(jar));
  if (missing) throw new Error(`${missing} is missing: install ${container} as README.md says, or set JAR_FOLDER.`);
  return jars;
}

function compile(container: Container, cases: Case[], folder: string, classpath: string): void {
  const sources = new Map(cases.map((testCase, index) => [`C${index}.java`, caseSource(testCase, `C${index}`)]));
  for (const file of ['Kit.java', 'Host.java', `${container}Host.java`]) {
    sources.set(file, readFileSync(join(JAVA_FOLDER, file), 'utf8'));
  }
  for (const [file, source] of sources) {
    writeFileSync(join(folder, file), container === 'Jetty' ? source.replaceAll('jakarta.', 'javax.') : source);
  }
  const flags = ['-encoding', 'UTF-8', '-nowarn', '-XDsuppressNotes', '-cp', classpath];
  execFileSync('javac', [...flags, ...sources.keys()], { cwd: folder, stdio: 'inherit' });
}
