import { open, rename, rm, writeFile } from 'node:fs/promises';
import type { StoredSession } from '../../api/session-store';
import { describeValue } from '../../support/describe';
import { isRecord } from '../../support/option-checks';
import { isSessionId } from '../session-id';
import { FORMAT_VERSION, fromFields, toFields } from './record';

const FORMAT = 'servletry-sessions';
const WRITE_SIZE = 256 * 1024;

export interface PersistedSession extends StoredSession {
  /** The client has sent the id back. */
  readonly joined: boolean;
}

/** A missing or empty file holds no sessions. A damaged one throws. */
export async function readSessionFile(path: string): Promise<PersistedSession[]> {
  const file = await open(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  if (!file) return [];
  try {
    const sessions = new Map<string, PersistedSession>();
    let expected: number | undefined;
    let lineNumber = 0;
    for await (const line of file.readLines({ autoClose: false })) {
      const json = parseLine(line, ++lineNumber);
      if (expected === undefined) expected = countIn(json);
      else {
        if (!isSessionId(json.id) || !isRecord(json.fields)) throw new SyntaxError(`line ${lineNumber} is no session`);
        sessions.set(json.id, { ...fromFields(json.id, Object.entries(json.fields)), joined: json.joined !== false });
      }
    }
    if (sessions.size !== (expected ?? 0)) throw new SyntaxError(`it holds ${sessions.size} of ${expected} sessions`);
    return [...sessions.values()];
  } finally {
    await file.close();
  }
}

/** The file appears whole or not at all, and only its owner can read it. */
export async function writeSessionFile(path: string, sessions: readonly PersistedSession[]): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await rm(draft, { force: true });
    await writeFile(draft, piecesOf(sessions), { flag: 'wx', mode: 0o600 });
    const file = await open(draft, 'r+');
    await file.sync().finally(() => file.close());
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

function* piecesOf(sessions: readonly PersistedSession[]): Iterable<string> {
  let text = `${JSON.stringify({ format: FORMAT, version: FORMAT_VERSION, sessions: sessions.length })}\n`;
  for (const session of sessions) {
    const { id, joined } = session;
    text += `${JSON.stringify({ id, joined, fields: Object.fromEntries(toFields(session)) })}\n`;
    if (text.length < WRITE_SIZE) continue;
    yield text;
    text = '';
  }
  yield text;
}

function parseLine(line: string, lineNumber: number): Record<string, unknown> {
  try {
    const json: unknown = JSON.parse(line);
    if (isRecord(json)) return json;
  } catch {
    // The parser's own message would quote session data.
  }
  throw new SyntaxError(`line ${lineNumber} is not a JSON object`);
}

function countIn(header: Record<string, unknown>): number {
  if (header.format !== FORMAT || typeof header.sessions !== 'number') throw new SyntaxError('it is no session file');
  if (header.version !== FORMAT_VERSION) {
    throw new SyntaxError(`its format version ${describeValue(header.version)} is unknown`);
  }
  return header.sessions;
}
