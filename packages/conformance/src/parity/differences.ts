import { isDeepStrictEqual } from 'node:util';
import { requestsOf, type Case, type Outcome } from './case';

const ANSWER_PARTS = ['failure', 'status', 'headers', 'body', 'cutOff', 'trace'] as const;

/** Describes each place where an outcome is not the expected one. */
export function differences(testCase: Case, actual: Outcome): string[] {
  const { expected } = testCase;
  if (!expected) return ['The case has no expected outcome: record it first.'];
  return [
    difference('start', expected.start, actual.start),
    ...requestsOf(testCase).flatMap(({ line }, index) =>
      ANSWER_PARTS.map((part) =>
        difference(`${line}: ${part}`, expected.answers[index]?.[part], actual.answers[index]?.[part]),
      ),
    ),
    difference('stop', expected.stop, actual.stop),
  ].filter((text) => text !== null);
}

function difference(where: string, expected: unknown, actual: unknown): string | null {
  if (isDeepStrictEqual(expected, actual)) return null;
  return `${where}\n    expected ${JSON.stringify(expected)}\n    actual   ${JSON.stringify(actual)}`;
}
