import { constants } from 'node:os';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;
/** Under npm or tsx, one Ctrl-C arrives twice: from the terminal, and passed on by the parent. */
const ECHO_MS = 200;
/** How long the program's own signal listeners may go on, once the applications have stopped. */
const OWN_LISTENERS_MS = 5000;

/** What runs until the process is told to end. */
export interface Service {
  /** Stops gracefully. It never rejects. */
  terminate(reason: string): Promise<void>;
  /** Ends the wait for running requests. */
  hurry(): void;
}

// Signals belong to the process, so all its applications share one listener, and it exits after the last of them.
const services = new Set<Service>();
let received = 0;
let lastReceivedAt = -Infinity;

/** Makes SIGTERM and SIGINT stop a service. The result undoes it. */
export function stopOnSignals(service: Service): () => void {
  // First in line, to see the program's `once` listeners before they remove themselves.
  if (services.size === 0) for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  services.add(service);
  return () => {
    services.delete(service);
    if (services.size === 0 && received === 0) for (const signal of SIGNALS) process.off(signal, onSignal);
  };
}

/**
 * Stops every application of this process and exits, as a first signal does.
 * @param reason If it is a signal's name, the program's own listeners hear of it too.
 * @param programGoesOn The program has work to finish after the applications have stopped.
 */
export function endProcess(reason: string, programGoesOn: boolean): void {
  const signal = SIGNALS.find((name) => name === reason);
  if (received > 0) return;
  if (signal && services.size > 0) process.emit(signal, signal);
  else void exitWhenStopped(reason, programGoesOn);
}

export function hurryAll(): void {
  for (const service of services) service.hurry();
}

function onSignal(signal: NodeJS.Signals): void {
  const now = performance.now();
  if (now - lastReceivedAt < ECHO_MS) return;
  lastReceivedAt = now;
  received++;
  if (received === 1) void exitWhenStopped(signal, process.listenerCount(signal) > 1);
  else if (received === 2 && services.size > 0) hurryAll();
  else process.exit(128 + constants.signals[signal]);
}

async function exitWhenStopped(reason: string, programGoesOn: boolean): Promise<void> {
  await Promise.all([...services].map((service) => service.terminate(reason)));
  if (programGoesOn) setTimeout(() => process.exit(), OWN_LISTENERS_MS).unref();
  else process.exit();
}
