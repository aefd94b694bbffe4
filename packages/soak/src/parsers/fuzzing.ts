import { inspect } from 'node:util';
import fc, { type Arbitrary } from 'fast-check';
import { createClient } from 'redis';
import { startRedis } from '../../../redis/test/support/redis-server';
import type { Trial } from '../apps/protocol';
import { figure, reasonOf, type Part } from '../plan';
import { Client, type Call } from '../support/client';
import { Hang } from '../support/deadline';
import { Instance } from '../support/instance';
import type { Scope } from '../support/scope';
import * as inputs from './inputs';

/** Gives whether the input was accepted, and throws on a fault. */
type Attempt<T> = (input: T) => Promise<boolean>;

const SESSION_ID = '0123456789ABCDEF0123456789ABCDEF';

class Fuzzer {
  readonly rows = [['Parser', 'Inputs', 'Accepted', 'Refused', 'Crash, hang or 500']];
  readonly faults: string[] = [];

  constructor(private readonly seed: number) {}

  async run<T>(
    name: string,
    server: Instance,
    arbitrary: Arbitrary<T>,
    numRuns: number,
    attempt: Attempt<T>,
  ): Promise<void> {
    let [accepted, refused] = [0, 0];
    let lost = false;
    const property = fc.asyncProperty(arbitrary, async (input) => {
      // With the server gone, every smaller input would seem to fail too.
      if (lost) return;
      try {
        if (await server.explaining(attempt(input))) accepted++;
        else refused++;
      } catch (error) {
        lost = server.death !== null || (error as Error).cause instanceof Hang;
        throw error;
      }
    });
    const { failed, counterexample, errorInstance } = await fc.check(property, { seed: this.seed, numRuns });
    this.rows.push([name, figure(accepted + refused), figure(accepted), figure(refused), failed ? 'yes' : 'none']);
    if (failed) {
      const fault = `${name}: ${show(counterexample?.[0])}\n${reasonOf(errorInstance)}`;
      if (lost) throw new Error([...this.faults, fault].join('\n\n'));
      this.faults.push(fault);
    } else if (accepted === 0) this.faults.push(`${name}: no input was accepted, so little of the parser ran`);
  }
}

function show(input: unknown): string {
  const { body } = input as Call;
  const readable = body instanceof Buffer ? { ...(input as Call), body: body.toString('latin1') } : input;
  return inspect(readable, { maxStringLength: null });
}

function sending(client: Client, refusal = (status: number) => status < 500): Attempt<Call> {
  return async (call) => {
    const { status, complete } = await client.send(call);
    if (!complete) throw new Error('The response was cut off');
    if (status >= 400 && !refusal(status)) throw new Error(`The status was ${status}`);
    return status < 400;
  };
}

function starting(server: Instance, trialOf: (input: string) => Trial): Attempt<string> {
  return async (input) => {
    const outcome = await server.ask('tryStart', trialOf(input));
    if ('refusal' in outcome) return false;
    if (outcome.statuses.some((status) => status >= 500))
      throw new Error(`The statuses were ${outcome.statuses.join()}`);
    return true;
  };
}

async function fuzzRedisSessions(fuzzer: Fuzzer, scope: Scope, runs: number): Promise<void> {
  const redis = await startRedis();
  scope.defer(() => redis.stop());
  const connection = await createClient({ url: redis.url, RESP: 2 }).connect();
  scope.defer(() => connection.destroy());
  const server = await Instance.start(scope, 'parsers', {}, { SOAK_REDIS_URL: redis.url });
  const send = sending(new Client(scope, server.port), (status) => status === 503);
  const key = `servletry:/:session:${SESSION_ID}`;
  await fuzzer.run('Sessions in Redis', server, inputs.sessionField, runs, async ([name, text]) => {
    // What earlier inputs were rightly refused for would bury the cause of a fault.
    await server.ask('complaints');
    await connection.multi().del(key).hSet(key, inputs.SESSION_HASH).hSet(key, name, inputs.bytesOf(text)).exec();
    return send({ path: '/session', headers: { Cookie: `JSESSIONID=${SESSION_ID}` } });
  });
}

export const fuzzing: Part = async ({ seed, fuzzedRequests, fuzzedStarts }, scope) => {
  const fuzzer = new Fuzzer(seed);
  const server = await Instance.start(scope, 'parsers', { webRoot: scope.webRoot() });
  const send = sending(new Client(scope, server.port));
  for (const [name, calls] of Object.entries(inputs.REQUESTS))
    await fuzzer.run(name, server, calls, fuzzedRequests, send);

  const patterns = [
    ['Servlet and filter patterns', 'servlet', inputs.servletPattern],
    ['Controller patterns', 'mvc', inputs.controllerPattern],
    ['JAX-RS templates', 'jaxrs', inputs.controllerPattern],
  ] as const;
  for (const [name, kind, arbitrary] of patterns) {
    const attempt = starting(server, (pattern) => ({ kind, pattern, paths: inputs.PATTERN_PATHS }));
    await fuzzer.run(name, server, arbitrary, fuzzedStarts, attempt);
  }
  for (const [name, kind] of [
    ['web.xml', 'webXml'],
    ['Session file', 'sessionFile'],
  ] as const) {
    const attempt = starting(server, (text) => ({ kind, content: inputs.bytesOf(text) }));
    await fuzzer.run(name, server, inputs[kind], fuzzedStarts, attempt);
  }
  await fuzzRedisSessions(fuzzer, scope, fuzzedRequests);

  const logged = (await server.ask('complaints')).map((complaint) => `The server logged: ${complaint}`);
  return { tables: [fuzzer.rows], faults: [...fuzzer.faults, ...logged] };
};
