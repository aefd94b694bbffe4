/** Spring's settings, the life cycle of its beans, and its small tools. */
export const SPRING_CORE = String.raw`
org.springframework.core.env.Environment
  @code #core.Environment
  String getProperty(String, String?)
  String getRequiredProperty(String)
  boolean containsProperty(String)
  String[] getActiveProfiles()

org.springframework.beans.factory.InitializingBean
  async void afterPropertiesSet()

org.springframework.beans.factory.DisposableBean
  async void destroy()

org.springframework.boot.CommandLineRunner
  async void run(String...)

java.beans.PropertyDescriptor
  @type string
  String getName() = $0

org.springframework.beans.BeanUtils
  static PropertyDescriptor[] getPropertyDescriptors(Class) = #propertyNamesOf($1)
  static void copyProperties(Any, Any, String...) = #copyProperties($1 as object, $2 as object, $3)

org.springframework.util.SpringStrings
  static boolean hasLength(String) = Boolean($1)
  static boolean hasText(String) = Boolean($1?.trim())
  static boolean isEmpty(Any) = $1 == null || $1 === ''
  static boolean startsWithIgnoreCase(String, String) = $1 != null && $1.toLowerCase().startsWith($2.toLowerCase())
  static String capitalize(String) = $1 && $1.charAt(0).toUpperCase() + $1.slice(1)

org.springframework.util.CollectionUtils
  static boolean isEmpty(Collection<T>) = $1 == null || #sizeOf($1) === 0
  static boolean isNotEmpty(Collection<T>) = $1 != null && #sizeOf($1) > 0
  static boolean isEmpty(Map<K, V>) = !$1?.size

org.springframework.util.Assert
  static void notNull(Any, String?) = #checkArgument($1 != null, $2)
  static void isNull(Any, String?) = #checkArgument($1 == null, $2)
  static void isTrue(boolean, String?) = #checkArgument($*)
  static void hasText(String, String?) = #checkArgument(Boolean($1?.trim()), $2)
`;
