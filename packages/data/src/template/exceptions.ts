import { BatchUpdateException, SQLException } from '../jdbc/exceptions';
import { NestedException } from '../jdbc/nested-exception';

/** What `JdbcTemplate` throws. Its cause is the `SQLException`, if there was one. */
export class DataAccessException extends NestedException {
  override name = 'DataAccessException';
}

/** A value breaks a constraint, or does not fit its column. */
export class DataIntegrityViolationException extends DataAccessException {
  override name = 'DataIntegrityViolationException';
}

/** A primary key or unique value is there already. */
export class DuplicateKeyException extends DataIntegrityViolationException {
  override name = 'DuplicateKeyException';
}

/** A statement that is malformed, or names a table or column that does not exist. */
export class BadSqlGrammarException extends DataAccessException {
  override name = 'BadSqlGrammarException';
}

/** The transaction lost to another, as in a deadlock. Running it again may succeed. */
export class ConcurrencyFailureException extends DataAccessException {
  override name = 'ConcurrencyFailureException';
}

/** The database is down, or the pool is full. Left uncaught, it is answered with 503. */
export class DataAccessResourceFailureException extends DataAccessException {
  override name = 'DataAccessResourceFailureException';
}

/** A query gave another number of rows than the call needs. */
export class IncorrectResultSizeDataAccessException extends DataAccessException {
  override name = 'IncorrectResultSizeDataAccessException';

  constructor(
    private readonly expectedSize: number,
    private readonly actualSize = -1,
  ) {
    super(`Incorrect result size: expected ${expectedSize}, actual ${actualSize}`);
  }

  getExpectedSize(): number {
    return this.expectedSize;
  }

  getActualSize(): number {
    return this.actualSize;
  }
}

/** A query for one row gave none. */
export class EmptyResultDataAccessException extends IncorrectResultSizeDataAccessException {
  override name = 'EmptyResultDataAccessException';

  constructor(expectedSize = 1) {
    super(expectedSize, 0);
  }
}

const MYSQL_DUPLICATES = [1022, 1062, 1586];
const BY_STATE: readonly [RegExp, typeof DataAccessException][] = [
  [/^23505/, DuplicateKeyException],
  [/^2[23]/, DataIntegrityViolationException],
  [/^(?:42|07)/, BadSqlGrammarException],
  [/^40/, ConcurrencyFailureException],
  [/^08/, DataAccessResourceFailureException],
];
const SHOWN_SQL = 500;

/** Turns an `SQLException` into its `DataAccessException`. Any other error stays as it is. */
export function translate(error: unknown, sql?: string): unknown {
  if (!(error instanceof SQLException)) return error;
  const { sqlState, errorCode } = (error instanceof BatchUpdateException && error.getNextException()) || error;
  const state = MYSQL_DUPLICATES.includes(errorCode) ? '23505' : (sqlState ?? '');
  const Type = BY_STATE.find(([pattern]) => pattern.test(state))?.[1] ?? DataAccessException;
  const shown =
    typeof sql === 'string' ? `; SQL [${sql.length > SHOWN_SQL ? `${sql.slice(0, SHOWN_SQL)}…` : sql}]` : '';
  return new Type(error.message + shown, error);
}
