import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { requestsOf, type Answer, type Case, type Outcome, type RequestSpec } from './case';
import { normalise } from './normalise';
import type { Outgoing, Transport } from './transport';

const AUTHORITY = 'shop.example';

/** A container that runs one case at a time. */
export interface Host<Target> {
  start(testCase: Case, webRoot: string): Promise<Target>;
  stop(): Promise<void>;
  /** What the programs logged since the last call. The host may stop waiting once it has `wanted` lines. */
  trace(wanted?: number): Promise<string[]>;
}

/** Starts a case's application, sends its requests and stops it. */
export async function play<Target>(testCase: Case, host: Host<Target>, transport: Transport<Target>): Promise<Outcome> {
  const { expected } = testCase;
  const webRoot = folderWith(testCase.files ?? {});
  try {
    const target = await host.start(testCase, webRoot);
    const outcome: Outcome = { start: [], answers: [], stop: [] };
    try {
      outcome.start = await host.trace(expected?.start.length);
      outcome.answers = await sendRequests(testCase, host, transport, target);
    } finally {
      await host.stop();
      outcome.stop = await host.trace(expected?.stop.length);
    }
    return outcome;
  } finally {
    rmSync(webRoot, { recursive: true, force: true });
  }
}

async function sendRequests<Target>(
  testCase: Case,
  host: Host<Target>,
  transport: Transport<Target>,
  target: Target,
): Promise<Answer[]> {
  const { ignoreHeaders = [] } = testCase;
  const answers: Answer[] = [];
  const sessionIds: string[] = [];
  for (const [index, spec] of requestsOf(testCase).entries()) {
    if (spec.waitMs) await sleep(spec.waitMs);
    const expected = testCase.expected?.answers[index];
    const request = outgoing(spec, sessionIds);
    const url = `http://${AUTHORITY}${request.path}`;
    const answer = normalise(await transport(target, request), { url, ignoreHeaders, sessionIds, expected });
    answers.push({ ...answer, trace: await host.trace(expected?.trace.length) });
  }
  return answers;
}

function outgoing({ line, headers, body, bodyEncoding, session }: RequestSpec, sessionIds: string[]): Outgoing {
  const [method = '', path = ''] = line.split(' ');
  const id = session === undefined ? sessionIds.at(-1) : sessionIds[session - 1];
  const cookie = (headers?.Cookie ?? (id && 'JSESSIONID={id}'))?.toString().replace('{id}', String(id));
  return {
    method,
    path,
    headers: { Host: AUTHORITY, ...headers, ...(cookie && { Cookie: cookie }) },
    body: body === undefined ? undefined : Buffer.from(body, bodyEncoding),
  };
}

function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), 'parity-root-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
