import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const PEERS = join(__dirname, '../peers');
const JARS = ['tomcat10-embed-core', 'tomcat10-annotations-api', 'gson'].map((name) => `/usr/share/java/${name}.jar`);
const JASPER_JARS = [
  ...'catalina coyote api util util-scan juli jni jaspic-api annotations-api servlet-api jsp-api el-api jasper jasper-el'
    .split(' ')
    .map((name) => `tomcat9-${name}`),
  ...['taglibs-standard-impl', 'taglibs-standard-spec', 'eclipse-jdt-core'],
].map((name) => `/usr/share/java/${name}.jar`);
const JAVA_PACKAGES = [
  ...['libtomcat10-embed-java', 'libtomcat10-java', 'libgoogle-gson-java', 'default-jdk-headless'],
  ...['libtomcat9-java', 'libtaglibs-standard-impl-java', 'libtaglibs-standard-spec-java'],
];
const START_TIMEOUT_MS = 60_000;
const TICKS_A_SECOND = 100;

export const SERVER_CORE = '0';
export const CLIENT_CORE = '1';

export const SERVER_NAMES = {
  servletry: 'Servletry',
  slow: 'No fast path',
  tomcat: 'Tomcat',
  fastify: 'Fastify',
  bare: 'node:http',
  hono: 'Hono',
  nest: 'NestJS',
  express: 'Express',
} as const;
export type ServerKind = keyof typeof SERVER_NAMES;

export interface Launch {
  readonly kind: ServerKind;
  readonly scenario: string;
  /** Holds the files that the server serves and stores. */
  readonly folder: string;
  readonly routes?: number;
  readonly env?: Readonly<Record<string, string>>;
}

export function installPeers(kinds: readonly ServerKind[]): void {
  execFileSync('npm', ['install', '--no-package-lock', '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd: PEERS,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  if (!kinds.includes('tomcat') || [...JARS, ...JASPER_JARS].every((jar) => existsSync(jar))) return;
  if (process.getuid?.() !== 0) {
    throw new Error(
      `Tomcat is missing: run sudo apt-get install ${JAVA_PACKAGES.join(' ')}, or leave it out with --servers`,
    );
  }
  execFileSync('apt-get', ['update', '-qq'], { stdio: 'inherit' });
  execFileSync('apt-get', ['install', '-qqy', ...JAVA_PACKAGES], { stdio: 'inherit' });
}

/** A server in a process of its own, pinned to one core. */
export class Server {
  private constructor(
    private readonly child: ChildProcess,
    readonly url: string,
    /** From the spawn to the end of the first response. */
    readonly startMs: number,
  ) {}

  static async start({ kind, scenario, folder, routes = 100, env: more }: Launch): Promise<Server> {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    const env = {
      ...process.env,
      NODE_ENV: 'production',
      HOST: '127.0.0.1',
      PORT: String(port),
      SCENARIO: scenario,
      FOLDER: folder,
      ROUTES: String(routes),
      FAST_PATH: kind === 'slow' ? 'off' : 'on',
      ...more,
    };
    const began = performance.now();
    const child = spawn('taskset', ['-c', SERVER_CORE, ...command(kind, scenario)], {
      env,
      stdio: ['ignore', 'ignore', kind === 'tomcat' ? 'ignore' : 'inherit'],
    });
    const kill = (): void => void child.kill('SIGKILL');
    process.once('exit', kill);
    child.once('exit', () => process.off('exit', kill));
    while (
      !(await fetch(`${url}/hello`).then(
        (response) => response.arrayBuffer(),
        () => null,
      ))
    ) {
      if (child.exitCode !== null || performance.now() - began > START_TIMEOUT_MS)
        throw new Error(`${kind} did not start for ${scenario}`);
      await sleep(2);
    }
    return new Server(child, url, performance.now() - began);
  }

  /** Resident memory in MiB: now, or at its peak. */
  memory(field: 'VmRSS' | 'VmHWM'): number {
    const status = readFileSync(`/proc/${this.child.pid}/status`, 'utf8');
    return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)?.[1]) / 1024;
  }

  /** User and system time of all its threads. */
  cpuSeconds(): number {
    const fields = readFileSync(`/proc/${this.child.pid}/stat`, 'utf8').split(') ')[1]!.split(' ');
    return (Number(fields[11]) + Number(fields[12])) / TICKS_A_SECOND;
  }

  resetPeakMemory(): void {
    writeFileSync(`/proc/${this.child.pid}/clear_refs`, '5');
  }

  /** A paused server's background work, such as compiling, cannot take time from the one being measured. */
  pause(paused: boolean): void {
    this.child.kill(paused ? 'SIGSTOP' : 'SIGCONT');
  }

  async stop(): Promise<void> {
    if (this.child.kill('SIGKILL')) await once(this.child, 'exit');
  }
}

export async function withServer<T>(launch: Launch, use: (server: Server) => Promise<T>): Promise<T> {
  const server = await Server.start(launch);
  try {
    return await use(server);
  } finally {
    await server.stop();
  }
}

function command(kind: ServerKind, scenario: string): string[] {
  if (kind === 'tomcat' && scenario === 'page')
    return ['java', '-cp', JASPER_JARS.join(':'), join(PEERS, 'JasperPeer.java')];
  if (kind === 'tomcat') return ['java', '-cp', JARS.join(':'), join(PEERS, 'TomcatPeer.java')];
  return [
    process.execPath,
    kind === 'servletry' || kind === 'slow' ? join(__dirname, 'apps', `${scenario}.js`) : join(PEERS, `${kind}.cjs`),
  ];
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
