const verbs = 'doGet|doPost|doPut|doDelete|doHead|doOptions|doTrace|doPatch|service';

/** An interface of `servletry`. Each of its methods may wait. */
const callbacks = (name: string, ...methods: string[]): string => `
jakarta.servlet.${name}
  @type #core.$class
  ${methods.map((method) => `async void ${method}`).join('\n  ')}`;

const attributeListener = (name: string, event: string): string =>
  callbacks(name, `attributeAdded|attributeRemoved|attributeReplaced(${event})`);

const event = (header: string, ...getters: string[]): string => `
jakarta.servlet.${header}
  @code #core.$class
  ${getters.join('\n  ')}`;

const ATTRIBUTE = ['String getName()', 'Object getValue()'];

/** The parts of the Servlet and JSP APIs that classes implement or extend. */
export const WEB = String.raw`
jakarta.servlet.http.HttpServlet extends GenericServlet
  @code #core.HttpServlet
  new()
  async void ${verbs}(HttpServletRequest, HttpServletResponse)
  async long getLastModified(HttpServletRequest)

jakarta.servlet.GenericServlet extends Servlet, ServletConfig
  @code #core.GenericServlet
  new()
  async void init()
  void log(String, Throwable?)

${callbacks('Servlet', 'init(ServletConfig)', 'service(ServletRequest, ServletResponse)', 'destroy()')}
  ServletConfig getServletConfig()
  String getServletInfo()

${callbacks('Filter', 'init(FilterConfig)', 'doFilter(ServletRequest, ServletResponse, FilterChain)', 'destroy()')}

jakarta.servlet.http.HttpFilter|GenericFilter extends Filter, FilterConfig
  @code #core.$class
  new()
  async void init()
  FilterConfig getFilterConfig()

${callbacks('FilterChain', 'doFilter(ServletRequest, ServletResponse)')}

jakarta.servlet.FilterConfig
  @type #core.FilterConfig
  String getFilterName()
  String getInitParameter(String)
  Enumeration<String> getInitParameterNames() = new #Cursor($0.getInitParameterNames())
  ServletContext getServletContext()

${callbacks('ServletContextListener', 'contextInitialized|contextDestroyed(ServletContextEvent)')}
${callbacks('ServletRequestListener', 'requestInitialized|requestDestroyed(ServletRequestEvent)')}
${callbacks('HttpSessionListener', 'sessionCreated|sessionDestroyed(HttpSessionEvent)')}
${callbacks('HttpSessionIdListener', 'sessionIdChanged(HttpSessionEvent, String)')}
${callbacks('HttpSessionBindingListener', 'valueBound|valueUnbound(HttpSessionBindingEvent)')}
${callbacks('HttpSessionActivationListener', 'sessionWillPassivate|sessionDidActivate(HttpSessionEvent)')}
${attributeListener('ServletContextAttributeListener', 'ServletContextAttributeEvent')}
${attributeListener('ServletRequestAttributeListener', 'ServletRequestAttributeEvent')}
${attributeListener('HttpSessionAttributeListener', 'HttpSessionBindingEvent')}
${event('ServletContextEvent', 'ServletContext getServletContext()')}
${event('ServletContextAttributeEvent extends ServletContextEvent', ...ATTRIBUTE)}
${event('ServletRequestEvent', 'ServletContext getServletContext()', 'ServletRequest getServletRequest()')}
${event('ServletRequestAttributeEvent extends ServletRequestEvent', ...ATTRIBUTE)}
${event('HttpSessionEvent', 'HttpSession getSession()')}
${event('HttpSessionBindingEvent extends HttpSessionEvent', ...ATTRIBUTE)}

jakarta.servlet.http.HttpServletRequest|ServletRequest
  @test $0 != null
  InputStream getInputStream()
  BufferedReader getReader()

jakarta.servlet.http.HttpServletResponse|ServletResponse
  @test $0 != null
  static int EACH_CONSTANT = #core.HttpServletResponse.EACH_CONSTANT

jakarta.servlet.http.HttpServletRequestWrapper extends HttpServletRequest
  @code #core.$class
  new(HttpServletRequest)
  ServletRequest getRequest()

jakarta.servlet.http.HttpServletResponseWrapper extends HttpServletResponse
  @code #core.$class
  new(HttpServletResponse)
  ServletResponse getResponse()

jakarta.servlet.http.Part
  InputStream getInputStream()

jakarta.servlet.ServletContext
  InputStream getResourceAsStream(String) = #readIfThere($0.getRealPath($1))
  boolean setInitParameter(String, String)

jakarta.servlet.UnavailableException extends ServletException
  @code #core.$class
  new(String, int?)

jakarta.servlet.jsp.JspWriter
  @type #jsp.JspWriter

jakarta.servlet.jsp.PageContext|JspContext
  @type #jsp.PageContext

jakarta.servlet.jsp.ErrorData
  @type #jsp.ErrorData

jakarta.servlet.jsp.JspException|JspTagException extends ServletException
  @code #jsp.JspException
  new(String?, Throwable?)
  new(Throwable)

jakarta.servlet.jsp.tagext.SimpleTagSupport
  @code #jsp.$class
  new()
  async void doTag()
  JspContext getJspContext()
  JspFragment getJspBody()
  Object getParent()

jakarta.servlet.jsp.tagext.JspFragment
  @type #jsp.$class
  async void invoke(Writer)

jakarta.servlet.jsp.tagext.TagSupport|Tag
  @code #jsp.TagSupport
  new()
  static int SKIP_BODY|SKIP_PAGE|EVAL_PAGE|EVAL_BODY_INCLUDE|EVAL_BODY_AGAIN
  PageContext pageContext
  async int doStartTag|doEndTag|doAfterBody()
  void release() = undefined
  Object getParent()

jakarta.servlet.jsp.tagext.TryCatchFinally
  @type unknown

jakarta.servlet.jsp.tagext.BodyTagSupport extends TagSupport
  @code #jsp.$class
  new()
  static int EVAL_BODY_BUFFERED
  BodyContent bodyContent = $0.bodyContent!
  BodyContent getBodyContent()
  JspWriter getPreviousOut()

jakarta.servlet.jsp.tagext.BodyContent
  @type #jsp.$class
  String getString()
  JspWriter getEnclosingWriter()
  void clearBody()
  void writeOut(Writer)

jakarta.ws.rs.core.Response
  @code #jaxrs.Response
  static ResponseBuilder ok|accepted(Any?)
  static ResponseBuilder ok(Any, String)
  static ResponseBuilder status(int)
  static ResponseBuilder status(Status)
  static ResponseBuilder created|seeOther|temporaryRedirect(URI)
  static ResponseBuilder noContent|serverError|notModified()
  int getStatus()
  Object getEntity()

jakarta.ws.rs.core.Status
  @type number
  static Status EACH_CONSTANT = #jaxrs.Response.Status.EACH_CONSTANT
  int getStatusCode() = $0

jakarta.ws.rs.core.ResponseBuilder
  @type #jaxrs.$class
  Response build()
  ResponseBuilder entity|status(Any)
  ResponseBuilder type|location|language|tag(String)
  ResponseBuilder header(String, Text)

jakarta.ws.rs.core.UriInfo
  @code #jaxrs.$class
  String getPath()
  URI getAbsolutePath|getBaseUri|getRequestUri() = $0.$name().href
  UriBuilder getAbsolutePathBuilder|getBaseUriBuilder|getRequestUriBuilder()

jakarta.ws.rs.core.UriBuilder
  @code #jaxrs.$class
  static UriBuilder fromPath|fromUri(String)
  UriBuilder path(String)
  UriBuilder path(Class)
  UriBuilder queryParam(String, Any...)
  URI build(Any...)

jakarta.ws.rs.core.SecurityContext
  @code #jaxrs.$class
  Principal getUserPrincipal()
  boolean isUserInRole(String)
  boolean isSecure()

jakarta.ws.rs.core.Application
  @code #jaxrs.$class
  new()
  Set<Class> getClasses() = new Set($0.getClasses())

jakarta.ws.rs.ext.ExceptionMapper<E>
  @type #jaxrs.ExceptionMapper<$1>
  async Response toResponse(E)

jakarta.ws.rs.container.ContainerRequestFilter
  @type #jaxrs.$class
  async void filter(ContainerRequestContext)

jakarta.ws.rs.container.ContainerResponseFilter
  @type #jaxrs.$class
  async void filter(ContainerRequestContext, ContainerResponseContext)

jakarta.ws.rs.container.ContainerRequestContext
  @code #jaxrs.$class
  String getHeaderString(String)
  String getMethod()
  UriInfo getUriInfo()
  SecurityContext getSecurityContext()
  Object getProperty(String)
  void setProperty(String, Any)
  void abortWith(Response)

jakarta.ws.rs.container.ContainerResponseContext
  @code #jaxrs.$class
  int getStatus()
  HttpHeaders getHeaders()

jakarta.ws.rs.NotFoundException|BadRequestException|ForbiddenException|InternalServerErrorException|WebApplicationException extends RuntimeException
  @code #jaxrs.$class
  new()
  new(String, Status?)
  new(String, int)
  new(Status)
  new(int)
  new(Response)
  Response getResponse()
`;
