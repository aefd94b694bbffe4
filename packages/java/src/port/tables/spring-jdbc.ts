const exception = (name: string, parent: string, constructor = 'String?, Throwable?'): string => `
org.springframework.dao.${name} extends ${parent}
  @code #data.$class
  new(${constructor})`;

const ARGS = 'Any...';
const rows = (call: string): string => `${call}.then((rows) => rows.map(#db.rowAsMap))`;

const callback = (header: string, setting: string, type: string, method: string): string => `
org.springframework.jdbc.core.${header}
  @${setting}
  @type ${type}
  async ${method}`;

/** Spring's JDBC templates, data sources, transactions and their exceptions. */
export const SPRING_JDBC = String.raw`
org.springframework.dao.support.DataAccessUtils
  static T singleResult(Collection<T>) = #db.singleResult([...$1], 0)!

org.springframework.transaction.annotation.Propagation|Isolation
  static $class EACH_CONSTANT = #data.$class.EACH_CONSTANT

org.springframework.jdbc.core.JdbcTemplate|JdbcOperations
  @code #data.JdbcTemplate
  new(DataSource?)
  void setDataSource(DataSource)
  DataSource getDataSource()
  async void execute(String)
  async T execute(String, PreparedStatementCallback<T>) = $0.execute((connection) => $2.doInPreparedStatement(connection.prepareStatement($1)))
  async int update(String, ${ARGS}) = $0.update($1, $2)
  async int update(String, PreparedStatementSetter)
  async int update(PreparedStatementCreator, KeyHolder?)
  async int[] batchUpdate(String, List<Object[]>)
  async int[] batchUpdate(String, BatchPreparedStatementSetter)
  async List<T> query(String, RowMapper<T>, ${ARGS})
  async List<T> query(String, Object[], RowMapper<T>)
  async List<T> query(String, PreparedStatementSetter, RowMapper<T>)
  async T query(String, ResultSetExtractor<T>, ${ARGS})
  async T query(String, Object[], ResultSetExtractor<T>)
  async void query(String, RowCallbackHandler, ${ARGS})
  async T queryForObject(String, RowMapper<T>, ${ARGS})
  async T queryForObject(String, Object[], RowMapper<T>)
  async T queryForObject(String, Class<T>, ${ARGS}) = $0.queryForObject($1, #db.singleColumn($2), $3)
  async T queryForObject(String, Object[], Class<T>) = $0.queryForObject($1, $2, #db.singleColumn($3))
  async int queryForInt|queryForLong(String, ${ARGS}) = $0.queryForObject($1, (rs) => rs.getInt(1), $2)
  async List<T> queryForList(String, Class<T>, ${ARGS}) = $0.query($1, #db.singleColumn($2), $3)
  async List<Map<String, Object>> queryForList(String, ${ARGS}) = ${rows('$0.queryForList($*)')}
  async Map<String, Object> queryForMap(String, ${ARGS}) = $0.queryForMap($*).then(#db.rowAsMap)
  async SqlRowSet queryForRowSet(String, ${ARGS})

org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate
  @code #data.$class
  new(DataSource)
  new(JdbcTemplate)
  JdbcTemplate getJdbcTemplate|getJdbcOperations()
  async int update(String, Any, KeyHolder?, String[]?) = $0.update($1, $2 as object, $3, $4)
  async List<T> query(String, RowMapper<T>)
  async List<T> query(String, Any, RowMapper<T>) = $0.query($1, $2 as object, $3)
  async T query(String, Any, ResultSetExtractor<T>) = $0.query($1, $2 as object, $3)
  async T queryForObject(String, Any, RowMapper<T>) = $0.queryForObject($1, $2 as object, $3)
  async T queryForObject(String, Any, Class<T>) = $0.queryForObject($1, $2 as object, #db.singleColumn($3))
  async List<Map<String, Object>> queryForList(String, Any) = ${rows('$0.queryForList($1, $2 as object)')}

org.springframework.jdbc.core.support.JdbcDaoSupport|NamedParameterJdbcDaoSupport
  @code #db.JdbcDaoSupport
  new()
  void setDataSource(DataSource)
  void setJdbcTemplate(JdbcTemplate)
  DataSource getDataSource()
  JdbcTemplate getJdbcTemplate()
  NamedParameterJdbcTemplate getNamedParameterJdbcTemplate()

org.springframework.jdbc.core.simple.JdbcClient
  @code #db.JdbcClient
  static JdbcClient create(DataSource) = new #db.JdbcClient($1)
  StatementSpec sql(String)

org.springframework.jdbc.core.simple.StatementSpec
  @type #db.StatementSpec
  StatementSpec param(Any) = $0.params($1)
  StatementSpec param(String, Any)
  StatementSpec params(Any...)
  StatementSpec params(List<T>) = $0.params(...$1)
  StatementSpec params(Map<String, V>) = $0.paramSource($1)
  StatementSpec paramSource(Any) = $0.paramSource($1 as object)
  async QuerySpec<T> query(RowMapper<T>)
  async QuerySpec<T> query(Class<T>) = $0.query(#db.mapperFor($1))
  async T query(ResultSetExtractor<T>) = $0.extract($1)
  async int update(KeyHolder?)

org.springframework.jdbc.core.simple.QuerySpec<T>
  @type $1[]
  List<T> list() = $0
  Set<T> set() = #setOf($0)
  T single() = #db.singleResult($0, 1)!
  Optional<T> optional() = #db.singleResult($0, 0)

org.springframework.jdbc.core.namedparam.SqlParameterSource
  @type #data.$class

org.springframework.jdbc.core.namedparam.MapSqlParameterSource extends SqlParameterSource
  @code #data.$class
  new()
  new(String, Any)
  new(Map<String, V>)
  $class addValue(String, Any, int?)

org.springframework.jdbc.core.namedparam.BeanPropertySqlParameterSource extends SqlParameterSource
  @code #data.$class
  new(Any) = new #data.$class($1 as object)

org.springframework.jdbc.core.simple.SimpleJdbcInsert
  @code #data.$class
  new(DataSource)
  new(JdbcTemplate)
  $class withTableName(String)
  $class usingColumns|usingGeneratedKeyColumns(String...)
  async int execute(Any) = $0.execute($1 as object)
  async Number executeAndReturnKey(Any) = $0.executeAndReturnKey($1 as object).then(#numberOf)

org.springframework.jdbc.support.KeyHolder
  @type #data.$class
  Number getKey() = $0.getKey() as number
  Map<String, Object> getKeys() = #db.rowAsMap($0.getKeys()!)

org.springframework.jdbc.support.GeneratedKeyHolder extends KeyHolder
  @code #data.$class
  new()
${callback('RowMapper<T>', 'function', '#data.RowMapper<$1>', "T mapRow(ResultSet, int) = #asFunction($0, 'mapRow')($*)")}
${callback('ResultSetExtractor<T>', 'sole', '#data.ResultSetExtractor<$1>', 'T extractData(ResultSet)')}
${callback('PreparedStatementCallback<T>', 'sole', '{ doInPreparedStatement(ps: #data.PreparedStatement): $1 | Promise<$1> }', 'T doInPreparedStatement(PreparedStatement)')}
${callback('RowCallbackHandler', 'sole', '#data.$class', 'void processRow(ResultSet)')}
${callback('PreparedStatementSetter', 'function', '#data.$class', 'void setValues(PreparedStatement)')}
${callback('PreparedStatementCreator', 'function', '#data.$class', 'PreparedStatement createPreparedStatement(Connection)')}

org.springframework.jdbc.core.BatchPreparedStatementSetter
  @type #data.$class
  async void setValues(PreparedStatement, int)
  int getBatchSize()

org.springframework.jdbc.core.BeanPropertyRowMapper<T> extends RowMapper<T>
  @code #data.$class
  @type #data.RowMapper<$1>
  new(Class<T>) = new #data.$class($1)
  static $class<U> newInstance(Class<U>) = new #data.$class($1)

org.springframework.jdbc.datasource.PooledDataSource extends DataSource
  @code #db.JavaDataSource
  new(String?, String?, String?)
  new(PooledDataSource) = $1.copy()
  void setUrl|setURL|setJdbcUrl(String) = $0.setUrl($1)
  void setUsername|setUser(String) = $0.setUsername($1)
  void setPassword(String)
  void setDriverClassName|setDriverClass|setInitialSize|setInitialPoolSize|setPoolName|setValidationQuery(Any) = undefined
  void setMaxTotal|setMaxActive|setMaxIdle|setMinIdle|setMinimumIdle|setMaximumPoolSize|setMinPoolSize|setMaxPoolSize(int) = undefined
  void setMaxOpenPreparedStatements|setMaxWaitMillis|setMaxWait|setMaxIdleTime|setMaxStatements|setAcquireIncrement(long) = undefined
  void setConnectionTimeout|setIdleTimeout|setMaxLifetime(long) = undefined
  void close() = undefined

org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder|EmbeddedDatabase extends DataSource
  @type #db.JavaDataSource
  new() = new #db.JavaDataSource('sqlite::memory:')
  $class addScript|addScripts(String...) = $0.addScript($*)
  $class setType|setName|generateUniqueName|setScriptEncoding(Any) = $0
  $class addDefaultScripts|build() = $0

org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType
  static Object EACH_CONSTANT = null
${exception('DataAccessException', 'RuntimeException')}
${exception('DataIntegrityViolationException|BadSqlGrammarException', 'DataAccessException')}
${exception('DuplicateKeyException', 'DataIntegrityViolationException')}
${exception('IncorrectResultSizeDataAccessException', 'DataAccessException', 'int, int?')}
${exception('EmptyResultDataAccessException', 'IncorrectResultSizeDataAccessException', 'int')}
`;
