import { bodyTooLarge } from '../api/whole-body';
import type { MultipartSettings } from '../deployment/deployment';
import { LimitExceededException } from '../errors/exceptions';
import type { Limits } from '../errors/limits';
import type { PartHead } from './part-head';

/** What the files of one request may hold in memory together, unless `fileSizeThreshold` alone is more. */
const FILE_MEMORY_BYTES = 16 * 1024 * 1024;

/** Counts what an upload uses, and throws at the first byte or part past a limit. */
export class Budget {
  private parts = 0;
  private fieldBytes = 0;
  private fileMemory: number;

  constructor(
    private readonly settings: MultipartSettings,
    private readonly limits: Limits,
  ) {
    this.fileMemory = Math.max(FILE_MEMORY_BYTES, settings.fileSizeThreshold);
  }

  checkBodySize(size: number): void {
    const { maxRequestSize } = this.settings;
    const { uploadBytes } = this.limits;
    if (maxRequestSize < 0) {
      if (size > uploadBytes)
        refuse(`The upload is larger than limits.uploadBytes (${uploadBytes} bytes)`, 'uploadBytes');
    } else if (size > maxRequestSize) {
      refuse(`The upload is larger than maxRequestSize (${maxRequestSize} bytes)`, 'maxRequestSize');
    }
  }

  /** Counts a part, and tells how many of its bytes may stay in memory. */
  startPart({ fileName }: PartHead): number {
    const { parts, bodyBytes } = this.limits;
    if (++this.parts > parts) refuse(`The upload has more parts than limits.parts (${parts})`, 'parts');
    return fileName === null ? bodyBytes : Math.min(this.settings.fileSizeThreshold, this.fileMemory);
  }

  grow({ name, fileName }: PartHead, size: number, more: number): void {
    const { maxFileSize } = this.settings;
    if (maxFileSize >= 0 && size + more > maxFileSize) {
      refuse(`The part ${JSON.stringify(name)} is larger than maxFileSize (${maxFileSize} bytes)`, 'maxFileSize');
    }
    if (fileName === null && (this.fieldBytes += more) > this.limits.bodyBytes) {
      throw bodyTooLarge(this.limits.bodyBytes, "The text of the upload's fields");
    }
  }

  keepInMemory(fileBytes: number): void {
    this.fileMemory -= fileBytes;
  }
}

function refuse(message: string, limit: LimitExceededException['limit']): never {
  throw new LimitExceededException(message, limit, 413);
}
