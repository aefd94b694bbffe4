/** Options of a `FileResource`. */
export interface FileResourceOptions {
  /** The name that the client saves the file under, in any script. It makes the response a download. */
  downloadName?: string;
  /** Lets the browser show the file, and keeps `downloadName` for when it is saved. */
  inline?: boolean;
  /** The folder that the path starts in. A path that leads out of it gives 404, so it may come from the client. */
  root?: string;
}

/** A file as a response body, with its length, ranges and validators. If it does not exist, the answer is 404. */
export class FileResource {
  /** @param path A relative path starts at `root`, or else at the working directory. */
  constructor(
    readonly path: string,
    readonly options: Readonly<FileResourceOptions> = {},
  ) {}
}
