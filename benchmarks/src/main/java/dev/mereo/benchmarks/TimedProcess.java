package dev.mereo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that is run several times, and timed from start to exit. */
final class TimedProcess {
  private static final int POLL_MILLISECONDS = 20;

  private final List<String> command;
  private final Path output;
  private final List<Double> seconds = new ArrayList<>();
  private final List<Double> secondsToOutput = new ArrayList<>();
  private final List<String> reported = new ArrayList<>();

  TimedProcess(List<String> command, Path output) {
    this.command = command;
    this.output = output;
  }

  /** Fails unless the process comes to a verdict, which is exit status 0 or 1. */
  void run() throws IOException, InterruptedException {
    if (!finishes()) {
      throw failure();
    }
  }

  /** Runs it, and says whether it had the time and memory that it needed. */
  boolean finishes() throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = start();
    boolean hasEnded = false;
    while (!hasEnded && Files.size(output) == 0) {
      hasEnded = process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    }
    double untilOutput = (System.nanoTime() - start) / 1e9;
    int status = process.waitFor();
    double elapsed = (System.nanoTime() - start) / 1e9;
    if (status == 3) {
      return false;
    }
    if (status > 1 || Files.size(output) == 0) {
      throw failure();
    }
    seconds.add(elapsed);
    secondsToOutput.add(untilOutput);
    try (Stream<String> lines = Files.lines(output)) {
      lines.findFirst().ifPresent(reported::add);
    }
    return true;
  }

  /** Starts it without timing it. */
  Process start() throws IOException {
    return new ProcessBuilder(command)
        .redirectOutput(output.toFile())
        .redirectError(errors().toFile())
        .start();
  }

  Path errors() {
    return output.resolveSibling(output.getFileName() + ".err");
  }

  private IOException failure() throws IOException {
    return new IOException(String.join(" ", command) + " failed:\n" + Files.readString(errors()));
  }

  Path output() {
    return output;
  }

  double medianSeconds() {
    return Timing.median(seconds);
  }

  double medianSecondsToOutput() {
    return Timing.median(secondsToOutput);
  }

  /** The median of the numbers that the runs printed first. */
  double medianReported() {
    return medianReported(0);
  }

  /** The same for a later number of the first line. */
  double medianReported(int position) {
    return Timing.median(
        reported.stream().map(line -> Double.valueOf(line.split(" ", -1)[position])).toList());
  }

  /** What the last run printed after that line, sorted. */
  List<String> rows() throws IOException {
    return Files.readAllLines(output).stream().skip(1).sorted().toList();
  }
}
