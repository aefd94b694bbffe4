import { registerExtension } from 'servletry/internal';
import { DATA } from './extension';

registerExtension(DATA);

export { database } from './database';
export { Connection } from './jdbc/connection';
export { DataSource, DriverManagerDataSource } from './jdbc/data-source';
export { DriverManager } from './jdbc/driver-manager';
export {
  BatchUpdateException,
  SQLDataException,
  SQLException,
  SQLIntegrityConstraintViolationException,
  SQLSyntaxErrorException,
  SQLTimeoutException,
  SQLTransactionRollbackException,
  SQLTransientConnectionException,
} from './jdbc/exceptions';
export { PreparedStatement } from './jdbc/prepared-statement';
export { ResultSet } from './jdbc/result-set';
export { ResultSetMetaData } from './jdbc/result-set-meta-data';
export type { Savepoint } from './jdbc/savepoint';
export { Statement } from './jdbc/statement';
export { Types } from './jdbc/types';
export type { DatabaseOptions } from './options';
export { PersistenceContext, type PersistenceContextOptions } from './orm/persistence-context';
export { BeanPropertyRowMapper } from './template/bean-property-row-mapper';
export type * from './template/callbacks';
export {
  BadSqlGrammarException,
  ConcurrencyFailureException,
  DataAccessException,
  DataAccessResourceFailureException,
  DataIntegrityViolationException,
  DuplicateKeyException,
  EmptyResultDataAccessException,
  IncorrectResultSizeDataAccessException,
} from './template/exceptions';
export { JdbcTemplate } from './template/jdbc-template';
export { GeneratedKeyHolder, type KeyHolder } from './template/key-holder';
export { NamedParameterJdbcTemplate } from './template/named-parameter-jdbc-template';
export {
  BeanPropertySqlParameterSource,
  MapSqlParameterSource,
  type SqlParameterSource,
} from './template/parameter-sources';
export { SimpleJdbcInsert } from './template/simple-jdbc-insert';
export { IllegalTransactionStateException, UnexpectedRollbackException } from './transactions/exceptions';
export { Isolation, Propagation, type TransactionalOptions } from './transactions/options';
export type { TransactionStatus } from './transactions/run';
export { TransactionTemplate } from './transactions/transaction-template';
export { Transactional } from './transactions/transactional';
