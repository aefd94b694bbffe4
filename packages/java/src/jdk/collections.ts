const list = `
  @type $1[]
  new() = []
  new(int) = []
  new(Iterable<E>) = [...$1]`;

const set = (empty: string, from: string): string => `
  @type Set<$1>
  new() = ${empty}
  new(int) = ${empty}
  new(Iterable<E>) = ${from}`;

const map = (make: string): string => `
  @type Map<$1, $2>
  new() = ${make}()
  new(int) = ${make}()
  new(Map<K, V>) = ${make}($1)`;

const pairs = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((count) => {
  const entries = Array.from({ length: count }, (_, index) => `[$${2 * index + 1}, $${2 * index + 2}]`);
  return `static Map<K, V> of(${entries.map(() => 'K, V').join(', ')}) = new Map([${entries.join(', ')}])`;
});

export const COLLECTIONS = String.raw`
java.util.List<E> extends Collection<E>
  @type $1[]
  @test Array.isArray($0)
  static List<T> of(T...) = [$*]
  static List<T> copyOf(Iterable<T>) = [...$1]
  int size() = $0.length
  boolean isEmpty() = $0.length === 0
  E get(int) = #itemAt($0, $1)
  E getFirst() = #itemAt($0, 0)
  E getLast() = #itemAt($0, $0.length - 1)
  E set(int, E) = #setAt($0, $1, $2)
  boolean add(E) = $0.push($1) > 0
  void add(int, E) = #insertAt($0, $1, $2)
  E remove(int) = #removeAt($0, $1)
  int indexOf(Any) = #indexOf($0, $1)
  int lastIndexOf(Any) = $0.findLastIndex((item) => #areEqual($1, item))
  void clear() = $0.length = 0
  boolean addAll(int, Iterable<E>) = $0.splice($1, 0, ...$2) != null
  ListIterator<E> listIterator() = new #Cursor($0)
  List<E> subList(int, int) = #subList($0, $1, $2)
  void sort(Comparator<E>) = $0.sort($1 ?? #compare)

java.util.ArrayList|Vector|CopyOnWriteArrayList<E> extends List<E>${list}
  @test Array.isArray($0)
  void addElement(E) = $0.push($1)
  E elementAt(int) = #itemAt($0, $1)
  Enumeration<E> elements() = new #Cursor($0)

java.util.LinkedList|ArrayDeque|Deque|Queue<E> extends List<E>${list}
  void addFirst|push(E) = $0.unshift($1)
  boolean addLast|offer(E) = $0.push($1) > 0
  E poll|pollFirst() = $0.shift() ?? null
  E pollLast() = $0.pop() ?? null
  E peek|peekFirst() = $0[0] ?? null
  E peekLast() = $0.at(-1) ?? null
  E pop|remove|removeFirst() = #present($0.shift())
  E removeLast() = #present($0.pop())

java.util.Stack<E> extends List<E>${list}
  void push(E)
  E pop() = #present($0.pop())
  E peek() = #present($0.at(-1))
  boolean empty() = $0.length === 0

java.util.Set<E> extends Collection<E>
  @type Set<$1>
  @test $0 instanceof Set
  static Set<T> of(T...) = #setOf([$*])
  static Set<T> copyOf(Iterable<T>) = #setOf($1)
  int size() = $0.size
  boolean isEmpty() = $0.size === 0
  void clear()

java.util.HashSet<E> extends Set<E>${set('#hashSet()', '#hashSet(#setOf($1))')}

java.util.LinkedHashSet<E> extends HashSet<E>${set('new Set()', '#setOf($1)')}

java.util.TreeSet|SortedSet<E> extends Set<E>${set('#treeSet()', '#treeSet(#setOf($1))')}
  new(Comparator<E>) = #treeSet([], $1)
  E first() = #present([...$0][0])
  E last() = #present([...$0].at(-1))

java.util.EnumSet<E> extends Set<E>
  @type Set<$1>
  static EnumSet<T> noneOf(Class<T>) = #treeSet()
  static EnumSet<T> of(T...) = #treeSet([$*])
  static EnumSet<T> copyOf(Iterable<T>) = #treeSet($1)

java.util.Collection<E> extends Iterable<E>
  @type #Collection<$1>
  @test Array.isArray($0) || $0 instanceof Set
  int size() = #sizeOf($0)
  boolean isEmpty() = #sizeOf($0) === 0
  boolean contains|remove(Any) = #$name($0, $1)
  boolean containsAll(Iterable<T>) = [...$1].every((item) => #contains($0, item))
  boolean add(E) = #add($0, $1)
  boolean addAll(Iterable<E>) = #addAll($0, $1)
  boolean removeAll(Collection<T>) = #removeIf($0, (item) => #contains($1, item))
  boolean retainAll(Collection<T>) = #removeIf($0, (item) => !#contains($1, item))
  boolean removeIf(Predicate<E>) = #removeIf($0, $1)
  void clear() = #removeIf($0, () => true)
  E[] toArray(Any?) = [...$0]
  Stream<E> stream|parallelStream() = [...$0]

java.util.Iterator|Enumeration|ListIterator<E> extends Iterable<E>
  @code #Cursor
  @type #Cursor<$1>
  boolean hasNext|hasMoreElements() = $0.hasNext()
  E next|nextElement() = $0.next()
  void remove()

java.lang.Iterable<E>
  @type Iterable<$1>
  Iterator<E> iterator() = new #Cursor($0)
  void forEach(Consumer<E>) = [...$0].forEach($1)

java.util.Map<K, V>
  @type Map<$1, $2>
  @test $0 instanceof Map
  static Map<K, V> of() = new Map()
  ${pairs.join('\n  ')}
  static Map<K, V> copyOf(Map<K, V>) = new Map($1)
  int size() = $0.size
  boolean isEmpty() = $0.size === 0
  V get(Any) = #valueFor($0, $1)
  V getOrDefault(Any, V) = #valueFor($0, $1, $2)
  boolean containsKey(Any) = #hasKey($0, $1)
  boolean containsValue(Any) = #contains([...$0.values()], $1)
  V put(K, V) = #put($0, $1, $2)
  V putIfAbsent(K, V) = #valueFor($0, $1) ?? #put($0, $1, $2)
  void putAll(Map<K, V>) = $1.forEach((value, key) => #put($0, key, value))
  V remove(Any) = #removeKey($0, $1)
  V replace(K, V) = #hasKey($0, $1) ? #put($0, $1, $2) : null
  V computeIfPresent(K, BiFunction<K, V, V>) = #compute($0, $1, (key, value) => (value == null ? null : $2(key, value)))
  V compute(K, BiFunction<K, V, V>) = #compute($0, $1, $2)
  V computeIfAbsent(K, Function<K, V>) = #compute($0, $1, (key, value) => value ?? $2(key))
  V merge(K, V, BiFunction<V, V, V>) = #compute($0, $1, (_, value) => (value == null ? $2 : $3(value, $2)))
  void clear()
  Set<K> keySet() = #keysOf($0)
  Collection<V> values() = [...$0.values()]
  Set<Entry<K, V>> entrySet() = #entriesOf($0)
  void forEach(BiConsumer<K, V>) = $0.forEach((value, key) => $1(key, value))

java.util.HashMap|ConcurrentHashMap|ConcurrentMap|Hashtable<K, V> extends Map<K, V>${map('#hashMap')}

java.util.LinkedHashMap<K, V> extends HashMap<K, V>${map('new Map')}

java.util.TreeMap|SortedMap<K, V> extends Map<K, V>${map('#treeMap')}
  new(Comparator<K>) = #treeMap([], $1)
  K firstKey() = #present([...$0.keys()][0])
  K lastKey() = #present([...$0.keys()].at(-1))

java.util.EnumMap<K, V> extends Map<K, V>
  @type Map<$1, $2>
  new(Class<K>) = #treeMap()

java.util.Entry<K, V>
  @code #MapEntry
  @type #MapEntry<$1, $2>
  static Comparator<Entry<K, V>> comparingByKey() = #comparing(#keyOfEntry)
  static Comparator<Entry<K, V>> comparingByValue() = #comparing(#valueOfEntry)
  K getKey()
  V getValue()
  V setValue(V)

java.util.Arrays
  static List<T> asList(T...) = [$*]
  static Stream<T> stream(T[]) = [...$1]
  static IntStream stream(int[]) = [...$1]
  static DoubleStream stream(double[]) = [...$1]
  static String toString|deepToString(Any) = #toText($1 && [...$1])
  static String toString(double[]) = #toText($1, #doubleText)
  static void sort(Any) = $1.sort(#compare)
  static void sort(T[], Comparator<T>) = $1.sort($2)
  static void fill(T[], T) = $1.fill($2)
  static int hashCode(Any) = #hashCode($1)
  static T[] copyOfRange(T[], int, int) = $1.slice($2, $3)
  static boolean equals(Any, Any) = #areEqual($1 && [...$1], $2 && [...$2])
  static T[] copyOf(T[], int) = Array.from({ length: $2 }, (_, index) => $1[index] ?? null)
  static int[] copyOf(int[], int) = Array.from({ length: $2 }, (_, index) => $1[index] ?? 0)

java.util.Collections
  static List<T> emptyList() = []
  static Set<T> emptySet() = new Set()
  static Map<K, V> emptyMap() = new Map()
  static List<T> singletonList(T) = [$1]
  static Set<T> singleton(T) = new Set([$1])
  static Map<K, V> singletonMap(K, V) = new Map([[$1, $2]])
  static List<T> nCopies(int, T) = Array.from({ length: $1 }, () => $2)
  static List<T> list(Iterable<T>) = [...$1]
  static T unmodifiableList|unmodifiableSet|unmodifiableMap|unmodifiableCollection(T) = $1
  static T synchronizedList|synchronizedSet|synchronizedMap(T) = $1
  static void sort(List<T>) = $1.sort(#compare)
  static void sort(List<T>, Comparator<T>) = $1.sort($2)
  static void reverse(List<T>) = $1.reverse()
  static void shuffle(List<T>) = #shuffle($1)
  static boolean addAll(Collection<T>, T...) = #addAll($1, [$2])
  static int frequency(Iterable<T>, Any) = [...$1].filter((item) => #areEqual($2, item)).length
  static T min(Iterable<T>, Comparator<T>?) = #present(#least($*))
  static T max(Iterable<T>) = #present(#least($1, #reversed(#compare)))
  static T max(Iterable<T>, Comparator<T>) = #present(#least($1, #reversed($2)))
  static Comparator<T> reverseOrder() = #reversed(#compare)
  static Comparator<T> reverseOrder(Comparator<T>) = #reversed($1)
  static void swap(List<T>, int, int) = #setAt($1, $2, #setAt($1, $3, #itemAt($1, $2)))
`;
