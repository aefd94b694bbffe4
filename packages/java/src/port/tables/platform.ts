const level = (name: string, ...constants: string[]): string => `static Level ${constants.join('|')} = '${name}'`;

/** What a ported class can use of the JDK, and a page cannot. */
export const PLATFORM = String.raw`
java.lang.Object
  Class getClass() = #classOf($0)

java.lang.Class<T>
  @code Function
  @type #JavaClass<$1>
  String getSimpleName() = $0.name
  String getName|getCanonicalName|getTypeName() = #javaNameOf($0)
  boolean isInstance(Any) = Object($1) instanceof $0
  boolean isAssignableFrom(Class) = $0 === $1 || $1.prototype instanceof $0
  T cast(Any) = $1 as never
  ClassLoader getClassLoader() = null
  Type getGenericSuperclass() = $0
  async T newInstance() = #constructed(Reflect.construct($0, []))
  Class<T> getDeclaredConstructor|getConstructor() = $0
  T[] getEnumConstants() = #constantsOf($0)
  InputStream getResourceAsStream(String) = #readResource($1)

java.lang.reflect.Type|ParameterizedType
  @type #JavaClass<any>
  Type[] getActualTypeArguments() = #typeArgumentsOf($0)

java.lang.ClassLoader
  @type null
  static ClassLoader getSystemClassLoader() = null
  static InputStream getSystemResourceAsStream(String) = #readResource($1)
  InputStream getResourceAsStream(String) = #readResource($1)

java.lang.Thread
  static async void sleep(long) = #timers.setTimeout($1)
  static CurrentThread currentThread() = null

java.lang.ThreadLocal<T>
  @type #RequestLocal<$1>
  new() = new #RequestLocal()
  static ThreadLocal<U> withInitial(Supplier<U>) = new #RequestLocal($1)
  T get()
  void set(T)
  void remove()

java.lang.CurrentThread
  @type null
  ClassLoader getContextClassLoader() = null
  void interrupt() = undefined

java.lang.Comparable<T>
  @type unknown

java.lang.Cloneable|Serializable|Void
  @type unknown

java.lang.AutoCloseable|Closeable
  @type { close(): unknown }

java.lang.Enum<E>
  @type #Enum

java.lang.System
  static String getProperty(String, String?) = #systemProperty($*)
  static void gc() = undefined

java.io.PrintStream
  void flush() = undefined

java.lang.Exception|Throwable
  void printStackTrace(PrintStream) = $1($0)

java.io.FileNotFoundException extends IOException
  @code #FileNotFoundException
  new(String?)

java.util.Optional|OptionalInt|OptionalDouble<T>
  Optional<R> map(Function<T, R>) = #ifPresent($0, $1)
  Optional<R> flatMap(Function<T, Optional<R>>) = #ifPresent($0, $1)
  void ifPresent(Consumer<T>) = #ifPresent($0, $1)
  Stream<T> stream() = $0 == null ? [] : [$0]

java.util.Iterator|Enumeration|ListIterator<E>
  @code
  @test $0 != null
  @type #JavaIterator<$1>
  void remove() = $0.remove!()

java.util.Collections
  static List<T> list(Iterator<T>) = [...#remaining($1)]

java.util.EnumSet<E>
  static EnumSet<T> allOf(Class<T>) = #treeSet(#constantsOf($1))

java.sql.Blob
  InputStream getBinaryStream() = new #ByteArrayInputStream($0)

java.util.Properties extends Map<Object, Object>
  @type Map<unknown, unknown>
  new() = new Map()
  void load(InputStream) = #loadProperties($0, $1)
  String getProperty(String) = #valueFor($0, $1) as string
  String getProperty(String, String) = #valueFor($0, $1, $2) as string
  void setProperty(String, String) = $0.set($1, $2)
  Set<String> stringPropertyNames() = new Set($0.keys()) as Set<string>

java.util.ResourceBundle
  @code #ResourceBundle
  static ResourceBundle getBundle(String, Locale?) = new #ResourceBundle($*)
  String getString(String)
  boolean containsKey(String)

java.util.logging.Level
  @type 'debug' | 'info' | 'warn' | 'error'
  ${level('debug', 'FINE', 'FINER', 'FINEST', 'CONFIG', 'DEBUG', 'TRACE')}
  ${level('info', 'INFO')}
  ${level('warn', 'WARNING', 'WARN')}
  ${level('error', 'SEVERE', 'ERROR', 'FATAL')}

java.util.logging.Logger
  @code #Log
  static Logger getLogger|getLog(Any) = new #Log($1)
  static Logger getLogger|getGlobal|getRootLogger() = new #Log('application')
  void debug|info|warn|error(Any, Any...)
  void trace|fine|finer|finest|config(Any, Any...) = $0.debug($*)
  void warning(Any) = $0.warn($1)
  void severe|fatal(Any, Any...) = $0.error($*)
  void log(Level, Any, Any...)
  boolean isDebugEnabled|isTraceEnabled|isInfoEnabled|isWarnEnabled|isErrorEnabled() = true

java.io.File|Path
  @code #JavaFile
  new(String, String?)
  new(File, String)
  static String separator = #path.sep
  static char separatorChar = #path.sep
  static Path of(String...) = new #JavaFile($*)
  String getName|getAbsolutePath|toString()
  String getPath() = $0.toString()
  String getCanonicalPath() = $0.getAbsolutePath()
  File getParentFile()
  Path getFileName() = new #JavaFile($0.getName())
  Path resolve(Text) = new #JavaFile($0, $1)
  Path toAbsolutePath|getAbsoluteFile() = new #JavaFile($0.getAbsolutePath())
  File toFile|toPath() = $0
  boolean exists|isDirectory|isFile|mkdir|mkdirs|createNewFile|delete()
  boolean renameTo(File)
  long length|lastModified()
  File[] listFiles()

java.nio.file.Paths
  static Path get(String...) = new #JavaFile($*)

java.nio.file.StandardCopyOption
  @type true
  static StandardCopyOption REPLACE_EXISTING = true

java.nio.file.Files
  static boolean exists|isDirectory(Path) = $1.$name()
  static boolean notExists(Path) = !$1.exists()
  static boolean deleteIfExists(Path) = $1.delete()
  static void createDirectories(Path) = $1.mkdirs()
  static long size(Path) = $1.length()
  static InputStream newInputStream(Path) = #readFile($1)
  static OutputStream newOutputStream(Path) = #writeFile($1)
  static byte[] readAllBytes(Path) = Int8Array.from(#readFile($1).bytes)
  static String readString(Path) = #readFile($1).bytes.toString()
  static void write(Path, byte[]) = #writeFile($1).write(Uint8Array.from($2))
  static async long copy(InputStream, Path) = #transfer($1, #writeFile($2, 'wx'))
  static async long copy(InputStream, Path, StandardCopyOption) = #transfer($1, #writeFile($2))
  static async long copy(Path, OutputStream) = #transfer(#readFile($1), $2)

java.io.InputStream|ServletInputStream|BufferedInputStream|FileInputStream|ByteArrayInputStream extends AutoCloseable
  @type #stream.Readable
  async int read() = #readByte($0)
  async int read(byte[], int?, int?) = #readInto($0, $*)
  async byte[] readAllBytes() = #readAllBytes($0)
  async long transferTo(OutputStream) = #transfer($0, $1)
  void close() = #closeStream($0)

java.io.BufferedInputStream
  new(InputStream, int?) = $1

java.io.FileInputStream
  new(String) = #readFile($1)
  new(File) = #readFile($1)

java.io.ByteArrayInputStream
  new(byte[]) = new #ByteArrayInputStream($1)

java.io.BufferedReader|Reader|InputStreamReader|FileReader extends AutoCloseable
  @type #core.BufferedReader
  new(Reader, int?) = $1
  new(InputStream, String?) = new #core.BufferedReader($*)
  new(File) = new #core.BufferedReader(#readFile($1))
  new(String) = new #core.BufferedReader(#readFile($1))
  async String readLine()
  async Stream<String> lines() = #linesOf($0)
  void close()

java.io.FileOutputStream extends OutputStream
  @type #ServletOutputStream
  new(String) = #writeFile($1)
  new(File) = #writeFile($1)
  new(String, boolean) = #writeFile($1, $2 ? 'a' : 'w')
  new(File, boolean) = #writeFile($1, $2 ? 'a' : 'w')

java.io.BufferedOutputStream extends OutputStream
  @type #ServletOutputStream
  new(OutputStream, int?) = $1

java.io.ByteArrayOutputStream extends OutputStream
  @code #ByteArrayOutputStream
  new(int?) = new #ByteArrayOutputStream()
  byte[] toByteArray()
  int size()
  String toString(String?)
  void writeTo(OutputStream) = $1.write(Uint8Array.from($0.toByteArray()))

java.io.PrintWriter|Writer
  @type #core.PrintWriter
  new(OutputStream) = new #core.PrintWriter($1)
  new(OutputStream, boolean) = new #core.PrintWriter($1)

java.io.OutputStreamWriter|BufferedWriter|FileWriter extends PrintWriter
  @type #core.PrintWriter
  new(OutputStream, String?) = new #core.PrintWriter($*)
  new(Writer) = $1
  new(String) = new #core.PrintWriter(#writeFile($1))
  new(File) = new #core.PrintWriter(#writeFile($1))
  new(String, boolean) = new #core.PrintWriter(#writeFile($1, $2 ? 'a' : 'w'))
  new(File, boolean) = new #core.PrintWriter(#writeFile($1, $2 ? 'a' : 'w'))
  void newLine() = $0.println()

java.io.StringWriter|CharArrayWriter extends PrintWriter
  @code #StringWriter
  new()
  String toString()

java.net.URL
  @code URL
  new(String)
  String getHost() = $0.hostname
  String getPath() = $0.pathname
  String toString|toExternalForm() = $0.href
  URLConnection openConnection() = new #UrlConnection($0)
  async InputStream openStream() = new #UrlConnection($0).getInputStream()

java.net.URI extends String
  @type string
  new(String) = $1
  static URI create(String) = $1
  URL toURL() = new URL($0)

java.net.URLConnection|HttpURLConnection|HttpsURLConnection
  @code #UrlConnection
  static int HTTP_OK = 200
  void setRequestMethod(String)
  void setRequestProperty(String, String)
  void setConnectTimeout|setReadTimeout(int) = $0.addTimeout($1)
  void setDoInput|setDoOutput|setUseCaches(boolean) = undefined
  void connect|disconnect() = undefined
  OutputStream getOutputStream()
  async InputStream getInputStream|getErrorStream()
  async int getResponseCode()
  async String getHeaderField(String)

java.sql.DriverManager
  static async Connection getConnection(String, String?, String?) = #db.connect($*)
  static async Connection getConnection(String, Properties) = #db.connect($*)
  static void registerDriver|deregisterDriver(Any) = undefined

java.sql.Driver
  @type null
  new() = null

java.sql.Statement
  Connection getConnection() = $0.getConnection() as #data.Connection

java.sql.PreparedStatement
  void setTime(int, Date)
  async void setBinaryStream|setBlob(int, InputStream) = $0.setBinaryStream($1, $2)

java.sql.ResultSet|SqlRowSet
  T getObject(int, Class<T>) = #db.columnAs($0, $1, $2)
  T getObject(String, Class<T>) = #db.columnAs($0, $1, $2)
  InputStream getBinaryStream(int)
  InputStream getBinaryStream(String)

javax.naming.InitialContext|Context
  @code #db.InitialContext
  new()
  Object lookup(String)
  void close() = undefined
`;
