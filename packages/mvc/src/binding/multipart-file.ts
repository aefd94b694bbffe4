import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { Part } from 'servletry';

/** An uploaded file: the container's `Part`, with Spring's methods added. */
export class MultipartFile implements Part {
  constructor(private readonly part: Part) {}

  /** The client's file name without any directory. It is the client's text: do not trust it as a path. */
  getOriginalFilename(): string | null {
    return this.part.getSubmittedFileName();
  }

  /** True also when the form was sent with no file chosen. */
  isEmpty(): boolean {
    return this.part.getSize() === 0;
  }

  /** The whole content, in memory. */
  getBytes(): Promise<Uint8Array> {
    return buffer(this.part.getInputStream());
  }

  /** The same as `write`. */
  transferTo(fileName: string): Promise<void> {
    return this.part.write(fileName);
  }

  getName(): string {
    return this.part.getName();
  }

  getSubmittedFileName(): string | null {
    return this.part.getSubmittedFileName();
  }

  getContentType(): string | null {
    return this.part.getContentType();
  }

  getSize(): number {
    return this.part.getSize();
  }

  getHeader(name: string): string | null {
    return this.part.getHeader(name);
  }

  getHeaders(name: string): string[] {
    return this.part.getHeaders(name);
  }

  getHeaderNames(): string[] {
    return this.part.getHeaderNames();
  }

  getInputStream(): Readable {
    return this.part.getInputStream();
  }

  write(fileName: string): Promise<void> {
    return this.part.write(fileName);
  }

  delete(): void {
    this.part.delete();
  }
}
