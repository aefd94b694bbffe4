package notes;

import jakarta.servlet.*;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.*;
import java.io.IOException;
import java.sql.*;
import java.util.*;

@WebServlet("/notes")
public class NotesServlet extends HttpServlet {
  private Connection open() throws SQLException {
    return DriverManager.getConnection("jdbc:h2:mem:notes");
  }

  @Override
  protected void doGet(HttpServletRequest req, HttpServletResponse resp)
      throws ServletException, IOException {
    List<String> notes = new ArrayList<>();
    try (Connection db = open()) {
      ResultSet rows = db.createStatement().executeQuery("select body from note");
      while (rows.next()) notes.add(rows.getString("body"));
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    req.setAttribute("notes", notes);
    req.getRequestDispatcher("/WEB-INF/notes.jsp").forward(req, resp);
  }

  @Override
  protected void doPost(HttpServletRequest req, HttpServletResponse resp)
      throws ServletException, IOException {
    String body = req.getParameter("body");
    try (Connection db = open()) {
      PreparedStatement insert = db.prepareStatement("insert into note (body) values (?)");
      insert.setString(1, body.trim());
      insert.executeUpdate();
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    new Thread(() -> log("Saved a note")).start();
    resp.sendRedirect("notes");
  }
}
