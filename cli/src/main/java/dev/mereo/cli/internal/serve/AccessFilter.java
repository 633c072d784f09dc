package dev.mereo.cli.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Decides which requests may read and which may write. A browser lets any page send a form here,
 * and lets a page that has pointed its own DNS name at this server pass for one of ours, so both
 * the Origin and the Host are checked.
 *
 * @param host the name or address that the server was told to listen on
 */
public record AccessFilter(String host, boolean isLoopback, boolean allowsUpdates)
    implements Filter {
  /** The hosts that nobody else's DNS can stand behind. */
  private static final Pattern FIXED_HOST =
      Pattern.compile("(?i)(.+\\.)?localhost\\.?|\\d+(\\.\\d+){3}|\\[.*]");

  private static final Set<String> READING_METHODS = Set.of("GET", "HEAD", "OPTIONS");
  private static final Set<String> QUERY_PATHS = Set.of("/ds/sparql", "/ds/query");

  public boolean takesUpdates() {
    return isLoopback || allowsUpdates;
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse servletResponse, FilterChain chain)
      throws IOException, ServletException {
    HttpServletResponse response = (HttpServletResponse) servletResponse;
    // Data must not run as a page of ours, nor as a script in another's, as Fuseki's JSONP would.
    response.setHeader("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'");
    response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
    response.setHeader("X-Content-Type-Options", "nosniff");

    Optional<String> objection = objection((HttpServletRequest) request);
    if (objection.isPresent()) {
      response.setStatus(HttpServletResponse.SC_FORBIDDEN);
      response.setContentType("text/plain;charset=utf-8");
      response.getOutputStream().write((objection.get() + "\n").getBytes(UTF_8));
    } else {
      chain.doFilter(request, response);
    }
  }

  private Optional<String> objection(HttpServletRequest request) {
    String name = request.getServerName();
    boolean isOurName = name.equalsIgnoreCase(host) || FIXED_HOST.matcher(name).matches();
    if (isLoopback && !isOurName) {
      return Optional.of("this server answers to localhost and its address, not to " + name);
    }
    if (READING_METHODS.contains(request.getMethod())
        || QUERY_PATHS.contains(request.getRequestURI())) {
      return Optional.empty();
    }
    if (!takesUpdates() && !request.getRequestURI().equals("/ds")) {
      return Optional.of("updates are off beyond loopback without --allow-updates");
    }
    String origin = request.getHeader("Origin");
    return origin == null
            || (isOurName && origin.equalsIgnoreCase("http://" + request.getHeader("Host")))
        ? Optional.empty()
        : Optional.of("a page of another origin may only query, at /ds/sparql");
  }
}
