import { METHODS } from 'node:http';

/** The methods that Node's parser lets through. It refuses all others before any application sees them. */
export const HTTP1_METHODS: readonly string[] = METHODS;
