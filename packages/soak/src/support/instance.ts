import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import type { Answer, Commands } from '../apps/protocol';
import { reasonOf } from '../plan';
import { within } from './deadline';
import type { Scope } from './scope';

export const HEAP_MIB = 256;
const KEPT_OUTPUT = 4000;

type Settle = (answer: Omit<Answer, 'id'>) => void;

/** One of the applications in src/apps, compiled, in a process of its own with a small heap. */
export class Instance {
  port = 0;
  /** Resolves to the exit code, or to the signal's name. */
  readonly exited: Promise<number | string>;
  /** Once the process has ended: how, and its last output. */
  death: string | null = null;
  private readonly waiting = new Map<number, Settle>();
  private questions = 0;

  private constructor(private readonly child: ChildProcess) {
    let output = '';
    const keep = (chunk: Buffer): void => void (output = (output + chunk.toString()).slice(-KEPT_OUTPUT));
    child.stdout!.on('data', keep);
    child.stderr!.on('data', keep);
    child.on('message', (answer: Answer) => this.waiting.get(answer.id)?.(answer));
    child.on('error', (error) => keep(Buffer.from(error.message)));
    this.exited = new Promise((resolve) =>
      child.on('close', (code, signal) => {
        const error = (this.death = `The server ended with ${code ?? signal}:\n${output}`);
        for (const settle of this.waiting.values()) settle({ error });
        resolve(code ?? signal!);
      }),
    );
  }

  /** @param options Options of `bootstrap`, laid over the application's own. */
  static async start(scope: Scope, app: string, options: object = {}, env: NodeJS.ProcessEnv = {}): Promise<Instance> {
    const child = fork(join(__dirname, '../../dist', `${app}.js`), {
      execArgv: ['--expose-gc', `--max-old-space-size=${HEAP_MIB}`],
      env: {
        ...process.env,
        ...env,
        NODE_ENV: 'production',
        TMPDIR: scope.folder(),
        SOAK_OPTIONS: JSON.stringify(options),
      },
      serialization: 'advanced',
      silent: true,
    });
    const instance = new Instance(child);
    scope.defer(() => instance.end('SIGKILL'));
    instance.port = await instance.answerTo<number>(0, 'the server to start');
    return instance;
  }

  ask<C extends keyof Commands>(
    command: C,
    ...[argument]: Parameters<Commands[C]>
  ): Promise<Awaited<ReturnType<Commands[C]>>> {
    if (this.death !== null) return Promise.reject(new Error(this.death));
    const id = ++this.questions;
    this.child.send({ id, command, argument });
    return this.answerTo(id, `the server to answer "${command}"`);
  }

  /** The milliseconds of this process's CPU time that pass during `work`. */
  async cpuFor(work: () => Promise<unknown>): Promise<number> {
    const before = await this.ask('cpu');
    await work();
    return (await this.ask('cpu')) - before;
  }

  /** If `work` fails, adds the server's side: that it died, or what it logged. */
  explaining<T>(work: Promise<T>): Promise<T> {
    return work.catch(async (error: unknown) => {
      const side = await this.ask('complaints').catch((silence: unknown) => [reasonOf(silence)]);
      throw new Error([reasonOf(error), ...side.slice(0, 3)].join('\n'), { cause: error });
    });
  }

  end(signal: NodeJS.Signals): Promise<number | string> {
    this.child.kill(signal);
    return within(`the server to end on ${signal}`, this.exited);
  }

  private answerTo<T>(id: number, what: string): Promise<T> {
    const answer = new Promise<T>((resolve, reject) =>
      this.waiting.set(id, ({ value, error }) =>
        error === undefined ? resolve(value as T) : reject(new Error(error)),
      ),
    );
    return within(what, answer).finally(() => this.waiting.delete(id));
  }
}
