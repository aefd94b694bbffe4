import jakarta.servlet.*;
import jakarta.servlet.http.*;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** The helpers that case programs call. src/servletry/kit.ts is the same kit in TypeScript. */
public class Kit {
  public interface Body { void run() throws Exception; }

  static final List<String> TRACE = Collections.synchronizedList(new ArrayList<>());
  static final Set<String> ERRORS = Set.of("IllegalStateException", "IllegalArgumentException", "NumberFormatException",
      "UnavailableException", "ServletException", "UnsupportedEncodingException", "IOException");

  public static void log(Object a) { TRACE.add(show(a)); }
  public static void log(Object a, Object b) { log(show(a) + " " + show(b)); }
  public static void log(Object a, Object b, Object c) { log(a, show(b) + " " + show(c)); }
  public static void log(Object a, Object b, Object c, Object d) { log(a, b, show(c) + " " + show(d)); }

  static List<?> listOf(Object value) {
    if (value instanceof Enumeration<?> e) return Collections.list(e);
    if (value instanceof Collection<?> c) return new ArrayList<>(c);
    return value instanceof Object[] a ? Arrays.asList(a) : null;
  }

  public static String show(Object value) {
    List<?> list = listOf(value);
    if (list != null) return list.stream().map(Kit::show).toList().toString();
    if (value instanceof Map<?, ?> m) return show(m.entrySet().stream().map(e -> e.getKey() + "=" + show(e.getValue())).sorted().toList());
    if (value instanceof Cookie c) return c.getName() + "=" + c.getValue();
    if (value instanceof Part p) return p.getName();
    if (value instanceof Locale l) return l.toLanguageTag();
    if (value instanceof HttpSession) return "session";
    if (value instanceof java.security.Principal p) return p.getName();
    if (value instanceof Throwable t) return show(t.getClass());
    if (value instanceof Class<?> c) return ERRORS.contains(c.getSimpleName()) ? c.getSimpleName() : c == Throwable.class ? "Error" : show(c.getSuperclass());
    return String.valueOf(value);
  }

  public static List<String> sorted(Object value) { return listOf(value).stream().map(v -> show(v).toLowerCase()).sorted().toList(); }
  public static boolean same(Object a, Object b) { return Objects.equals(a, b); }
  public static byte[] bytes(String text) { return text.getBytes(StandardCharsets.UTF_8); }
  public static String text(InputStream in) throws IOException { return new String(in.readAllBytes(), StandardCharsets.UTF_8); }
  public static long count(InputStream in) throws IOException { return in.transferTo(OutputStream.nullOutputStream()); }

  public static byte[] binary(int length) {
    byte[] data = new byte[length];
    for (int i = 0; i < length; i++) data[i] = (byte) i;
    return data;
  }

  @SuppressWarnings("unchecked")
  public static <T extends Throwable> void raise(Throwable error) throws T { throw (T) error; }

  public static void attempt(Body body) {
    try { body.run(); } catch (Exception error) { log("threw", error); }
  }

  public static void sleep(int ms) { attempt(() -> Thread.sleep(ms)); }
  public static void later(Body body) { new Thread(() -> { sleep(30); attempt(body); }).start(); }

  public static void paths(HttpServletRequest req) {
    log(req.getDispatcherType() + " uri=" + req.getRequestURI() + " context=" + req.getContextPath() + " servlet=" + req.getServletPath()
        + " info=" + req.getPathInfo() + " query=" + req.getQueryString());
  }

  public static void origin(HttpServletRequest req, String kind) {
    List<Object> values = new ArrayList<>();
    for (String name : List.of("request_uri", "context_path", "servlet_path", "path_info", "query_string")) {
      values.add(req.getAttribute("jakarta.servlet." + kind + "." + name));
    }
    log(kind, values);
  }

  public static class Captured extends HttpServletResponseWrapper {
    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private final ServletOutputStream stream = new ServletOutputStream() {
      public void write(int b) { data.write(b); }
      public boolean isReady() { return true; }
      public void setWriteListener(WriteListener listener) {}
    };
    private final PrintWriter writer = new PrintWriter(stream, false, StandardCharsets.UTF_8);

    public Captured(HttpServletResponse resp) { super(resp); }
    public ServletOutputStream getOutputStream() { return stream; }
    public PrintWriter getWriter() { return writer; }
    public byte[] bytes() { writer.flush(); return data.toByteArray(); }
    public String text() { return new String(bytes(), StandardCharsets.UTF_8); }
  }

  public static class Overridden extends HttpServletRequestWrapper {
    private final String name, value;
    public Overridden(HttpServletRequest req, String name, String value) { super(req); this.name = name; this.value = value; }
    public String getParameter(String n) { return n.equals(name) ? value : super.getParameter(n); }
    public String getHeader(String n) { return n.equals(name) ? value : super.getHeader(n); }
    public String getMethod() { return name.equals("method") ? value : super.getMethod(); }
  }

  public record Bound(String name) implements HttpSessionBindingListener {
    public void valueBound(HttpSessionBindingEvent e) { log("valueBound", name, e.getName()); }
    public void valueUnbound(HttpSessionBindingEvent e) { log("valueUnbound", name, e.getName()); }
    public String toString() { return name; }
  }

  public static class Watcher implements AsyncListener {
    public void onComplete(AsyncEvent e) { log("onComplete"); }
    public void onTimeout(AsyncEvent e) { log("onTimeout"); }
    public void onError(AsyncEvent e) { log("onError"); }
    public void onStartAsync(AsyncEvent e) { log("onStartAsync"); }
  }

  public static class Echo extends HttpServlet {
    protected void doGet(HttpServletRequest req, HttpServletResponse resp) throws IOException {
      resp.getWriter().print(getServletName() + " " + getInitParameter("greeting"));
    }
  }

  public record Mark(String name) implements Filter {
    public void init(FilterConfig config) {}
    public void destroy() {}
    public void doFilter(ServletRequest req, ServletResponse resp, FilterChain chain) throws IOException, ServletException {
      log(name);
      chain.doFilter(req, resp);
    }
  }

  /** Logs each event of the kinds that the case asks for. Attribute names with a dot belong to the container. */
  public static class Observer implements ServletContextListener, ServletRequestListener, HttpSessionListener, HttpSessionIdListener,
      ServletContextAttributeListener, ServletRequestAttributeListener, HttpSessionAttributeListener {
    private final String name;
    private final List<String> kinds;
    public Observer(String name, String... kinds) { this.name = name; this.kinds = List.of(kinds); }

    private void event(String kind, String what) { if (kinds.contains(kind)) log(name, what); }
    private void change(String scope, String what, String key, Object value) {
      if (!key.contains(".")) event("attributes", scope + " " + what + " " + key + "=" + show(value));
    }

    protected void started(ServletContext ctx) {}
    public void contextInitialized(ServletContextEvent e) { event("context", "contextInitialized"); started(e.getServletContext()); }
    public void contextDestroyed(ServletContextEvent e) { event("context", "contextDestroyed"); }
    public void requestInitialized(ServletRequestEvent e) { event("request", "requestInitialized"); }
    public void requestDestroyed(ServletRequestEvent e) { event("request", "requestDestroyed"); }
    public void sessionCreated(HttpSessionEvent e) { event("session", "sessionCreated"); }
    public void sessionDestroyed(HttpSessionEvent e) { event("session", "sessionDestroyed " + sorted(e.getSession().getAttributeNames())); }
    public void sessionIdChanged(HttpSessionEvent e, String old) { event("session", "sessionIdChanged"); }
    public void attributeAdded(ServletContextAttributeEvent e) { change("context", "added", e.getName(), e.getValue()); }
    public void attributeReplaced(ServletContextAttributeEvent e) { change("context", "replaced", e.getName(), e.getValue()); }
    public void attributeRemoved(ServletContextAttributeEvent e) { change("context", "removed", e.getName(), e.getValue()); }
    public void attributeAdded(ServletRequestAttributeEvent e) { change("request", "added", e.getName(), e.getValue()); }
    public void attributeReplaced(ServletRequestAttributeEvent e) { change("request", "replaced", e.getName(), e.getValue()); }
    public void attributeRemoved(ServletRequestAttributeEvent e) { change("request", "removed", e.getName(), e.getValue()); }
    public void attributeAdded(HttpSessionBindingEvent e) { change("session", "added", e.getName(), e.getValue()); }
    public void attributeReplaced(HttpSessionBindingEvent e) { change("session", "replaced", e.getName(), e.getValue()); }
    public void attributeRemoved(HttpSessionBindingEvent e) { change("session", "removed", e.getName(), e.getValue()); }
  }
}
