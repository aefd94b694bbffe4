/** The full path of a program, or `null`. Throws if CHROMIUM_PATH is set and is not one. */
export function findTool(name: string): string | null;
