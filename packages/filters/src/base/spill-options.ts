/** How a body is held. */
export interface SpillOptions {
  /** A body of more bytes than this goes to a temporary file. Default 1 MiB. */
  spillThreshold?: number;
}
