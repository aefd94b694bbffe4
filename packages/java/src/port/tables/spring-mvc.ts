const localeResolver = (name: string, ...members: string[]): string => `
org.springframework.web.servlet.i18n.${name} extends LocaleResolver
  @code #mvc.$class
  new()
  void setDefaultLocale(Locale)
  void setDefaultLocale(String) = $0.setDefaultLocale($1.replace('_', '-'))
  ${members.join('\n  ')}`;

/** What controllers and their configuration use. */
export const SPRING_MVC = String.raw`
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

org.springframework.web.util.HtmlUtils
  static String htmlEscape(String) = #core.escapeHtml($1)
`;
