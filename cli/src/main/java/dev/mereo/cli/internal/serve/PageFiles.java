package dev.mereo.cli.internal.serve;

import dev.mereo.page.internal.Page;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;

/** Serves the web page, and answers for every path that is not the dataset's. */
final class PageFiles extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Optional<Page.File> file = Page.find(Objects.requireNonNullElse(request.getPathInfo(), "/"));
    if (file.isEmpty()) {
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
      return;
    }
    byte[] content = file.get().content();
    response.setHeader("Content-Security-Policy", Page.CONTENT_SECURITY_POLICY);
    response.setHeader("Cache-Control", "no-cache");
    response.setContentType(file.get().contentType());
    response.setContentLength(content.length);
    response.getOutputStream().write(content);
  }
}
