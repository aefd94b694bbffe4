import { ROUNDING_MODES } from '../runtime/big-decimal';

const wrapper = (name: string, primitive: string): string => `
  @type number
  new(${primitive}) = $1
  static ${name} valueOf(${primitive}) = $1
  static int compare(${primitive}, ${primitive}) = #compareNumbers($1, $2)
  static int hashCode(${primitive}) = #hashCode($1)`;

const whole = (name: string, primitive: string, parse: string): string => `${wrapper(name, primitive)}
  new(String) = ${parse}($1)
  static ${name} valueOf(String, int?) = ${parse}($*)
  static ${primitive} parse${primitive[0]!.toUpperCase()}${primitive.slice(1)}(String, int?) = ${parse}($*)
  static String toString(${primitive}, int?) = $1.toString($2)
  static ${primitive} max(${primitive}, ${primitive}) = $1 > $2 ? $1 : $2
  static ${primitive} min(${primitive}, ${primitive}) = $1 < $2 ? $1 : $2
  int intValue() = #lowInt($0)`;

const decimal = (name: string, primitive: string, parse: string): string => `${wrapper(name, primitive)}
  @test $0 instanceof Number || (typeof $0 === 'number' && !Number.isInteger($0))
  new(String) = ${parse}
  static ${name} valueOf(String) = ${parse}
  static ${primitive} parse${name}(String) = ${parse}
  static String toString(${primitive}) = #${primitive}Text($1)
  String toString() = #${primitive}Text(#requireNonNull($0))
  static boolean isNaN(${primitive}) = Number.isNaN($1)
  boolean isNaN() = Number.isNaN($0)
  static boolean isInfinite(${primitive}) = Math.abs($1) === Infinity
  static ${primitive} max|min(${primitive}, ${primitive}) = Math.$name($1, $2)
  static ${primitive} sum(${primitive}, ${primitive}) = $1 + $2
  static ${primitive} NaN = NaN
  static ${primitive} POSITIVE_INFINITY = Infinity
  static ${primitive} NEGATIVE_INFINITY = -Infinity`;

export const NUMBERS = String.raw`
java.lang.Integer extends Number, Comparable<Integer>${whole('Integer', 'int', '#parseInteger')}
  @test typeof $0 === 'number' && ($0 | 0) === $0
  static int MAX_VALUE = 2147483647
  static int MIN_VALUE = -2147483648
  static int sum(int, int) = ($1 + $2) | 0
  static int signum(int) = Math.sign($1)
  static String toHexString(int) = ($1 >>> 0).toString(16)
  static String toBinaryString(int) = ($1 >>> 0).toString(2)

java.lang.Long extends Number, Comparable<Long>${whole('Long', 'long', '#parseLong')}
  @test typeof $0 === 'bigint' || Number.isSafeInteger($0)
  static long MAX_VALUE = #LONG_MAX
  static long MIN_VALUE = #LONG_MIN
  static long sum(long, long) = #addLongs($1, $2)
  static String toHexString(long) = BigInt.asUintN(64, BigInt($1)).toString(16)

java.lang.Short extends Number, Comparable<Short>${whole('Short', 'short', '#parseShort')}
  static short MAX_VALUE = 32767
  static short MIN_VALUE = -32768

java.lang.Byte extends Number, Comparable<Byte>${wrapper('Byte', 'byte')}
  static byte MAX_VALUE = 127
  static byte MIN_VALUE = -128

java.lang.Double extends Number, Comparable<Double>${decimal('Double', 'double', '#parseDouble($1)')}
  static double MAX_VALUE|MIN_VALUE = Number.$name

java.lang.Float extends Number, Comparable<Float>${decimal('Float', 'float', 'Math.fround(#parseDouble($1))')}
  static float MAX_VALUE = 3.4028234663852886e38

java.math.BigDecimal extends Number, Comparable<BigDecimal>
  @code #BigDecimal
  new(String)
  new(long)
  new(double)
  static BigDecimal ZERO|ONE|TEN
  static BigDecimal valueOf(long) = #BigDecimal.of($1)
  static BigDecimal valueOf(double) = new #BigDecimal(#doubleText($1))
  static BigDecimal valueOf(long, int) = new #BigDecimal(BigInt($1), $2)
  ${ROUNDING_MODES.map((mode) => `static RoundingMode ROUND_${mode} = '${mode}'`).join('\n  ')}
  BigDecimal add|subtract|multiply|remainder|min|max(BigDecimal)
  BigDecimal divide(BigDecimal, RoundingMode?)
  BigDecimal divide(BigDecimal, int, RoundingMode)
  BigDecimal setScale(int, RoundingMode?)
  BigDecimal pow|movePointLeft(int)
  BigDecimal movePointRight(int) = $0.movePointLeft(-$1)
  BigDecimal negate|abs|stripTrailingZeros()
  int scale|signum|intValue()
  int compareTo(BigDecimal)
  long longValue()
  double doubleValue()
  String toPlainString|toString()

java.math.BigInteger extends Comparable<BigInteger>
  @type bigint
  new(String) = BigInt($1)
  new(int, byte[]) = BigInt($1) * BigInt('0x0' + Buffer.from(Uint8Array.from($2)).toString('hex'))
  static BigInteger valueOf(long) = BigInt($1)
  static BigInteger ZERO = BigInt(0)
  static BigInteger ONE = BigInt(1)
  ${Object.entries({ add: '+', subtract: '-', multiply: '*', divide: '/', remainder: '%' })
    .map(([name, sign]) => `BigInteger ${name}(BigInteger) = $0 ${sign} $1`)
    .join('\n  ')}
  BigInteger pow(int) = $0 ** BigInt($1)
  String toString(int?) = $0.toString($*)
  long longValue() = #long($0)
  int intValue() = Number(BigInt.asIntN(32, $0))

java.math.RoundingMode
  @type #RoundingMode
  static RoundingMode ${ROUNDING_MODES.join('|')} = '$name'

java.lang.Number
  @type number
  @test typeof $0 === 'number' || typeof $0 === 'bigint' || $0 instanceof Number || $0 instanceof #BigDecimal
  int intValue() = #toInt(Number(#requireNonNull($0)))
  long longValue() = #toLong(#numberOf($0))
  double doubleValue() = Number(#requireNonNull($0))
  short shortValue() = (#toInt(Number($0)) << 16) >> 16
  float floatValue() = Math.fround(Number(#requireNonNull($0)))

java.lang.Boolean extends Comparable<Boolean>
  @type boolean
  @test typeof $0 === 'boolean'
  static Boolean TRUE = true
  static Boolean FALSE = false
  new(boolean) = $1
  static Boolean valueOf(boolean) = $1
  static Boolean valueOf(String) = #equalsIgnoreCase('true', $1)
  static boolean parseBoolean(String) = #equalsIgnoreCase('true', $1)
  static String toString(boolean) = String($1)
  static int compare(boolean, boolean) = Number($1) - Number($2)
  boolean booleanValue() = #requireNonNull($0)

java.lang.Math
  static double PI|E = Math.$name
  static int abs(int) = Math.abs($1) | 0
  static long abs(long) = $1 < 0 ? #subtractLongs(0, $1) : $1
  static float abs(float) = Math.abs($1)
  static double abs|ceil|floor|sqrt|cbrt|exp|log|log10|sin|cos|tan|asin|acos|atan(double) = Math.$name($1)
  static int max|min(int, int) = Math.$name($1, $2)
  static long max(long, long) = $1 > $2 ? $1 : $2
  static long min(long, long) = $1 < $2 ? $1 : $2
  static float max|min(float, float) = Math.$name($1, $2)
  static double max|min|pow|atan2|hypot(double, double) = Math.$name($1, $2)
  static int round(float) = #toInt(Math.round($1))
  static long round(double) = #toLong(Math.round($1))
  static double rint(double) = #roundToEven($1)
  static double signum(double) = Math.sign($1)
  static double random() = Math.random()
  static double toRadians(double) = $1 * (Math.PI / 180)
  static double toDegrees(double) = $1 * (180 / Math.PI)
  static int floorDiv(int, int) = #divide($1 - #remainder(#remainder($1, $2) + $2, $2), $2)
  static int ceilDiv(int, int) = #divide($1 + #remainder($2 - #remainder($1, $2), $2), $2)
  static int addExact(int, int) = #exactInt($1 + $2)
  static int subtractExact(int, int) = #exactInt($1 - $2)
  static int multiplyExact(int, int) = #exactInt($1 * $2)
  static int floorMod(int, int) = #remainder(#remainder($1, $2) + $2, $2)
  static int toIntExact(long) = #exactInt($1)

java.util.Random|SecureRandom|ThreadLocalRandom
  @code #Random
  new(long?)
  static Random current() = new #Random()
  int nextInt(int?)
  int nextInt(int, int) = $1 + $0.nextInt($2 - $1)
  long nextLong()
  double nextDouble()
  boolean nextBoolean()

java.util.concurrent.atomic.AtomicInteger
  @code #Counter
  new() = new #Counter()
  new(int) = new #Counter($1)
  int get|intValue() = $0.value
  void set(int) = $0.value = $1
  int incrementAndGet() = ++$0.value
  int decrementAndGet() = --$0.value
  int getAndIncrement() = $0.value++
  int getAndDecrement() = $0.value--
  int addAndGet(int) = $0.value += $1

java.util.concurrent.atomic.AtomicLong extends AtomicInteger
  @code #Counter
  new() = new #Counter()
  new(long) = new #Counter($1)
  long get|longValue() = $0.value
  long incrementAndGet() = $0.value = #addLongs($0.value, 1)
  long getAndIncrement() = $0.value++
  long addAndGet(long) = $0.value = #addLongs($0.value, $1)
`;
