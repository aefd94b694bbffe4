/** The method that a lambda stands for comes first. */
const functional = (header: string, type: string, method: string): string => `
${header}
  @function
  @type ${type}
  ${method} = $0($*)`;

const numberStream = (name: string, primitive: string, box: string, sum: string): string => `
java.util.stream.${name} extends Stream<${box}>
  @type number[]
  static ${name} of(${primitive}...) = [$*]
  ${name} filter(Predicate<${primitive}>)
  ${name} map(Function<${primitive}, ${primitive}>)
  ${primitive} sum() = $0.reduce((sum, item) => ${sum}, 0)
  Optional<Double> average() = $0.length === 0 ? null : $0.reduce((sum, item) => sum + Number(item), 0) / $0.length
  Optional<${box}> min() = #least($0)
  Optional<${box}> max() = #least($0, #reversed(#compare))
  Stream<${box}> boxed() = $0
  Stream<R> mapToObj(Function<${primitive}, R>) = $0.map($1)
  ${primitive}[] toArray() = $0`;

/** A stream is an array, and each step runs at once. An `Optional` is its value, or `null`. */
export const FUNCTIONS = String.raw`
${functional('java.lang.Runnable', '() => void', 'void run()')}
${functional('java.util.function.Supplier<T>', '() => $1', 'T get()')}
${functional('java.util.function.Consumer<T>', '(value: $1) => void', 'void accept(T)')}
${functional('java.util.function.BiConsumer<T, U>', '(first: $1, second: $2) => void', 'void accept(T, U)')}
${functional('java.util.function.Function<T, R>', '(value: $1) => $2', 'R apply(T)')}
  static Function<T, T> identity() = #identity
  Function<T, U> andThen(Function<R, U>) = #andThen($0, $1)
${functional('java.util.function.UnaryOperator<T>', '(value: $1) => $1', 'T apply(T)')}
${functional('java.util.function.BiFunction<T, U, R>', '(first: $1, second: $2) => $3', 'R apply(T, U)')}
${functional('java.util.function.BinaryOperator<T>', '(first: $1, second: $1) => $1', 'T apply(T, T)')}
${functional('java.util.function.Predicate<T>', '(value: $1) => boolean', 'boolean test(T)')}
  Predicate<T> negate() = #negated($0)
  Predicate<T> and(Predicate<T>) = #both($0, $1)
  Predicate<T> or(Predicate<T>) = #negated(#both(#negated($0), #negated($1)))
${functional('java.util.function.BiPredicate<T, U>', '(first: $1, second: $2) => boolean', 'boolean test(T, U)')}
${functional('java.util.concurrent.Callable<T>', '() => $1', 'T call()')}
${functional('java.util.Comparator<T>', '#Comparator<$1>', 'int compare(T, T)')}
  static Comparator<T> comparing|comparingInt|comparingLong|comparingDouble(Function<T, U>) = #comparing($1)
  static Comparator<T> comparing(Function<T, U>, Comparator<U>) = #comparing($1, $2)
  static Comparator<T> nullsFirst(Comparator<T>) = #withNulls($1, -1)
  static Comparator<T> nullsLast(Comparator<T>) = #withNulls($1, 1)
  static Comparator<T> naturalOrder() = #compare
  static Comparator<T> reverseOrder() = #reversed(#compare)
  Comparator<T> reversed() = #reversed($0)
  Comparator<T> thenComparing|thenComparingInt(Function<T, U>) = #thenBy($0, #comparing($1))
  Comparator<T> thenComparing(Comparator<T>) = #thenBy($0, $1)

java.util.Optional|OptionalInt|OptionalDouble<T>
  @type $1 | null
  static Optional<T> of(T) = #requireNonNull($1)
  static Optional<T> ofNullable(T) = $1
  static Optional<T> empty() = null
  boolean isPresent() = $0 != null
  boolean isEmpty() = $0 == null
  T get|orElseThrow|getAsInt|getAsDouble() = #present($0)
  T orElse(T) = $0 ?? $1
  T orElseGet(Supplier<T>) = $0 ?? $1()
  T orElseThrow(Supplier<X>) = $0 ?? #raise($1())
  Optional<R> map(Function<T, R>) = $0 == null ? null : $1($0)
  Optional<R> flatMap(Function<T, Optional<R>>) = $0 == null ? null : $1($0)
  Optional<T> filter(Predicate<T>) = $0 != null && $1($0) ? $0 : null
  void ifPresent(Consumer<T>) = $0 != null && $1($0)
  void ifPresentOrElse(Consumer<T>, Runnable) = $0 == null ? $2() : $1($0)

java.util.stream.Stream<T> extends Iterable<T>
  @type $1[]
  static Stream<U> of(U...) = [$*]
  Stream<T> filter(Predicate<T>)
  Stream<R> map(Function<T, R>)
  Stream<R> flatMap(Function<T, Stream<R>>)
  IntStream mapToInt(Function<T, int>) = $0.map($1)
  LongStream mapToLong(Function<T, long>) = $0.map($1)
  DoubleStream mapToDouble(Function<T, double>) = $0.map($1)
  Stream<T> sorted() = [...$0].sort(#compare)
  Stream<T> sorted(Comparator<T>) = [...$0].sort($1)
  Stream<T> peek(Consumer<T>) = $0.map((item) => ($1(item), item))
  Stream<T> distinct() = [...#setOf($0)]
  Stream<T> limit(long) = $0.slice(0, $1)
  Stream<T> skip(long) = $0.slice($1)
  long count() = $0.length
  boolean anyMatch(Predicate<T>) = $0.some($1)
  boolean allMatch(Predicate<T>) = $0.every($1)
  boolean noneMatch(Predicate<T>) = !$0.some($1)
  Optional<T> findFirst|findAny() = #firstOf($0)
  Optional<T> min(Comparator<T>) = #least($0, $1)
  Optional<T> max(Comparator<T>) = #least($0, #reversed($1))
  T reduce(T, BinaryOperator<T>) = $0.reduce($2, $1)
  Optional<T> reduce(BinaryOperator<T>) = $0.length === 0 ? null : $0.reduce($1)
  void forEach(Consumer<T>)
  List<T> toList() = $0
  T[] toArray(Any?) = $0
  R collect(Collector<T, R>) = #collect($0, $1)
${numberStream('IntStream', 'int', 'Integer', '(sum + item) | 0')}
  static IntStream range(int, int) = Array.from({ length: $2 - $1 }, (_, index) => $1 + index)
  static IntStream rangeClosed(int, int) = Array.from({ length: $2 - $1 + 1 }, (_, index) => $1 + index)
${numberStream('LongStream', 'long', 'Long', '#addLongs(sum, item)')}
${numberStream('DoubleStream', 'double', 'Double', 'sum + item')}

java.util.stream.Collector<T, R>
  @type (items: $1[]) => $2

java.util.stream.Collectors
  static Collector<T, List<T>> toList|toUnmodifiableList() = #toList
  static Collector<T, Set<T>> toSet() = #toSet
  static Collector<T, C> toCollection(Supplier<C>) = #toCollection($1)
  static Collector<T, String> joining(String?, String?, String?) = #joining($*)
  static Collector<T, Long> counting() = #sizeOf
  static Collector<T, Integer> summingInt(Function<T, int>) = #summing($1)
  static Collector<T, Long> summingLong(Function<T, long>) = #summing($1)
  static Collector<T, Double> summingDouble(Function<T, double>) = #summing($1)
  static Collector<T, Double> averagingInt|averagingDouble(Function<T, double>) = #averaging($1)
  static Collector<T, R> mapping(Function<T, U>, Collector<U, R>) = #mapping($*)
  static Collector<T, Map<K, V>> toMap(Function<T, K>, Function<T, V>, BinaryOperator<V>?) = #toMap($*)
  static Collector<T, Map<K, V>> toMap(Function<T, K>, Function<T, V>, BinaryOperator<V>, Supplier<Map<K, V>>) = #toMap($*)
  static Collector<T, Map<K, List<T>>> groupingBy(Function<T, K>) = #groupingBy($1, #toList)
  static Collector<T, Map<K, R>> groupingBy(Function<T, K>, Collector<T, R>) = #groupingBy($*)
  static Collector<T, Map<K, R>> groupingBy(Function<T, K>, Supplier<Map<K, R>>, Collector<T, R>) = #groupingBy($1, $3, $2)
  static Collector<T, Map<Boolean, List<T>>> partitioningBy(Predicate<T>) = #partitioningBy($1)
`;
