const STATUSES = {
  OK: 200,
  CREATED: 201,
  ACCEPTED: 202,
  NO_CONTENT: 204,
  MOVED_PERMANENTLY: 301,
  MOVED_TEMPORARILY: 302,
  FOUND: 302,
  SEE_OTHER: 303,
  NOT_MODIFIED: 304,
  TEMPORARY_REDIRECT: 307,
  BAD_REQUEST: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  NOT_ACCEPTABLE: 406,
  CONFLICT: 409,
  GONE: 410,
  REQUEST_ENTITY_TOO_LARGE: 413,
  UNSUPPORTED_MEDIA_TYPE: 415,
  INTERNAL_SERVER_ERROR: 500,
  NOT_IMPLEMENTED: 501,
  BAD_GATEWAY: 502,
  SERVICE_UNAVAILABLE: 503,
};

/** The container's objects have interfaces and no classes, so two of their methods tell them. */
const sealed = (method: string, other: string): string => `
  @sealed
  @type #$class
  @test typeof $0?.${method} === 'function' && '${other}' in $0`;

const ATTRIBUTES = `
  Object getAttribute(String)
  void setAttribute(String, Object)
  void removeAttribute(String)
  Enumeration<String> getAttributeNames() = new #Cursor($0.getAttributeNames())`;

const INIT_PARAMETERS = `
  String getInitParameter(String)
  Enumeration<String> getInitParameterNames() = new #Cursor($0.getInitParameterNames())`;

/** The parts of the Servlet and JSP APIs that pages use. */
export const SERVLETS = String.raw`
jakarta.servlet.http.HttpServletRequest|ServletRequest${sealed('getRequestURI', 'getDispatcherType')}${ATTRIBUTES}
  String getAuthType|getCharacterEncoding|getContentType|getContextPath|getLocalAddr|getLocalName|getMethod()
  String getPathInfo|getPathTranslated|getProtocol|getQueryString|getRemoteAddr|getRemoteHost|getRemoteUser()
  String getRequestedSessionId|getRequestId|getRequestURI|getScheme|getServerName|getServletPath|changeSessionId()
  StringBuffer getRequestURL() = new #StringBuilder($0.getRequestURL())
  String getParameter|getHeader(String)
  String[] getParameterValues(String)
  Map<String, String[]> getParameterMap()
  Enumeration<String> getParameterNames|getHeaderNames() = new #Cursor($0.$name())
  Enumeration<String> getHeaders(String) = new #Cursor($0.getHeaders($1))
  int getContentLength|getLocalPort|getRemotePort|getServerPort()
  long getContentLengthLong()
  int getIntHeader(String)
  long getDateHeader(String)
  Cookie[] getCookies()
  Locale getLocale()
  Enumeration<Locale> getLocales() = new #Cursor($0.getLocales())
  HttpSession getSession(boolean?)
  ServletContext getServletContext()
  RequestDispatcher getRequestDispatcher(String)
  DispatcherType getDispatcherType()
  Principal getUserPrincipal()
  boolean isUserInRole(String)
  boolean isSecure|isAsyncStarted|isAsyncSupported|isRequestedSessionIdValid|isRequestedSessionIdFromCookie|isRequestedSessionIdFromURL()
  String getRealPath(String) = $0.getServletContext().getRealPath($1)
  void setCharacterEncoding(String)
  async void login(String, String)
  void logout()
  async Part getPart(String)
  async List<Part> getParts()

jakarta.servlet.http.HttpServletResponse|ServletResponse${sealed('sendRedirect', 'isCommitted')}
  ${Object.entries(STATUSES)
    .map(([name, status]) => `static int SC_${name} = ${status}`)
    .join('\n  ')}
  String getCharacterEncoding|getContentType()
  String getHeader|encodeURL|encodeRedirectURL(String)
  List<String> getHeaderNames()
  List<String> getHeaders(String)
  int getStatus|getBufferSize()
  Locale getLocale()
  boolean isCommitted()
  boolean containsHeader(String)
  PrintWriter getWriter()
  ServletOutputStream getOutputStream()
  void setContentType|setCharacterEncoding|sendRedirect(String)
  void setHeader|addHeader(String, String)
  void setIntHeader|addIntHeader|setDateHeader|addDateHeader(String, long)
  void setStatus|setContentLength|setContentLengthLong|setBufferSize(long)
  void setLocale(Locale)
  void addCookie(Cookie)
  void sendError(int, String?)
  void flushBuffer|reset|resetBuffer()

jakarta.servlet.http.HttpSession${sealed('getMaxInactiveInterval', 'invalidate')}${ATTRIBUTES}
  String getId()
  long getCreationTime|getLastAccessedTime()
  int getMaxInactiveInterval()
  void setMaxInactiveInterval(int)
  boolean isNew()
  void invalidate()
  ServletContext getServletContext()

jakarta.servlet.ServletContext${sealed('getServerInfo', 'getMimeType')}${ATTRIBUTES}${INIT_PARAMETERS}
  String getContextPath|getServerInfo|getServletContextName()
  String getRealPath|getMimeType(String)
  int getMajorVersion|getMinorVersion|getEffectiveMajorVersion|getEffectiveMinorVersion|getSessionTimeout()
  RequestDispatcher getRequestDispatcher|getNamedDispatcher(String)
  void log(String, Throwable?)

jakarta.servlet.ServletConfig${sealed('getServletName', 'getInitParameter')}${INIT_PARAMETERS}
  String getServletName()
  ServletContext getServletContext()

jakarta.servlet.RequestDispatcher
  @sealed
  @type #$class
  @test typeof $0?.forward === 'function' && typeof $0.include === 'function' && !('findAttribute' in $0)
  ${[
    'ERROR_STATUS_CODE',
    'ERROR_MESSAGE',
    'ERROR_EXCEPTION',
    'ERROR_REQUEST_URI',
    'ERROR_SERVLET_NAME',
    'FORWARD_REQUEST_URI',
    'FORWARD_QUERY_STRING',
    'FORWARD_SERVLET_PATH',
  ]
    .map((name) => `static String ${name} = 'jakarta.servlet.${name.toLowerCase().replace('_', '.')}'`)
    .join('\n  ')}
  async void forward|include(ServletRequest, ServletResponse)

jakarta.servlet.DispatcherType extends String
  @type #$class
  static DispatcherType REQUEST|FORWARD|INCLUDE|ERROR|ASYNC = '$name'
  String name() = $0

jakarta.servlet.http.Cookie
  @sealed
  @code #Cookie
  new(String, String)
  String getName|getValue|getPath|getDomain|getComment()
  int getMaxAge|getVersion()
  boolean getSecure|isHttpOnly()
  void setValue|setPath|setDomain|setComment(String)
  void setMaxAge|setVersion(int)
  void setSecure|setHttpOnly(boolean)
  void setAttribute(String, String)

jakarta.servlet.http.Part${sealed('getSubmittedFileName', 'getHeaderNames')}
  String getName|getContentType|getSubmittedFileName()
  String getHeader(String)
  long getSize()
  async void write(String)
  void delete()

java.security.Principal
  @type #$class
  String getName()

jakarta.servlet.ServletOutputStream|OutputStream
  @type #ServletOutputStream
  void write(byte[]) = $0.write(Uint8Array.from($1))
  void write(byte[], int, int) = $0.write(Uint8Array.from($1).subarray($2, $2 + $3))
  void write(int) = $0.write(Uint8Array.of($1))
  void print|println(Text?)
  void flush|close()

jakarta.servlet.jsp.JspWriter extends PrintWriter${sealed('clearBuffer', 'newLine')}
  void newLine|clear|clearBuffer()
  int getBufferSize|getRemaining()
  boolean isAutoFlush()

java.io.PrintWriter|Writer extends AutoCloseable${sealed('checkError', 'println')}
  new(Writer, boolean?) = $1
  void print|println|write(char[]) = $0.$name($1.join(''))
  void print|println(Text?)
  void write(int)
  void write(Text)
  void write(String, int, int)
  PrintWriter append(Text)
  PrintWriter printf|format(String, Object...) = $0.append(#format($*))
  void flush|close()

jakarta.servlet.jsp.PageContext|JspContext${sealed('findAttribute', 'getOut')}
  static int PAGE_SCOPE = 1
  static int REQUEST_SCOPE = 2
  static int SESSION_SCOPE = 3
  static int APPLICATION_SCOPE = 4
  Object getAttribute(String, int?)
  Object findAttribute(String)
  void setAttribute(String, Object, int?)
  void removeAttribute(String, int?)
  int getAttributesScope(String)
  Enumeration<String> getAttributeNamesInScope(int) = new #Cursor($0.getAttributeNamesInScope($1))
  JspWriter getOut()
  HttpServletRequest getRequest()
  HttpServletResponse getResponse()
  HttpSession getSession()
  ServletContext getServletContext()
  ServletConfig getServletConfig()
  Exception getException()
  ErrorData getErrorData()
  async void forward(String)
  async void include(String, boolean?)

jakarta.servlet.jsp.ErrorData
  int getStatusCode()
  String getRequestURI|getServletName()
  Throwable getThrowable()
`;
