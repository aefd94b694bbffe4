import type { FilterChain, HttpServletRequest, HttpServletResponse } from 'servletry';
import { booleanRule, functionRule, nameRule } from '../base/rules';
import { FirstDispatchFilter } from '../base/stock-filter';
import { formatEntry, startEntry, type AccessLogEntry } from './access-log-entry';
import { LogFile } from './log-file';

/** The options of `AccessLogFilter`. Without `write` or `file`, entries go to the application's logger at level info. */
export interface AccessLogFilterOptions {
  /** Receives each line, without a line end, and its fields. */
  write?: (line: string, entry: AccessLogEntry) => unknown;
  /** A file to append the lines to. */
  file?: string;
  /** Set it to false if queries hold secrets. Default true. */
  includeQuery?: boolean;
}

/** Logs each request when it is over: the final status, the bytes sent, the time taken and the request id. */
export class AccessLogFilter extends FirstDispatchFilter<AccessLogFilterOptions> {
  #file: LogFile | undefined;

  constructor(options: AccessLogFilterOptions = {}) {
    super(options, { write: functionRule, file: nameRule, includeQuery: booleanRule });
  }

  /** @internal */
  protected override applySettings(): void {
    const { file } = this.settings;
    if (file === undefined) return;
    try {
      this.#file = new LogFile(file, this.getServletContext().getLogger());
    } catch (error) {
      const remedy = 'Name a file that can be written, in a folder that exists.';
      this.refuseOption('file', `cannot be opened: ${(error as Error).message}`, remedy);
    }
  }

  override destroy(): void | Promise<void> {
    return this.#file?.flush();
  }

  protected doFilterInternal(req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain): Promise<void> {
    if (this.isFirstDispatch(req)) this.attach(req, resp);
    return chain.doFilter(req, resp);
  }

  /** @internal */
  protected override attach(req: HttpServletRequest, resp: HttpServletResponse): void {
    const finishEntry = startEntry(req, this.settings.includeQuery ?? true);
    resp.afterCompletion((outcome) => this.#log(finishEntry(outcome)));
  }

  #log(entry: AccessLogEntry): unknown {
    const line = formatEntry(entry);
    const { write } = this.settings;
    if (!write && !this.#file) return this.getServletContext().getLogger().info(entry, line);
    this.#file?.append(line);
    return write?.(line, entry);
  }
}
