import { compileRegex, type Token } from './pattern-syntax';

/** Tests a part of a path, and appends what its variables capture. */
export type Matcher = (text: string, captured: string[]) => boolean;

export function hasRegex(tokens: readonly Token[]): boolean {
  return tokens.some((token) => token.kind === 'variable' && token.regex !== null);
}

export function segmentMatcher(tokens: readonly Token[]): Matcher {
  if (tokens.length === 1 && tokens[0]!.kind === 'variable' && !hasRegex(tokens)) {
    return (text, captured) => text !== '' && captured.push(text) > 0;
  }
  const matches = runMatcher(tokens);
  return hasRegex(tokens) ? (text, captured) => text !== '' && matches(text, captured) : matches;
}

/** For the rest of a JAX-RS template, from its first segment with a regex on: a regex may span segments. */
export function spanMatcher(segments: readonly (readonly Token[])[]): Matcher {
  const whole: Token = { kind: 'variable', name: '', regex: null };
  const tokens: Token[] = [];
  /** For each variable, what takes its value apart. */
  const refiners: (Matcher | null)[] = [];
  for (const segment of segments) {
    // Capture a segment with several variables whole, and split it later. One regex for all would backtrack.
    const isCrowded = segment.filter(isGap).length > 1;
    tokens.push({ kind: 'literal', text: '/' }, ...(isCrowded ? [whole] : segment));
    refiners.push(...(isCrowded ? [segmentMatcher(segment)] : segment.filter(isVariable).map(() => null)));
  }
  const { regex, groups } = compileRun(tokens, true);
  return (text, captured) => {
    regex.lastIndex = 0;
    const found = regex.exec(text)?.groups;
    if (!found) return false;
    return groups.every((group, at) => refiners[at]?.(found[group]!, captured) ?? captured.push(found[group]!));
  };
}

function isVariable({ kind }: Token): boolean {
  return kind === 'variable';
}

/** It fits any text. */
function isGap(token: Token): boolean {
  return token.kind === '*' || (token.kind === 'variable' && token.regex === null);
}

/** Tokens in a row, as a sticky regex with a named group for each variable. */
interface Run {
  readonly regex: RegExp;
  readonly groups: readonly string[];
}

function compileRun(tokens: readonly Token[], isLast: boolean): Run {
  const groups: string[] = [];
  const parts = tokens.map((token) => {
    if (token.kind === 'literal') return token.text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    if (token.kind !== 'variable') return '.';
    groups.push(`v${groups.length}`);
    return `(?<${groups.at(-1)}>${token.regex ?? '[^/]+'})`;
  });
  const { source, flags } = compileRegex(parts.join('') + (isLast ? '$' : ''));
  return { regex: new RegExp(source, `${flags}y`), groups };
}

/**
 * Matches as a greedy regex would, by placing each run between two gaps as far right as it fits. One regex would
 * backtrack, and `{a}-{b}-{c}.txt` would then take cubic time on a long segment.
 */
function runMatcher(tokens: readonly Token[]): Matcher {
  const lists: Token[][] = [[]];
  for (const token of tokens) {
    if (isGap(token)) lists.push([]);
    else lists.at(-1)!.push(token);
  }
  const runs = lists.map((list, index) => compileRun(list, index === lists.length - 1));
  /** For the gap after each run: whether it is a variable, which cannot be empty. */
  const captures = [...tokens.filter(isGap).map(isVariable), false];
  return (text, captured) => {
    const values: string[] = [];
    let end = text.length;
    for (let index = runs.length - 1; index >= 0; index--) {
      const { regex, groups } = runs[index]!;
      const room = end - Number(captures[index]);
      const found = room < 0 ? null : lastMatch(regex, text.slice(0, room), index === 0 ? 0 : room);
      if (!found) return false;
      if (captures[index]) values.unshift(text.slice(found.index + found[0].length, end));
      values.unshift(...groups.map((group) => found.groups![group]!));
      end = found.index;
    }
    captured.push(...values);
    return true;
  };
}

function lastMatch(regex: RegExp, text: string, from: number): RegExpExecArray | null {
  for (let start = from; start >= 0; start--) {
    regex.lastIndex = start;
    const found = regex.exec(text);
    if (found) return found;
  }
  return null;
}
