import type { Readable } from 'node:stream';
import type { Logger } from '../api/logger';
import type { Part } from '../api/part';
import type { MultipartSettings } from '../deployment/deployment';
import { IOException } from '../errors/exceptions';
import type { Limits } from '../errors/limits';
import { clientCharset } from '../http/charsets';
import { parseContentType } from '../http/media-type';
import { messageOf } from '../support/describe';
import { guarded, type MaybePromise } from '../support/promises';
import type { TempFolder } from '../support/temp-folder';
import { Budget } from './budget';
import { PartCollector } from './part-collector';
import { readHead, type PartHead } from './part-head';
import { Splitter } from './splitter';
import { Storage } from './storage';
import { StoredPart } from './stored-part';
import { Writes } from './writes';

export interface UploadSource {
  readonly contentType: string;
  /** -1 if unknown. */
  readonly contentLength: number;
  /** For part headers. */
  readonly charset: string;
  /** Asks the client for the body, if it is waiting to be asked. */
  body(): Readable;
}

/** A part that is no file. It stays bytes, because the servlet may yet choose the request's charset. */
export interface Field {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** The part's own, if it names one. */
  readonly charset: string | null;
}

export interface ParsedUpload {
  readonly parts: Part[];
  readonly fields: Field[];
}

/** One request's multipart body, from its first byte to the removal of its files. */
export class Upload {
  private readonly budget: Budget;
  private readonly storage: Storage;
  private readonly writes: Writes;
  private readonly result: ParsedUpload = { parts: [], fields: [] };
  private current: { head: PartHead; collector: PartCollector } | null = null;
  private body: Readable | null = null;
  private parsing: Promise<ParsedUpload> | null = null;

  constructor(
    settings: MultipartSettings,
    private readonly limits: Limits,
    tempFolder: TempFolder,
    logger: Logger,
  ) {
    this.budget = new Budget(settings, limits);
    this.storage = new Storage(settings.location, tempFolder, logger);
    this.writes = new Writes(logger);
  }

  parse(source: UploadSource): Promise<ParsedUpload> {
    return (this.parsing = guarded(this.read(source).catch((error: unknown) => this.giveUp(error))));
  }

  /** Stops a parse, lets writes finish, and removes the temporary files. It never rejects. */
  async cleanUp(): Promise<void> {
    const written = this.writes.close();
    this.body?.destroy();
    await this.parsing?.catch(() => {});
    await written;
    this.storage.closeReaders(this.limits.idleTimeoutMs);
    this.storage.removeAll();
  }

  private async read(source: UploadSource): Promise<ParsedUpload> {
    if (this.writes.closed) throw new IOException('The upload cannot be read after its request has ended');
    this.budget.checkBodySize(source.contentLength);
    const charset = clientCharset(source.charset);
    const splitter = new Splitter(source.contentType);
    this.body = source.body();
    let received = 0;
    for await (const chunk of this.body as AsyncIterable<Uint8Array>) {
      this.budget.checkBodySize((received += chunk.length));
      for (const piece of splitter.split(chunk)) {
        if (Buffer.isBuffer(piece)) await this.addContent(piece);
        else {
          await this.finishPart();
          const head = readHead(piece, charset);
          this.current = { head, collector: new PartCollector(this.budget.startPart(head), this.storage) };
        }
      }
    }
    if (received > 0) splitter.end();
    await this.finishPart();
    return this.result;
  }

  private addContent(bytes: Buffer): MaybePromise {
    if (!this.current) return;
    const { head, collector } = this.current;
    this.budget.grow(head, collector.size, bytes.length);
    return collector.add(bytes);
  }

  private async finishPart(): Promise<void> {
    if (!this.current) return;
    const { head, collector } = this.current;
    const stored = await collector.finish();
    this.current = null;
    const part = new StoredPart(head, collector.size, stored, this.storage, this.writes);
    this.result.parts.push(part);
    if (typeof stored === 'string') return;
    if (head.fileName !== null) return this.budget.keepInMemory(stored.length);
    const type = part.getContentType();
    const ownCharset = type === null ? null : parseContentType(type).charset;
    this.result.fields.push({ name: head.name, bytes: stored, charset: ownCharset && clientCharset(ownCharset) });
  }

  private async giveUp(error: unknown): Promise<never> {
    await this.current?.collector.abandon();
    this.storage.removeAll();
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall !== undefined) throw new IOException(`Cannot store the upload: ${messageOf(error)}`, error);
    if (code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
    throw new IOException('The request ended before its upload had been read', error);
  }
}
