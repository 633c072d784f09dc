package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.page.internal.Page;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeInMemoryTest extends ServedDatasetContract {
  private ServerProcess server;

  @BeforeAll
  void start(@TempDir Path folder) throws Exception {
    server = ServerProcess.serve(folder, "--guard");
    ds = server.dataset("ds");
  }

  @AfterAll
  void stop() {
    server.close();
  }

  @Test
  void messagesNameFlags() {
    ds.change("DROP ALL ; INSERT DATA { :a :locatedIn :b }");
    assertThat(ds.get("/check").out()).contains("--map 'http://example.org/locatedIn=sfWithin'");
  }

  @Test
  void thePageIsAtTheRoot() {
    HttpResponse<String> page = Client.exchange(ds.dataset().resolve("/"), "GET", "");
    assertThat(page.body()).containsIgnoringCase("<html");
    assertThat(page.headers().allValues("Content-Security-Policy"))
        .containsExactly(Page.CONTENT_SECURITY_POLICY);
    assertThat(page.headers().allValues("X-Content-Type-Options")).containsExactly("nosniff");
    assertThat(ds.get("-none").status()).isEqualTo(404);
  }

  @Test
  void aPageOfAnotherOriginCannotWrite() {
    for (String origin : List.of("http://other.example", "http://127.0.0.1:1", "null")) {
      assertThat(ds.form("/update", "update", "DROP ALL", origin).status()).isEqualTo(403);
      assertThat(ds.form("", "update", "DROP ALL", origin).status()).isEqualTo(403);
      assertThat(ds.form("/sparql", "update", "DROP ALL", origin).status()).isEqualTo(400);
      assertThat(ds.send("DELETE", "/data?default", "", "Origin", origin).status()).isEqualTo(403);
    }
    assertThat(ds.get("?update=DROP+ALL").status()).isEqualTo(405);
    assertThat(ds.stated()).hasSize(3);
  }

  @Test
  void aPageOfAnotherOriginIsNotLetRead() {
    HttpResponse<String> answer =
        Client.exchange(
            ds.dataset().resolve("ds/sparql?query=ASK%7B%7D"),
            "GET",
            "",
            "Origin",
            "http://other.example");
    assertThat(answer.headers().allValues("Access-Control-Allow-Origin")).isEmpty();
    assertThat(answer.headers().allValues("Cross-Origin-Resource-Policy"))
        .containsExactly("same-origin");
  }

  @Test
  void onlyLocalNamesAreAnswered() throws Exception {
    assertThat(ds.formUnderName("other.example", "/sparql", "query", "ASK {}")).isEqualTo(403);
    assertThat(ds.formUnderName("other.example", "/update", "update", "DROP ALL")).isEqualTo(403);
    assertThat(ds.stated()).hasSize(3);
    assertThat(ds.formUnderName("localhost", "/update", "update", "DROP ALL")).isEqualTo(200);
    assertThat(ds.stated()).isEmpty();
  }
}
