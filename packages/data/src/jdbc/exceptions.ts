import { refuseWith } from 'servletry/internal/support';
import { NestedException } from './nested-exception';

/** What the database, or the way to it, reports. */
export class SQLException extends NestedException {
  override name = 'SQLException';
  readonly sqlState: string | null;
  readonly errorCode: number;

  constructor(reason?: string, sqlState?: string | null, errorCode?: number, cause?: unknown);
  constructor(reason: string, cause: Error);
  constructor(reason: string, sqlState: string | null, cause: Error);
  constructor(cause: Error);
  constructor(...args: unknown[]) {
    const [reason, sqlState, errorCode] = args;
    const cause = args[3] ?? args.find((argument) => typeof argument === 'object' && argument !== null);
    super(reason === undefined ? undefined : String(reason), cause);
    this.sqlState = typeof sqlState === 'string' ? sqlState : null;
    this.errorCode = typeof errorCode === 'number' ? errorCode : 0;
  }

  /** Five characters, of which the first two are the class: `23` is a broken constraint. */
  getSQLState(): string | null {
    return this.sqlState;
  }

  /** The database's own number, such as MySQL's 1062. PostgreSQL has none, and gives 0. */
  getErrorCode(): number {
    return this.errorCode;
  }
}

/** A duplicate key, a missing parent row, a null in a `NOT NULL` column, or a failed `CHECK`. */
export class SQLIntegrityConstraintViolationException extends SQLException {
  override name = 'SQLIntegrityConstraintViolationException';
}

/** A statement that is malformed, or names a table or column that does not exist. */
export class SQLSyntaxErrorException extends SQLException {
  override name = 'SQLSyntaxErrorException';
}

/** A value that does not fit its type. */
export class SQLDataException extends SQLException {
  override name = 'SQLDataException';
}

/** The transaction was rolled back, as after a deadlock. Running it again may succeed. */
export class SQLTransactionRollbackException extends SQLException {
  override name = 'SQLTransactionRollbackException';
}

/** The database is down, or the pool is full. Left uncaught, it is answered with 503. */
export class SQLTransientConnectionException extends SQLException {
  override name = 'SQLTransientConnectionException';
}

/** A statement ran past `setQueryTimeout`, or a transaction past its `timeout`. */
export class SQLTimeoutException extends SQLException {
  override name = 'SQLTimeoutException';
}

/** A statement of a batch failed. Its error is the cause. */
export class BatchUpdateException extends SQLException {
  override name = 'BatchUpdateException';
  /** @internal */
  updateCounts: number[] = [];

  /** Those of the statements before it. In auto-commit mode they were undone, and there are none. */
  getUpdateCounts(): number[] {
    return this.updateCounts;
  }

  getNextException(): SQLException | null {
    return this.cause instanceof SQLException ? this.cause : null;
  }
}

const BY_CLASS: Record<string, typeof SQLException> = {
  '22': SQLDataException,
  '23': SQLIntegrityConstraintViolationException,
  '40': SQLTransactionRollbackException,
  '42': SQLSyntaxErrorException,
};

export function sqlException(message: string, sqlState: string, errorCode = 0, cause?: unknown): SQLException {
  return new (BY_CLASS[sqlState.slice(0, 2)] ?? SQLException)(message, sqlState, errorCode, cause);
}

/** The reason goes to the log. A client is shown only the message of the cause. */
export function unavailable(reason: string, sqlState: string, cause?: unknown): SQLException {
  const shown = refuseWith(503, new Error('The database is not available', cause === undefined ? {} : { cause }));
  return new SQLTransientConnectionException(reason, sqlState, 0, shown);
}
