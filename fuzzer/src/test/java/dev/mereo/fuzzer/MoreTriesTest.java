package dev.mereo.fuzzer;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

class MoreTriesTest {
  private static final String MULTIPLIER = "mereo.cases";

  private static String before;
  private static int tries;

  @BeforeContainer
  static void multiplyByFour() {
    before = System.getProperty(MULTIPLIER, "1");
    System.setProperty(MULTIPLIER, "4");
  }

  @Property(tries = 5, seed = "1")
  void countsItsTries(@ForAll long unused) {
    tries++;
  }

  @AfterContainer
  static void thereWereFourTimesAsMany() {
    System.setProperty(MULTIPLIER, before);
    assertThat(tries).isEqualTo(20);
  }
}
