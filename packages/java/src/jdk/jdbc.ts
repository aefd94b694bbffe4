const byColumn = (line: string): string =>
  ['int', 'String'].map((column) => line.replace('COLUMN', column)).join('\n  ');

const EXCEPTIONS = [
  'SQLIntegrityConstraintViolationException',
  'SQLSyntaxErrorException',
  'SQLTimeoutException',
  'SQLDataException',
  'BatchUpdateException',
];

const SQL_TYPES =
  'BIT|TINYINT|SMALLINT|INTEGER|BIGINT|FLOAT|REAL|DOUBLE|NUMERIC|DECIMAL|CHAR|VARCHAR|LONGVARCHAR|NVARCHAR|DATE|TIME|TIMESTAMP|BINARY|VARBINARY|NULL|OTHER|BLOB|CLOB|BOOLEAN';

/** The classes of `servletry/data`. */
export const JDBC = `
java.sql.DriverManager
  @code #data.DriverManager
  static async Connection getConnection(String, String?, String?)
  static void setLoginTimeout(int)

javax.sql.DataSource
  @code #data.DataSource
  async Connection getConnection()

java.sql.Connection extends AutoCloseable
  @code #data.Connection
  static int TRANSACTION_READ_UNCOMMITTED|TRANSACTION_READ_COMMITTED|TRANSACTION_REPEATABLE_READ|TRANSACTION_SERIALIZABLE
  Statement createStatement(int?, int?)
  PreparedStatement prepareStatement(String, int?, int?)
  PreparedStatement prepareStatement(String, String[])
  boolean getAutoCommit|isClosed|isReadOnly()
  void setReadOnly(boolean)
  void setTransactionIsolation(int)
  async boolean isValid(int)
  async void setAutoCommit(boolean)
  async void commit|close()
  async void rollback(Savepoint?)
  async void releaseSavepoint(Savepoint)
  async Savepoint setSavepoint(String?)

java.sql.Savepoint
  @type #data.Savepoint

java.sql.Statement extends AutoCloseable
  @code #data.Statement
  static int RETURN_GENERATED_KEYS|NO_GENERATED_KEYS|SUCCESS_NO_INFO|EXECUTE_FAILED
  async ResultSet executeQuery(String)
  async int executeUpdate(String, int?)
  async boolean execute(String, int?)
  async int[] executeBatch()
  void addBatch(String)
  void clearBatch|close()
  void setMaxRows|setFetchSize|setQueryTimeout(int)
  ResultSet getGeneratedKeys|getResultSet()
  int getUpdateCount()
  boolean isClosed()

java.sql.PreparedStatement extends Statement
  @code #data.PreparedStatement
  async ResultSet executeQuery()
  async int executeUpdate()
  async boolean execute()
  void addBatch|clearParameters()
  void setString|setNString(int, String)
  void setInt|setShort|setByte|setNull(int, int)
  void setLong(int, long)
  void setDouble(int, double)
  void setFloat(int, float) = $0.setFloat($1, #shortestFloat($2))
  void setBoolean(int, boolean)
  void setBigDecimal(int, BigDecimal)
  void setDate|setTimestamp|setTime(int, Date)
  void setBytes(int, byte[]) = $0.setBytes($1, $2 && Uint8Array.from($2))
  void setBlob(int, Blob) = $0.setBytes($1, $2 && Uint8Array.from($2))
  void setObject(int, Any, int?) = $0.setObject($1, #sqlValue($2), $3)

java.sql.ResultSet|SqlRowSet extends AutoCloseable
  @code #data.ResultSet
  static int TYPE_FORWARD_ONLY|TYPE_SCROLL_INSENSITIVE|TYPE_SCROLL_SENSITIVE|CONCUR_READ_ONLY|CONCUR_UPDATABLE
  boolean next|previous|first|last|isFirst|isLast|isBeforeFirst|isAfterLast|isClosed|wasNull()
  boolean absolute|relative(int)
  void beforeFirst|afterLast|close()
  int getRow()
  int findColumn(String)
  ResultSetMetaData getMetaData()
  ${byColumn('String getString|getNString(COLUMN)')}
  ${byColumn('int getInt|getShort|getByte(COLUMN)')}
  ${byColumn('long getLong(COLUMN) = #numberOf($0.getLong($1))')}
  ${byColumn('double getDouble(COLUMN)')}
  ${byColumn('float getFloat(COLUMN) = Math.fround($0.getFloat($1))')}
  ${byColumn('boolean getBoolean(COLUMN)')}
  ${byColumn('BigDecimal getBigDecimal(COLUMN) = #BigDecimal.of($0.getBigDecimal($1))')}
  ${byColumn('SqlDate getDate(COLUMN) = #SqlDate.of($0.getDate($1))')}
  ${byColumn('Timestamp getTimestamp(COLUMN) = #Timestamp.of($0.getTimestamp($1))')}
  ${byColumn('byte[] getBytes(COLUMN) = #signedBytes($0.getBytes($1))')}
  ${byColumn('Blob getBlob(COLUMN) = #signedBytes($0.getBytes($1))')}
  ${byColumn('Time getTime(COLUMN) = #SqlTime.of($0.getTime($1))')}
  ${byColumn('Object getObject(COLUMN)')}

java.sql.Blob
  @type Int8Array
  long length() = $0.length
  byte[] getBytes(long, int) = $0.slice($1 - 1, $1 - 1 + $2)
  void free() = undefined

java.sql.ResultSetMetaData
  @code #data.ResultSetMetaData
  int getColumnCount()
  int getColumnType(int)
  String getColumnLabel|getColumnName|getColumnTypeName|getTableName(int)

java.sql.Types
  static int ${SQL_TYPES} = #data.Types.$name

${EXCEPTIONS.map((name) => `java.sql.${name} extends SQLException\n  @code #data.$class`).join('\n')}

java.sql.SQLException extends Exception
  @code #data.SQLException
  new(String?, String?, int?)
  new(String, Throwable)
  new(Throwable)
  String getSQLState()
  int getErrorCode()
  SQLException getNextException() = null
  Iterator<Throwable> iterator() = new #Cursor(#chainOf($0))
`;
