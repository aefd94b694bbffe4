import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Case } from './case';

const CASE_FOLDER = join(__dirname, '../../cases');

/** The paths of the suite's own case files. */
export function caseFiles(): string[] {
  return readdirSync(CASE_FOLDER)
    .filter((name) => name.endsWith('.json'))
    .sort()
    .map((name) => join(CASE_FOLDER, name));
}

export function readCases(file: string): Case[] {
  return JSON.parse(readFileSync(file, 'utf8')) as Case[];
}

/** Writes a JSON array with one line for each component, request and answer. */
export function writeCases(file: string, cases: Case[]): void {
  writeFileSync(file, `${format(JSON.parse(JSON.stringify(cases)), 0)}\n`);
}

function format(value: unknown, depth: number): string {
  const flat = JSON.stringify(value);
  if (typeof value !== 'object' || value === null || flat.length < 100) return flat;
  if (depth > (Array.isArray(value) ? 3 : 2)) return flat;
  const indent = '  '.repeat(depth);
  const block = (lines: string[]): string => `\n${lines.map((line) => `${indent}  ${line}`).join(',\n')}\n${indent}`;
  return Array.isArray(value)
    ? `[${block(value.map((item) => format(item, depth + 1)))}]`
    : `{${block(Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${format(item, depth + 1)}`))}}`;
}
