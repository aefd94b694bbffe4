import { findTool } from '../scripts/find-tool.cjs';

/** The full path of a program that a test cannot do without, such as `nginx`. */
export function toolPath(name: string): string {
  const path = findTool(name);
  if (path === null) throw new Error(`${name} is missing: run node packages/tooling/scripts/system-tools.mjs`);
  return path;
}
