/** `servletry/java`: Java's semantics, for the code that `servletry port` writes. Scriptlets run on the same helpers. */
export { formatMessage, shortestFloat } from 'servletry/internal/beans';
export { checkArgument, copyProperties, propertyNamesOf } from './ported/beans';
export {
  loadProperties,
  readIfThere,
  readResource,
  ResourceBundle,
  setClassPath,
  systemProperty,
} from './ported/class-path';
export {
  asFunction,
  classOf,
  constantsOf,
  enclosed,
  enclosing,
  initializeAtStart,
  initializeClass,
  initializeOnUse,
  type JavaClass,
  javaNameOf,
  shallowCopy,
  TypeArguments,
  typeArgumentsOf,
} from './ported/classes';
export { JavaFile } from './ported/file';
export { filterInTurn, ifPresent, mapInTurn, someInTurn } from './ported/in-turn';
export { JsonMapper } from './ported/json';
export { Log } from './ported/log';
export { Hidden, namedError, requireGuards, type Untranslated, untranslated, untranslatedBean } from './ported/marks';
export { javaStart } from './ported/start';
export {
  ByteArrayInputStream,
  ByteArrayOutputStream,
  closeStream,
  FileNotFoundException,
  linesOf,
  readAllBytes,
  readByte,
  readFile,
  readInto,
  readXml,
  StringWriter,
  transfer,
  withXmlDeclaration,
  writeFile,
} from './ported/streams';
export { UrlConnection } from './ported/url-connection';
export { Bool, Char, Double, Float, Int, Long, Text } from './ported/value-types';
export { BigDecimal, type RoundingMode } from './runtime/big-decimal';
export {
  add,
  addAll,
  type Collection,
  type Comparator,
  compute,
  contains,
  copyElements,
  Cursor,
  elementAt,
  entriesOf,
  firstOf,
  hasKey,
  indexOf,
  insertAt,
  itemAt,
  type JavaIterator,
  keyOfEntry,
  keysOf,
  least,
  MapEntry,
  newArray,
  present,
  put,
  remaining,
  remove,
  removeAt,
  removeIf,
  removeKey,
  setAt,
  setElement,
  setOf,
  shuffle,
  sizeOf,
  subList,
  valueFor,
  valueOfEntry,
} from './runtime/collections';
export {
  averaging,
  collect,
  type Collector,
  groupingBy,
  joining,
  mapping,
  partitioningBy,
  summing,
  toCollection,
  toList,
  toMap,
  toSet,
} from './runtime/collectors';
export { constructed, constructing } from './runtime/construction';
export { Calendar, Instant, SqlDate, SqlTime, Timestamp } from './runtime/dates';
export { Enum } from './runtime/enums';
export {
  ArithmeticException,
  ArrayIndexOutOfBoundsException,
  causeOf,
  chainOf,
  ClassCastException,
  DateTimeException,
  DateTimeParseException,
  Exception,
  framesOf,
  IndexOutOfBoundsException,
  isException,
  isRuntimeException,
  messageOf,
  NoSuchElementException,
  NullPointerException,
  ParseException,
  raise,
  requireNonNull,
  RuntimeException,
  StringIndexOutOfBoundsException,
} from './runtime/exceptions';
export { DecimalFormat, DEFAULT_LOCALE, SimpleDateFormat } from './runtime/formats';
export { andThen, both, comparing, identity, negated, reversed, thenBy, withNulls } from './runtime/functions';
export { signedBytes, sqlValue } from './runtime/jdbc';
export { type ChronoUnit, DateTimeFormatter, LocalDate, LocalDateTime, LocalTime } from './runtime/local-times';
export {
  addLongs,
  boxDouble,
  compareNumbers,
  Counter,
  divide,
  doubleText,
  exactInt,
  floatText,
  long,
  LONG_MAX,
  LONG_MIN,
  lowInt,
  multiplyLongs,
  parseDouble,
  parseInteger,
  parseLong,
  parseShort,
  remainder,
  roundToEven,
  subtractLongs,
  toInt,
  toLong,
} from './runtime/numbers';
export { areEqual, compare, equals, hashCode, isSame, toText, unboxed } from './runtime/objects';
export { hashMap, hashSet, treeMap, treeSet } from './runtime/ordered-collections';
export { Random } from './runtime/random';
export { Matcher, matches, Pattern, regExpOf, replaceMatches, split } from './runtime/regex';
export { type MethodMark, Overload, Returns } from './runtime/signatures';
export {
  charAt,
  decodeForm,
  encodeForm,
  equalsIgnoreCase,
  foldCase,
  format,
  formatIn,
  fromBytes,
  replaceText,
  StringBuilder,
  StringJoiner,
  StringTokenizer,
  substring,
  toBytes,
  tokensOf,
  trim,
} from './runtime/strings';
export { booleanOf, cast, type CastTypes, isNamed, numberOf } from './runtime/unknown-values';
export { JSONArray, JSONObject } from './ported/json-object';
export { RequestLocal } from './ported/request-local';
