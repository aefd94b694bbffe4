import com.google.gson.Gson;
import jakarta.servlet.Filter;
import jakarta.servlet.http.*;
import java.io.IOException;
import org.apache.catalina.Context;
import org.apache.catalina.servlets.DefaultServlet;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.*;

/** Embedded Tomcat with plain servlets. It keeps connections open, as the Node servers do. */
public class TomcatPeer {
  interface Handler { String answer(HttpServletRequest req); }
  record Item(int id, String name, boolean inStock) {}

  static void serve(Context context, String pattern, String type, Handler handler) {
    Tomcat.addServlet(context, pattern, new HttpServlet() {
      protected void service(HttpServletRequest req, HttpServletResponse resp) throws IOException {
        resp.setContentType(type);
        resp.getWriter().print(handler.answer(req));
      }
    });
    context.addServletMappingDecoded(pattern, pattern);
  }

  static void addHeaderFilter(Context context, String name) {
    FilterDef definition = new FilterDef();
    definition.setFilterName(name);
    definition.setFilter((Filter) (req, resp, chain) -> {
      ((HttpServletResponse) resp).setHeader(name, "on");
      chain.doFilter(req, resp);
    });
    context.addFilterDef(definition);
    FilterMap mapping = new FilterMap();
    mapping.setFilterName(name);
    mapping.addURLPattern("/*");
    context.addFilterMap(mapping);
  }

  public static void main(String[] args) throws Exception {
    String folder = System.getenv("FOLDER");
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(folder + "/tomcat");
    tomcat.setPort(Integer.parseInt(System.getenv("PORT")));
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.getConnector().setProperty("maxKeepAliveRequests", "-1");
    tomcat.getConnector().setProperty("acceptCount", "511");
    Context context = tomcat.addContext("", folder);
    Tomcat.addServlet(context, "default", new DefaultServlet());
    context.addServletMappingDecoded("/", "default");

    if (System.getenv("SCENARIO").equals("filters")) for (int n = 1; n <= 5; n++) addHeaderFilter(context, "X-Filter-" + n);
    serve(context, "/hello", "text/plain;charset=UTF-8", req -> "Hello, world");
    Gson gson = new Gson();
    for (int route = 0; route < Integer.parseInt(System.getenv("ROUTES")); route++) {
      serve(context, "/api/items" + route + "/*", "application/json",
          req -> gson.toJson(new Item(Integer.parseInt(req.getPathInfo().substring(1)), "Teapot", true)));
    }
    serve(context, "/cart", "text/plain;charset=UTF-8", req -> {
      HttpSession session = req.getSession();
      Integer before = (Integer) session.getAttribute("total");
      int total = (before == null ? 0 : before) + Integer.parseInt(req.getParameter("quantity"));
      session.setAttribute("total", total);
      return String.valueOf(total);
    });
    tomcat.start();
    tomcat.getServer().await();
  }
}
