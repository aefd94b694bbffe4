import { compileRegex, type Token } from './pattern-syntax';

/** Tests a part of a path, and appends what its variables capture. */
export type Matcher = (text: string, captured: string[]) => boolean;

export function hasRegex(tokens: readonly Token[]): boolean {
  return tokens.some((token) => token.kind === 'variable' && token.regex !== null);
}

export function segmentMatcher(tokens: readonly Token[]): Matcher {
  if (hasRegex(tokens)) {
    const matches = regexMatcher(tokens);
    return (text, captured) => text !== '' && matches(text, captured);
  }
  if (tokens.length > 1 || tokens[0]?.kind !== 'variable') return globMatcher(tokens);
  return (text, captured) => text !== '' && captured.push(text) > 0;
}

export function regexMatcher(tokens: readonly Token[]): Matcher {
  const groups: string[] = [];
  const parts = tokens.map((token) => {
    if (token.kind === 'literal') return token.text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    if (token.kind !== 'variable') return token.kind === '?' ? '.' : '.*';
    groups.push(`v${groups.length}`);
    return `(?<${groups.at(-1)}>${token.regex ?? '[^/]+'})`;
  });
  const regex = compileRegex(`^${parts.join('')}$`);
  return (text, captured) => {
    const found = regex.exec(text)?.groups;
    if (found) for (const group of groups) captured.push(found[group]!);
    return found !== undefined;
  };
}

/** Characters in a row; `null` stands for any one. */
type Run = (string | null)[];

/**
 * Matches as a greedy regex would, by placing each fixed run as far right as it fits. A regex would backtrack, and
 * `{a}-{b}-{c}.txt` would then take cubic time on a long segment.
 */
function globMatcher(tokens: readonly Token[]): Matcher {
  const runs: Run[] = [[]];
  /** For the gap after each run but the last: whether it is a variable, which cannot be empty. */
  const captures: boolean[] = [];
  for (const token of tokens) {
    if (token.kind === 'literal') runs.at(-1)!.push(...token.text.split(''));
    else if (token.kind === '?') runs.at(-1)!.push(null);
    else {
      captures.push(token.kind === 'variable');
      runs.push([]);
    }
  }
  return (text, captured) => {
    let end = text.length - runs.at(-1)!.length;
    if (end < 0 || !occursAt(runs.at(-1)!, text, end)) return false;
    const values: string[] = [];
    for (let gap = captures.length - 1; gap >= 0; gap--) {
      const run = runs[gap]!;
      const latest = end - run.length - Number(captures[gap]);
      let start = gap === 0 ? Math.min(0, latest) : latest;
      while (start >= 0 && !occursAt(run, text, start)) start--;
      if (start < 0) return false;
      if (captures[gap]) values.unshift(text.slice(start + run.length, end));
      end = start;
    }
    captured.push(...values);
    return end === 0;
  };
}

function occursAt(run: Run, text: string, start: number): boolean {
  return run.every((char, offset) => char === null || text[start + offset] === char);
}
