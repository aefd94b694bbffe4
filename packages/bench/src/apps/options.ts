import type { BootstrapOptions } from 'servletry';

/** The defaults, unless the benchmark asks for the fast path to be off. */
export const OPTIONS: BootstrapOptions = process.env.FAST_PATH === 'off' ? { fastPath: false } : {};
