import { inspect } from 'node:util';
import type { Logger } from '../api/logger';

const COLOURS = { INFO: 32, WARN: 33, ERROR: 31 };
/** Control characters, with which a client's text could forge a line or command the terminal. */
const CONTROL = /(?!\t)\p{Cc}/gu;

const ignore = (): void => {};

/** The default logger in development: one line for each entry, and the error's stack beneath it. */
export function readableLogger(): Logger {
  // A pipe whose reader has left must not end the process.
  process.stdout.off('error', ignore).on('error', ignore);
  const coloured = process.stdout.isTTY && process.stdout.hasColors();
  const at =
    (level: keyof typeof COLOURS) =>
    (fields: object, message: string): void => {
      const label = coloured ? `\x1b[${COLOURS[level]}m${level.padEnd(5)}\x1b[0m` : level.padEnd(5);
      process.stdout.write(`${new Date().toTimeString().slice(0, 8)} ${label} ${describeEntry(fields, message)}\n`);
    };
  return { debug: ignore, info: at('INFO'), warn: at('WARN'), error: at('ERROR') };
}

function describeEntry(fields: object, message: string): string {
  const { err, ...others } = fields as Record<string, unknown>;
  const pairs = Object.entries(others)
    .filter(([name, value]) => value !== undefined && !(name === 'url' && String(message).includes(String(value))))
    .map(([name, value]) => `${name}=${describeField(value)}`);
  const stack = err === undefined ? [] : inspect(err).split('\n');
  return [[message, ...pairs].join(' '), ...stack].map(escapeControls).join('\n    ');
}

function describeField(value: unknown): string {
  return typeof value === 'string' && /^\S+$/.test(value) ? value : inspect(value, { breakLength: Infinity });
}

function escapeControls(text: string): string {
  return text.replace(CONTROL, (character) => inspect(character).slice(1, -1));
}
