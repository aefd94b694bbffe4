/** How a type that JavaScript lacks, such as Java's `int` or `LocalDate`, is read from a client or a column. */
export interface ValueForm {
  /** Completes "must be …". */
  readonly expected: string;
  /** It throws for a text that is no such value. */
  parse(text: string): unknown;
  print?(value: never): string;
  /** Its values are plain numbers. */
  readonly isNumber?: boolean;
  /** For a date without a zone: from and to a `Date` whose UTC fields are what the clock shows. */
  readonly clock?: { from(date: Date): unknown; to(value: never): Date };
}

/** By the class that stands for the type. */
export const valueForms = new WeakMap<object, ValueForm>();

/** By getter: what others get in place of its result. */
export const shownResults = new WeakMap<object, (value: never) => unknown>();
