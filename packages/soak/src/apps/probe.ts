import { readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { inspect } from 'node:util';
import { getHeapSpaceStatistics } from 'node:v8';
import { bootstrap, WebListener, type BootstrapOptions, type Logger, type ServletRequestEvent } from 'servletry';
import type { Answer, Commands, Holdings, Question } from './protocol';

/** In the message of everything that is thrown on purpose. */
export const DELIBERATE = 'thrown on purpose';
const MAX_COMPLAINTS = 20;

const complaints: string[] = [];
const alive = { requests: 0, sessions: 0 };
const freedRequests = new FinalizationRegistry(() => alive.requests--);

@WebListener()
export class Census {
  requestInitialized(event: ServletRequestEvent): void {
    alive.requests++;
    freedRequests.register(event.getServletRequest(), null);
  }

  sessionCreated(): void {
    alive.sessions++;
  }

  sessionDestroyed(): void {
    alive.sessions--;
  }
}

function complain(fields: unknown, message?: string): void {
  if (message?.includes(DELIBERATE) || complaints.length >= MAX_COMPLAINTS) return;
  complaints.push(`${message ?? ''} ${inspect(fields, { maxStringLength: 200 })}`);
}

const ignore = (): void => {};
const logger: Logger = { debug: ignore, info: ignore, warn: ignore, error: complain };

async function holdings(): Promise<Holdings> {
  // Counted first, because the collector closes forgotten file handles.
  const descriptors = readdirSync('/dev/fd').length;
  const temporaryFiles = readdirSync(tmpdir(), { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  ).length;
  for (let round = 0; round < 3; round++) {
    gc!();
    await nextTurn();
  }
  const spaces = getHeapSpaceStatistics().filter((space) => !space.space_name.startsWith('code'));
  const heapBytes = spaces.reduce((sum, space) => sum + space.space_used_size, process.memoryUsage().arrayBuffers);
  return { heapBytes, descriptors, temporaryFiles, ...alive };
}

function cpu(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Starts an application that answers the driver's questions. The driver's SOAK_OPTIONS are laid over `options`. */
export function runProbed(options: BootstrapOptions, more: Partial<Commands> = {}): void {
  const commands = { holdings, cpu, complaints: () => complaints.splice(0), ...more };
  const send = (answer: Answer): void => void process.send!(answer);
  process.on('warning', (warning) => complain(warning));
  process.on('disconnect', () => process.exit(1));
  process.on('message', ({ id, command, argument }: Question) => {
    Promise.resolve(argument as never)
      .then<unknown>(commands[command])
      .then(
        (value) => send({ id, value }),
        (error: unknown) => send({ id, error: inspect(error) }),
      );
  });
  // The channel to the driver must not be what keeps a stopped application's process alive.
  process.channel?.unref();
  const given = JSON.parse(process.env.SOAK_OPTIONS ?? '{}') as BootstrapOptions;
  bootstrap({ host: '127.0.0.1', port: 0, logger, ...options, ...given }).then(
    (app) => send({ id: 0, value: app.port }),
    (error: unknown) => send({ id: 0, error: inspect(error) }),
  );
}
