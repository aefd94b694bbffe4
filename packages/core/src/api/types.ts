/** A class that makes instances of `T`. */
export type Class<T = object> = new (...args: never[]) => T;

/** A class that may be abstract. */
export type AbstractClass<T = object> = abstract new (...args: never[]) => T;
