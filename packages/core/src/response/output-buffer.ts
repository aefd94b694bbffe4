/** Output that has not left yet. It takes memory only as it fills, and text stays a string for as long as it can. */
export class OutputBuffer {
  /** Bytes. */
  size = 0;
  private text = '';
  private chunks: Uint8Array[] | null = null;

  add(chunk: string | Uint8Array, size: number): void {
    this.size += size;
    if (typeof chunk === 'string') this.text += chunk;
    else this.textToChunks().push(chunk);
  }

  /** Empties the buffer, and returns what it held. */
  take(): string | Uint8Array {
    const chunks = this.chunks && this.textToChunks();
    const content = chunks ? (chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks)) : this.text;
    this.clear();
    return content;
  }

  clear(): void {
    this.size = 0;
    this.text = '';
    this.chunks = null;
  }

  private textToChunks(): Uint8Array[] {
    this.chunks ??= [];
    if (this.text !== '') this.chunks.push(Buffer.from(this.text));
    this.text = '';
    return this.chunks;
  }
}
