const LOCALES = {
  US: 'en-US',
  UK: 'en-GB',
  CANADA: 'en-CA',
  ENGLISH: 'en',
  ROOT: 'en',
  GERMANY: 'de-DE',
  GERMAN: 'de',
  FRANCE: 'fr-FR',
  FRENCH: 'fr',
  ITALY: 'it-IT',
  ITALIAN: 'it',
  JAPAN: 'ja-JP',
  JAPANESE: 'ja',
  KOREA: 'ko-KR',
  KOREAN: 'ko',
  CHINA: 'zh-CN',
  CHINESE: 'zh',
};

export const TEXT = String.raw`
java.lang.Object
  @type unknown
  @test $0 != null
  new() = ({})
  boolean equals(Any) = #equals($0, $1)
  int hashCode() = #hashCode(#requireNonNull($0))
  String toString() = #toText(#requireNonNull($0))
  Class getClass() = #classInfoOf($0)

java.lang.Class<T>
  @code #ClassInfo
  String getName|getSimpleName()
  static LoadedClass forName(String) = undefined

java.lang.LoadedClass
  void newInstance() = undefined
  LoadedClass getDeclaredConstructor() = undefined

java.lang.Comparable<T>
  int compareTo(Any) = #compare($0, $1)

java.lang.Enum<E> extends Comparable<E>
  @code #Enum
  String name|toString()
  int ordinal()

java.lang.Cloneable|Serializable

java.lang.AutoCloseable|Closeable
  async void close()

java.lang.String|CharSequence extends Comparable<String>
  @type string
  @test typeof $0 === 'string' || $0 instanceof String
  new() = ''
  new(String) = $1
  new(char[]) = $1.join('')
  new(byte[], String?) = #fromBytes($*)
  new(byte[], int, int, String?) = #fromBytes($1.subarray($2, $2 + $3), $4)
  new(StringBuilder) = $1.toString()
  static String valueOf(char[]) = $1.join('')
  static String valueOf(String) = #toText($1)
  static String valueOf(Text) = $1
  static String format(String, Object...) = #format($*)
  static String format(Locale, String, Object...) = #formatIn($*)
  static String join(String, Iterable<T>) = [...$2].join($1)
  static String join(String, String...) = [$2].join($1)
  static Comparator<String> CASE_INSENSITIVE_ORDER = #comparing(#foldCase)
  String formatted(Object...) = #format($0, $*)
  int length() = $0.length
  boolean isEmpty() = $0.length === 0
  boolean isBlank() = $0.trim() === ''
  char charAt(int) = #charAt($0, $1)
  String substring|subSequence(int, int?) = #substring($0, $*)
  int indexOf|lastIndexOf(String, int?)
  int indexOf|lastIndexOf(char, int?)
  boolean contains(String) = $0.includes(#requireNonNull($1))
  boolean startsWith|endsWith(String) = $0.$name(#requireNonNull($1))
  boolean startsWith(String, int)
  boolean equalsIgnoreCase(String) = #equalsIgnoreCase($0, $1)
  boolean contentEquals(Text) = #equals($0, $1)
  int compareToIgnoreCase(String) = #compare(#foldCase($0), #foldCase($1))
  boolean matches(String) = #matches($0, $1)
  String toLowerCase|toUpperCase|toString()
  String toLowerCase(Locale) = $0.toLocaleLowerCase($1.baseName)
  String toUpperCase(Locale) = $0.toLocaleUpperCase($1.baseName)
  String trim() = #trim($0)
  String strip() = $0.trim()
  String stripLeading() = $0.trimStart()
  String stripTrailing() = $0.trimEnd()
  String intern() = $0
  String concat(String)
  String repeat(int)
  String replace(Text, Text) = #replaceText($0, $1, $2)
  String replaceAll(String, String) = #replaceMatches($0, $1, $2)
  String replaceFirst(String, String) = #replaceMatches($0, $1, $2, 1)
  String[] split(String, int?) = #split($0, $*)
  Stream<String> lines() = #split($0, '\\r\\n|\\r|\\n')
  IntStream chars() = $0.split('').map((char) => char.charCodeAt(0))
  char[] toCharArray() = $0.split('')
  byte[] getBytes(String?) = #toBytes($0, $*)

java.lang.Character extends Comparable<Character>
  @type string
  static boolean isDigit(char) = /\p{Nd}/u.test($1)
  static boolean isLetter|isAlphabetic(char) = /\p{L}/u.test($1)
  static boolean isLetterOrDigit(char) = /[\p{L}\p{Nd}]/u.test($1)
  static boolean isUpperCase(char) = /\p{Lu}/u.test($1)
  static boolean isLowerCase(char) = /\p{Ll}/u.test($1)
  static boolean isWhitespace(char) = /[^\S\xa0\u2007\u202f\ufeff]/.test($1)
  static char toUpperCase|toLowerCase(char) = $1.$name().length === 1 ? $1.$name() : $1
  static int getNumericValue(char) = /[\da-z]/i.test($1) ? Number.parseInt($1, 36) : -1
  static String toString(char) = $1
  static Character valueOf(char) = $1
  static boolean isSpaceChar(char) = /\p{Z}/u.test($1)
  static int compare(char, char) = #compare($1, $2)
  char charValue() = #requireNonNull($0)

java.lang.StringBuilder|StringBuffer
  @code #StringBuilder
  new(String?)
  new(int) = new #StringBuilder()
  StringBuilder append(char[]) = $0.append($1.join(''))
  StringBuilder append(Text)
  StringBuilder insert(int, Text) = $0.replace($1, $1, $2)
  StringBuilder delete(int, int) = $0.replace($1, $2, '')
  StringBuilder deleteCharAt(int) = $0.replace($1, $1 + 1, '')
  StringBuilder replace(int, int, String)
  StringBuilder reverse()
  void setCharAt(int, char) = $0.replace($1, $1 + 1, $2)
  void setLength(int)
  int length()
  boolean isEmpty() = $0.length() === 0
  char charAt(int) = #charAt($0.toString(), $1)
  int indexOf|lastIndexOf(String, int?) = $0.toString().$name($*)
  String substring(int, int?) = #substring($0.toString(), $*)
  String toString()

java.util.StringJoiner
  @code #StringJoiner
  new(String, String?, String?)
  StringJoiner add(String)
  String toString()

java.util.StringTokenizer
  @code #StringTokenizer
  new(String, String?)
  int countTokens()
  boolean hasMoreTokens|hasMoreElements() = $0.hasMoreTokens()
  String nextToken|nextElement() = $0.nextToken()

java.util.regex.Pattern
  @code #Pattern
  static int CASE_INSENSITIVE = 2
  static int MULTILINE = 8
  static int DOTALL = 32
  static Pattern compile(String, int?)
  static boolean matches(String, String) = #matches($2, $1)
  static String quote(String) = '\\Q' + $1 + '\\E'
  Matcher matcher(String)
  String[] split(String) = #split($1, $0.toString())

java.util.regex.Matcher
  @code #Matcher
  boolean matches|find()
  String group(int?)
  String group|replaceAll(String)

java.util.Locale
  @type Intl.Locale
  @test $0 instanceof Intl.Locale
  new(String, String?) = new Intl.Locale([$*].filter(Boolean).join('-'))
  static Locale of|forLanguageTag(String, String?) = new Intl.Locale([$*].join('-'))
  static Locale getDefault() = new Intl.Locale(#DEFAULT_LOCALE)
  ${Object.entries(LOCALES)
    .map(([name, tag]) => `static Locale ${name} = new Intl.Locale('${tag}')`)
    .join('\n  ')}
  String getLanguage() = $0.language
  String getCountry() = $0.region ?? ''
  String toLanguageTag() = $0.baseName
  String getDisplayLanguage() = new Intl.DisplayNames('en', { type: 'language' }).of($0.language) ?? ''
  String getDisplayCountry() = $0.region ? (new Intl.DisplayNames('en', { type: 'region' }).of($0.region) ?? '') : ''

java.text.DecimalFormat|NumberFormat
  @code #DecimalFormat
  new(String?)
  static DecimalFormat getInstance|getNumberInstance(Locale?) = #DecimalFormat.styled('number', $*)
  static DecimalFormat getIntegerInstance(Locale?) = #DecimalFormat.styled('integer', $*)
  static DecimalFormat getPercentInstance(Locale?) = #DecimalFormat.styled('percent', $*)
  static DecimalFormat getCurrencyInstance(Locale?) = #DecimalFormat.styled('currency', $*)
  void setMinimumFractionDigits|setMaximumFractionDigits|setMinimumIntegerDigits(int)
  void setGroupingUsed(boolean)
  void setRoundingMode(RoundingMode)
  String format(Any)
  Number parse(String)

java.text.MessageFormat
  static String format(String, Any...) = #formatMessage($1, [$2], #DEFAULT_LOCALE)

java.nio.charset.StandardCharsets|Charset extends String
  @type string
  static Charset UTF_8 = 'UTF-8'
  static Charset ISO_8859_1 = 'ISO-8859-1'
  static Charset US_ASCII = 'US-ASCII'
  static Charset forName(String) = $1
  String name() = $0

java.net.URLEncoder
  static String encode(String, String?) = #encodeForm($*)

java.net.URLDecoder
  static String decode(String, String?) = #decodeForm($*)

java.util.Base64
  static Base64Codec getEncoder|getDecoder|getMimeDecoder|getUrlDecoder() = 'base64'

java.util.Base64Codec
  @type 'base64'
  String encodeToString(byte[]) = Buffer.from(Uint8Array.from($1)).toString($0)
  byte[] encode(byte[]) = #toBytes(Buffer.from(Uint8Array.from($1)).toString($0))
  byte[] decode(String) = Int8Array.from(Buffer.from($1, $0))

java.util.UUID extends Comparable<UUID>
  @type string
  static UUID randomUUID() = #randomUUID()
  static UUID fromString(String) = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test($1) ? $1.toLowerCase() : #raise(new #IllegalArgumentException('Invalid UUID string: ' + $1))

java.security.MessageDigest
  @type ReturnType<typeof #createHash>
  static MessageDigest getInstance(String) = #createHash($1.replace('-', ''))
  void update(byte[]) = $0.update(Uint8Array.from($1))
  byte[] digest() = Int8Array.from($0.digest())
  byte[] digest(byte[]) = Int8Array.from($0.update(Uint8Array.from($1)).digest())

java.util.Objects
  static boolean equals(Any, Any) = #areEqual($1, $2)
  static boolean isNull(Any) = $1 == null
  static boolean nonNull(Any) = $1 != null
  static int hash(Any...) = #hashCode([$*])
  static int hashCode(Any) = #hashCode($1)
  static String toString(String) = #toText($1)
  static String toString(Text) = $1
  static String toString(Any, String) = $1 == null ? $2 : #toText($1)
  static T requireNonNull(T, String?) = #requireNonNull($*)
  static T requireNonNullElse(T, T) = $1 ?? $2

java.lang.System
  static PrintStream out = console.log
  static PrintStream err = console.error
  static long currentTimeMillis() = Date.now()
  static long nanoTime() = Math.round(performance.now() * 1e6)
  static String lineSeparator() = '\n'
  static String getenv(String) = process.env[$1] ?? null
  static void arraycopy(Any, int, Any, int, int) = #copyElements($*)

java.io.PrintStream
  @type typeof console.log
  void print|println(Text?) = $0($*)
  void printf|format(String, Object...) = $0(#format($*).trimEnd())
`;
