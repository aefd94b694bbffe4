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

const localeResolver = (name: string, ...members: string[]): string => `
org.springframework.web.servlet.i18n.${name} extends LocaleResolver
  @code #mvc.$class
  new()
  void setDefaultLocale(Locale)
  void setDefaultLocale(String) = $0.setDefaultLocale($1.replace('_', '-'))
  ${members.join('\n  ')}`;

/** Spring MVC, its JDBC templates, and the small tools that controllers use. */
export const SPRING = String.raw`
org.springframework.ui.Model
  @type #mvc.Model
  $class addAttribute(String, Object)
  $class addAttribute(Any) = $0.addAttribute($1 as object)
  $class addAllAttributes(Map<String, V>)
  Object getAttribute(String)
  boolean containsAttribute(String)
  Map<String, Object> asMap()

org.springframework.ui.ModelMap extends Model
  @type #mvc.ModelMap
  void put(String, Object)
  Object get(String)
  void putAll(Map<String, V>) = $0.addAllAttributes($1)
  boolean containsKey(String)
  void remove(String)
  void clear()

org.springframework.web.servlet.mvc.support.RedirectAttributes extends Model
  @type #mvc.RedirectAttributes
  RedirectAttributes addFlashAttribute(String, Object)

org.springframework.web.servlet.ModelAndView
  @code #mvc.ModelAndView
  new(String?)
  new(String, Map<String, V>)
  new(String, ModelMap) = new #mvc.ModelAndView($1, $2.asMap())
  new(String, String, Object)
  ModelAndView addObject(String, Object)
  ModelAndView addObject(Any) = $0.addObject($1 as object)
  ModelAndView addAllObjects(Map<String, V>)
  Map<String, Object> getModel|getModelMap() = $0.getModel()
  String getViewName()
  void setViewName(String)
  void setStatus(HttpStatus)

org.springframework.web.servlet.view.RedirectView extends String
  @type string
  new(String, boolean?) = 'redirect:' + $1

org.springframework.validation.BindingResult|Errors
  @type #mvc.$class
  boolean hasErrors|hasGlobalErrors()
  boolean hasFieldErrors(String?)
  int getErrorCount()
  List<FieldError> getAllErrors|getGlobalErrors()
  List<FieldError> getFieldErrors(String?)
  FieldError getFieldError(String?)
  Object getFieldValue(String)
  Object getTarget()
  Map<String, Object> getModel()
  void addError(ObjectError)
  void reject(String, String?)
  void reject(String, Object[], String)
  void rejectValue(String, String, String?)
  void rejectValue(String, String, Object[], String)

org.springframework.validation.ObjectError
  @code #mvc.ObjectError
  new(String, String)
  String getDefaultMessage|getObjectName|getCode()

org.springframework.validation.FieldError extends ObjectError
  @code #mvc.FieldError
  new(String, String, String) = new #mvc.FieldError($2, 'invalid', $3)
  String getField()
  Object getRejectedValue()

org.springframework.validation.Validator
  @type #mvc.Validator
  boolean supports(Class)
  async void validate(Object, Errors) = $0.validate($1 as never, $2)

org.springframework.validation.ValidationUtils
  @code #mvc.ValidationUtils
  static void rejectIfEmpty|rejectIfEmptyOrWhitespace(Errors, String, String, String?)

org.springframework.web.bind.WebDataBinder|ServletRequestDataBinder
  @type #mvc.WebDataBinder
  void setAllowedFields|setDisallowedFields|setRequiredFields(String...)
  void setValidator(Validator)
  void addValidators(Validator...)
  void registerCustomEditor(Class, PropertyEditor)
  void registerCustomEditor(Class, String, PropertyEditor)

org.springframework.beans.propertyeditors.PropertyEditor
  @type #mvc.PropertyEditor

org.springframework.beans.propertyeditors.CustomDateEditor extends PropertyEditor
  @code #mvc.$class
  new(DateFormat, boolean) = new #mvc.$class($1.toPattern(), $2)

org.springframework.beans.propertyeditors.StringTrimmerEditor extends PropertyEditor
  @code #mvc.$class
  new(boolean)

org.springframework.web.bind.support.SessionStatus
  @type #mvc.$class
  void setComplete()
  boolean isComplete()

org.springframework.web.bind.MethodArgumentNotValidException extends Exception
  @code #mvc.$class
  BindingResult getBindingResult()
  List<FieldError> getFieldErrors|getAllErrors()

org.springframework.web.bind.MethodArgumentTypeMismatchException|HttpMessageNotReadableException|HttpRequestMethodNotSupportedException|NoResourceFoundException extends Exception
  @code #mvc.$class

org.springframework.web.server.ResponseStatusException extends RuntimeException
  @code #mvc.$class
  new(HttpStatus, String?, Throwable?)
  String getReason()
  HttpStatus getStatusCode|getStatus() = $0.getStatusCode()

org.springframework.web.bind.annotation.RequestMethod
  @type #mvc.$class
  static RequestMethod EACH_CONSTANT = #mvc.$class.EACH_CONSTANT

org.springframework.http.HttpStatus|HttpStatusCode
  @type number
  static HttpStatus EACH_CONSTANT = #mvc.HttpStatus.EACH_CONSTANT
  static HttpStatus valueOf(int) = $1
  int value() = $0

org.springframework.http.MediaType extends String
  @type string
  static String APPLICATION_JSON_UTF8_VALUE = #mvc.MediaType.APPLICATION_JSON_VALUE
  static MediaType EACH_CONSTANT = #mvc.MediaType.EACH_CONSTANT
  static MediaType parseMediaType|valueOf(String) = $1

org.springframework.http.HttpHeaders
  @code #mvc.HttpHeaders
  new()
  static String EACH_CONSTANT = #mvc.HttpHeaders.EACH_CONSTANT
  void add|set|putSingle(String, Text)
  String getFirst(String)
  void setContentType|setLocation|setCacheControl|setETag(String)
  void setContentLength(long)

org.springframework.http.ResponseEntity<T>
  @code #mvc.ResponseEntity
  @type #mvc.ResponseEntity<$1>
  new(HttpStatus)
  new(T, HttpStatus)
  new(HttpHeaders, HttpStatus)
  new(T, HttpHeaders, HttpStatus)
  static ResponseEntity<U> ok(U)
  static ResponseEntity<U> of(Optional<U>)
  static BodyBuilder ok|accepted|badRequest|notFound|noContent|internalServerError|unprocessableEntity()
  static BodyBuilder status(HttpStatus)
  static BodyBuilder status(int)
  static BodyBuilder created(URI)
  T getBody()
  HttpStatus getStatusCode()

org.springframework.http.BodyBuilder
  @type #mvc.ResponseEntityBuilder
  ResponseEntity<U> body(U)
  ResponseEntity<U> build()
  BodyBuilder header(String, String...)
  BodyBuilder headers(HttpHeaders)
  BodyBuilder contentType|location|eTag(String)
  BodyBuilder contentLength(long)

org.springframework.web.multipart.MultipartFile|CommonsMultipartFile
  @code #mvc.MultipartFile
  String getName|getOriginalFilename|getContentType()
  boolean isEmpty()
  long getSize()
  InputStream getInputStream()
  async byte[] getBytes() = $0.getBytes().then((bytes) => Int8Array.from(bytes))
  async void transferTo(File) = $0.transferTo($1.toString())

org.springframework.web.servlet.HandlerInterceptor|HandlerInterceptorAdapter|AsyncHandlerInterceptor
  @type #mvc.HandlerInterceptor
  async boolean preHandle(HttpServletRequest, HttpServletResponse, Object)
  async void postHandle(HttpServletRequest, HttpServletResponse, Object, ModelAndView)
  async void afterCompletion(HttpServletRequest, HttpServletResponse, Object, Exception)

org.springframework.web.filter.OncePerRequestFilter extends GenericFilter
  @code #filters.$class
  new()
  async void doFilterInternal(HttpServletRequest, HttpServletResponse, FilterChain)
  boolean shouldNotFilter(HttpServletRequest)

org.springframework.web.servlet.config.annotation.WebMvcConfigurer|WebMvcConfigurerAdapter|WebMvcConfigurationSupport
  @type #mvc.WebMvcConfigurer
  void addInterceptors(InterceptorRegistry)
  void addFormatters(FormatterRegistry)
  void configureViewResolvers(ViewResolverRegistry)

org.springframework.web.servlet.config.annotation.InterceptorRegistry
  @type #mvc.$class
  InterceptorRegistration addInterceptor(HandlerInterceptor)

org.springframework.web.servlet.config.annotation.InterceptorRegistration
  @type #mvc.$class
  InterceptorRegistration addPathPatterns|excludePathPatterns(String...)
  InterceptorRegistration addPathPatterns|excludePathPatterns(List<String>) = $0.$name(...$1)
  InterceptorRegistration order(int)

org.springframework.web.servlet.config.annotation.ViewResolverRegistry
  @type #mvc.InstanceOrClass<#mvc.ViewResolver>[]
  void jsp(String, String) = $0.push(new #mvc.InternalResourceViewResolver($1, $2))
  void jsp() = $0.push(new #mvc.InternalResourceViewResolver('/WEB-INF/', '.jsp'))
  void viewResolver(ViewResolver) = $0.push($1)

org.springframework.format.FormatterRegistry
  @type #mvc.$class
  void addFormatter(Formatter<T>)
  void addFormatterForFieldType(Class, Formatter<T>)

org.springframework.format.Formatter<T>
  @type #mvc.Formatter<$1>
  async T parse(String, Locale)
  String print(T, Locale)

org.springframework.web.servlet.ViewResolver
  @type #mvc.ViewResolver

org.springframework.web.servlet.view.InternalResourceViewResolver|UrlBasedViewResolver extends ViewResolver
  @code #mvc.InternalResourceViewResolver
  new(String?, String?)
  void setPrefix|setSuffix(String)
  void setViewClass|setOrder|setExposeContextBeansAsAttributes|setCache(Any) = undefined

org.springframework.web.servlet.view.JstlView|InternalResourceView
  @code Object

org.springframework.context.MessageSource
  @code #mvc.MessageSource
  String getMessage(String, Object[], Locale)
  String getMessage(String, Object[], String, Locale)
  String getMessage(ObjectError, Locale)

org.springframework.context.support.ResourceBundleMessageSource|ReloadableResourceBundleMessageSource extends MessageSource
  @code #mvc.ResourceBundleMessageSource
  new()
  void setBasename|setDefaultEncoding(String)
  void setBasenames|addBasenames(String...)
  void setUseCodeAsDefaultMessage(boolean)
  void setCacheSeconds|setFallbackToSystemLocale(Any) = undefined

org.springframework.web.servlet.LocaleResolver
  @code #mvc.LocaleResolver
  Locale resolveLocale(HttpServletRequest)
  void setLocale(HttpServletRequest, HttpServletResponse, Locale)
${localeResolver('SessionLocaleResolver')}
${localeResolver('AcceptHeaderLocaleResolver', 'void setSupportedLocales(List<Locale>)')}
${localeResolver('CookieLocaleResolver', 'void setCookieName|setCookiePath(String)', 'void setCookieMaxAge(int)')}

org.springframework.web.servlet.i18n.LocaleChangeInterceptor extends HandlerInterceptor
  @code #mvc.$class
  new()
  void setParamName(String)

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

org.springframework.dao.support.DataAccessUtils
  static T singleResult(Collection<T>) = #db.singleResult([...$1], 0)!

org.springframework.web.util.HtmlUtils
  static String htmlEscape(String) = #core.escapeHtml($1)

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
