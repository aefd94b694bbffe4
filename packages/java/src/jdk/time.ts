import { CALENDAR_FIELDS } from '../runtime/dates';

const steps = (...units: string[]): string =>
  units
    .flatMap((unit) => [
      `$class plus${unit}(long) = $0.plus($1, '${unit.toUpperCase()}')`,
      `$class minus${unit}(long) = $0.plus(-$1, '${unit.toUpperCase()}')`,
    ])
    .join('\n  ');

const local = `
  @code #$class
  static $class now(String?)
  static $class parse(String, DateTimeFormatter?)
  String format(DateTimeFormatter)
  String toString()
  $class plus(long, ChronoUnit)
  $class minus(long, ChronoUnit) = $0.plus(-$1, $2)
  boolean isBefore($class) = $0.compareTo($1) < 0
  boolean isAfter($class) = $0.compareTo($1) > 0
  boolean isEqual($class) = $0.equals($1)
  long until($class, ChronoUnit)`;

const dateFields = `
  int getYear|getMonthValue|getDayOfMonth()
  int getDayOfYear() = Number($0.field('D'))
  String getMonth() = $0.field('MMMM').toUpperCase()
  String getDayOfWeek() = $0.field('EEEE').toUpperCase()
  ${steps('Years', 'Months', 'Weeks', 'Days')}`;

const timeFields = `
  int getHour() = Number($0.field('H'))
  int getMinute() = Number($0.field('m'))
  int getSecond() = Number($0.field('s'))
  $class truncatedTo(ChronoUnit)
  ${steps('Hours', 'Minutes', 'Seconds')}`;

export const TIME = String.raw`
java.sql.SqlDate extends Date
  @code #SqlDate
  new(long)
  static SqlDate valueOf(String) = #SqlDate.of($1)
  static SqlDate valueOf(LocalDate) = #SqlDate.of($1.toDate())
  LocalDate toLocalDate() = #LocalDate.from($0)

java.sql.Timestamp extends Date
  @code #Timestamp
  new(long)
  static Timestamp from(Instant) = #Timestamp.of($1)
  static Timestamp valueOf(String) = #Timestamp.of($1)
  static Timestamp valueOf(LocalDateTime) = #Timestamp.of($1.toDate())
  LocalDateTime toLocalDateTime() = #LocalDateTime.from($0)

java.sql.Time extends Date
  @code #SqlTime
  new(long)
  static Time valueOf(String) = #SqlTime.of($1)
  static Time valueOf(LocalTime) = #SqlTime.of($1.toDate())
  LocalTime toLocalTime() = #LocalTime.from($0)

java.util.Date extends Comparable<Date>
  @code Date
  new(long?)
  long getTime()
  void setTime(long)
  int getYear() = $0.getFullYear() - 1900
  int getMonth|getDate|getDay|getHours|getMinutes|getSeconds()
  boolean before(Date) = $0.getTime() < $1.getTime()
  boolean after(Date) = $0.getTime() > $1.getTime()
  Date clone() = new Date($0)
  static Date from(Instant) = new Date($1)
  Instant toInstant() = new #Instant($0.getTime())
  String toLocaleString() = #SimpleDateFormat.styled(2, 2).format($0)

java.util.Calendar|GregorianCalendar
  @code #Calendar
  new(int...)
  static Calendar getInstance() = new #Calendar()
  ${Object.entries(CALENDAR_FIELDS)
    .map(([name, value]) => `static int ${name} = ${value}`)
    .join('\n  ')}
  ${'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER'
    .split(' ')
    .map((name, index) => `static int ${name} = ${index}`)
    .join('\n  ')}
  ${'SUNDAY MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY'
    .split(' ')
    .map((name, index) => `static int ${name} = ${index + 1}`)
    .join('\n  ')}
  static int AM = 0
  static int PM = 1
  Date getTime()
  void setTime(Date)
  long getTimeInMillis() = $0.getTime().getTime()
  void setTimeInMillis(long) = $0.setTime(new Date($1))
  int get|getActualMaximum(int)
  void set(int...)
  void add(int, int)

java.util.TimeZone|ZoneId extends String
  @type string
  static $class getTimeZone|of(String) = $1
  static $class getDefault|systemDefault() = Intl.DateTimeFormat().resolvedOptions().timeZone
  String getID|getId() = $0

java.text.SimpleDateFormat|DateFormat
  @code #SimpleDateFormat
  new(String?, Locale?)
  static int FULL = 0
  static int LONG = 1
  static int MEDIUM|DEFAULT = 2
  static int SHORT = 3
  static DateFormat getInstance() = new #SimpleDateFormat()
  static DateFormat getDateInstance() = #SimpleDateFormat.styled(2, null)
  static DateFormat getDateInstance(int, Locale?) = #SimpleDateFormat.styled($1, null, $2)
  static DateFormat getTimeInstance() = #SimpleDateFormat.styled(null, 2)
  static DateFormat getTimeInstance(int, Locale?) = #SimpleDateFormat.styled(null, $*)
  static DateFormat getDateTimeInstance() = #SimpleDateFormat.styled(2, 2)
  static DateFormat getDateTimeInstance(int, int, Locale?) = #SimpleDateFormat.styled($*)
  void setTimeZone(String)
  void setLenient(boolean) = $1 && #raise(new #UnsupportedOperationException('Dates are never read leniently'))
  String format(Any)
  Date parse(String)

java.time.LocalDate extends Comparable<LocalDate>${local}${dateFields}
  static LocalDate of(int, int, int)
  LocalDateTime atStartOfDay() = new #LocalDateTime($0.clockMs)
  LocalDateTime atTime(LocalTime) = new #LocalDateTime($0.clockMs + $1.clockMs)
  LocalDate withDayOfMonth(int) = #LocalDate.of($0.getYear(), $0.getMonthValue(), $1)
  LocalDateTime atTime(int, int, int?) = new #LocalDateTime($0.clockMs + #LocalTime.of($*).clockMs)
  int lengthOfMonth() = new Date($0.getYear(), $0.getMonthValue(), 0).getDate()
  boolean isLeapYear() = new Date($0.getYear(), 2, 0).getDate() === 29
  long toEpochDay() = $0.clockMs / 86_400_000

java.time.LocalTime extends Comparable<LocalTime>${local}${timeFields}
  static LocalTime of(int, int, int?)
  static LocalTime MIN|MIDNIGHT = new #LocalTime(0)
  static LocalTime MAX = new #LocalTime(-1)

java.time.LocalDateTime extends Comparable<LocalDateTime>${local}${dateFields}${timeFields}
  static LocalDateTime of(int, int, int, int, int, int?)
  static LocalDateTime of(LocalDate, LocalTime) = new #LocalDateTime($1.clockMs + $2.clockMs)
  LocalDate toLocalDate() = new #LocalDate($0.clockMs)
  LocalTime toLocalTime() = new #LocalTime($0.clockMs)

java.time.Instant extends Comparable<Instant>
  @code #Instant
  static Instant now() = new #Instant()
  static Instant ofEpochMilli(long) = new #Instant($1)
  long toEpochMilli() = $0.getTime()
  long getEpochSecond() = Math.floor($0.getTime() / 1000)
  Instant plusSeconds(long) = new #Instant($0.getTime() + 1000 * $1)
  Instant minusSeconds(long) = new #Instant($0.getTime() - 1000 * $1)
  boolean isBefore(Instant) = $0.getTime() < $1.getTime()
  boolean isAfter(Instant) = $0.getTime() > $1.getTime()

java.time.Duration
  @type number
  static Duration between(Instant, Instant) = -$1.getTime() + $2.getTime()
  static Duration between(LocalDateTime, LocalDateTime) = $1.until($2, 'MILLIS')
  static Duration between(LocalTime, LocalTime) = $1.until($2, 'MILLIS')
  long toMillis() = $0
  ${Object.entries({ 'getSeconds|toSeconds': 1000, toMinutes: 60_000, toHours: 3_600_000, toDays: 86_400_000 })
    .map(([name, unit]) => `long ${name}() = #divide($0, ${unit})`)
    .join('\n  ')}

java.time.Period
  @type #LocalDate[]
  static Period between(LocalDate, LocalDate) = [$1, $2]
  int getYears() = $0[0].until($0[1], 'YEARS')
  int getMonths() = $0[0].until($0[1], 'MONTHS') % 12

java.time.Year
  @type number
  static Year now() = new Date().getFullYear()
  int getValue() = $0

java.time.format.DateTimeFormatter
  @code #DateTimeFormatter
  static DateTimeFormatter ofPattern(String, Locale?) = new #DateTimeFormatter($*)
  static DateTimeFormatter ISO_LOCAL_DATE_TIME = new #DateTimeFormatter("yyyy-MM-dd'T'HH:mm:ss")
  static DateTimeFormatter ISO_DATE|ISO_LOCAL_DATE = new #DateTimeFormatter('yyyy-MM-dd')
  String format(Any)

java.time.temporal.ChronoUnit
  @type #ChronoUnit
  static ChronoUnit YEARS|MONTHS|WEEKS|DAYS|HOURS|MINUTES|SECONDS|MILLIS = '$name'
  long between(Any, Any) = $1.until($2, $0)
`;
