/** `servletry/java/data`: what `servletry port` writes for databases and entities. */
export type { DatabaseAddress } from './ported/data/address';
export { enumColumn, javaColumn, type JavaColumn } from './ported/data/columns';
export { connect, InitialContext, JavaDataSource } from './ported/data/data-source';
export { EntityQuery } from './ported/data/entity-query';
export { EntitySession } from './ported/data/entity-session';
export { javaDatabase, type JavaDatabaseOptions } from './ported/data/java-database';
export { columnAs, rowAsMap, singleColumn } from './ported/data/rows';
export { combination, comparison, type Criterion } from './ported/data/criteria';
export { JdbcClient, JdbcDaoSupport, mapperFor, singleResult, StatementSpec } from './ported/data/jdbc-support';
