import { reasonOf } from '../plan';
import { expectReply, FORM, inLanes, sessionCookie, type Call, type Client, type Reply } from '../support/client';
import { until } from '../support/deadline';

const LANES = 16;
const NOTES_PER_SESSION = 10;
const REQUESTS_PER_STEP = 300;

/** A session, and the notes whose saving the server has acknowledged. */
interface Notebook {
  cookie?: string;
  readonly notes: string[];
}

export interface Failure {
  /** Zero where no whole response came. */
  readonly status: number;
  readonly description: string;
}

/** Users who write to their sessions and read them back, and never repeat a request. */
export class Load {
  requests = 0;
  acknowledged = 0;
  readonly failures: Failure[] = [];
  /** Acknowledged notes that a later response lacked. */
  readonly lost = new Set<string>();
  private readonly notebooks: Notebook[] = [];
  private readonly servedBy = new Map<number, number>();
  private readonly finished: Promise<unknown>;
  private running = true;
  private notesMade = 0;

  /** @param habits A connection stays with its worker, so only a client that closes some reaches a new worker. */
  constructor(
    private readonly client: Client,
    private readonly habits = { closesConnections: false },
  ) {
    const more = (): boolean => this.running;
    this.finished = Promise.all([
      inLanes(LANES, more, () => this.fillNotebook()),
      // So that a stop always finds requests under way, both before and after their commit.
      inLanes(4, more, () => this.send({ path: '/slow' }, 'begun and finished')),
      inLanes(4, more, () => this.send({ path: '/slow', body: '' }, 'begun and finished')),
    ]);
  }

  /** Waits until each of these instances has served a good many more requests. */
  async servedMoreBy(...ports: number[]): Promise<void> {
    this.servedBy.clear();
    const enough = (port: number): boolean => (this.servedBy.get(port) ?? 0) >= REQUESTS_PER_STEP;
    await until(`the instances on ${ports.join(' and ')} to serve`, () => ports.every(enough));
  }

  /** Waits until so many instances, none of them among `gone`, have served a good many more requests, and names them. */
  async servedMoreByAny(count: number, gone: readonly number[]): Promise<number[]> {
    this.servedBy.clear();
    const busy = (): number[] =>
      [...this.servedBy]
        .filter(([id, served]) => id > 0 && !gone.includes(id) && served >= REQUESTS_PER_STEP)
        .map(([id]) => id);
    await until(`${count} instances to serve`, () => busy().length >= count);
    return busy();
  }

  async failedMore(): Promise<void> {
    const enough = this.failures.length + LANES * 2;
    await until('requests to fail without Redis', () => this.failures.length >= enough);
  }

  async stop(): Promise<void> {
    this.running = false;
    await this.finished;
  }

  /** Reads every session once more. */
  async audit(): Promise<void> {
    const unread = this.notebooks.filter(({ notes }) => notes.length > 0);
    await inLanes(
      LANES,
      () => unread.length > 0,
      async () => {
        const notebook = unread.pop()!;
        this.compare(notebook, expectReply(await this.client.send(this.reading(notebook)), 200));
      },
    );
  }

  private async fillNotebook(): Promise<void> {
    const notebook: Notebook = { notes: [] };
    this.notebooks.push(notebook);
    while (this.running && notebook.notes.length < NOTES_PER_SESSION) {
      const note = `note-${++this.notesMade}`;
      const written = await this.send({
        path: '/notes',
        headers: { ...FORM, Cookie: notebook.cookie ?? '' },
        body: `note=${note}`,
      });
      if (written) {
        notebook.cookie ??= sessionCookie(written);
        notebook.notes.push(note);
        this.acknowledged++;
      }
      if (notebook.cookie === undefined) continue;
      const read = await this.send(this.reading(notebook));
      if (read) this.compare(notebook, read);
    }
  }

  private reading({ cookie = '' }: Notebook): Call {
    return { path: '/notes', headers: { Cookie: cookie } };
  }

  private compare({ notes }: Notebook, { body }: Reply): void {
    for (const note of notes) if (!body.includes(`"${note}"`)) this.lost.add(note);
  }

  /** Gives `null` for a failure, which it records. */
  private async send(call: Call, text = ''): Promise<Reply | null> {
    let status = 0;
    this.requests++;
    try {
      const closes = this.habits.closesConnections && this.requests % 5 === 0;
      const reply = await this.client.send(
        closes ? { ...call, headers: { ...call.headers, Connection: 'close' } } : call,
      );
      if (reply.complete) status = reply.status;
      expectReply(reply, 200, text);
      const port = Number(reply.headers['x-instance']);
      this.servedBy.set(port, (this.servedBy.get(port) ?? 0) + 1);
      return reply;
    } catch (error) {
      this.failures.push({
        status,
        description: `${call.body === undefined ? 'GET' : 'POST'} ${call.path}: ${reasonOf(error)}`,
      });
      return null;
    }
  }
}
