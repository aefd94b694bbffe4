import type { Readable } from 'node:stream';

/** One field or file of a multipart body. Its temporary file is removed when the request ends. */
export interface Part {
  getName(): string;
  /** The client's file name without any directory: empty if no file was chosen, `null` for a field. */
  getSubmittedFileName(): string | null;
  getContentType(): string | null;
  getSize(): number;
  getHeader(name: string): string | null;
  getHeaders(name: string): string[];
  getHeaderNames(): string[];
  /** The exact bytes. Each call starts from the beginning. */
  getInputStream(): Readable;
  /** Stores the part. A relative name is resolved against `location`, and cannot leave it. */
  write(fileName: string): Promise<void>;
  /** Frees the part's storage before the request ends. */
  delete(): void;
}

/** How a servlet takes uploads. */
export interface MultipartConfigOptions {
  /** The folder for temporary files and relative `part.write` names. Default: the application's temporary folder. */
  location?: string;
  /** A file of more bytes than this goes to disk. Default 0. */
  fileSizeThreshold?: number;
  /** The most bytes in one part; -1, the default, for no limit. */
  maxFileSize?: number;
  /** The most bytes in the whole body; -1, the default, leaves it to `limits.uploadBytes`. */
  maxRequestSize?: number;
}
