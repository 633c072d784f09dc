package dev.mereo.cli;

import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.console.Terminal;
import dev.mereo.cli.internal.options.TimeoutOption;
import dev.mereo.cli.internal.run.JenaPreloader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.logging.LogManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line, runs the command, and turns every failure into one message. */
@Command(
    name = "mereo",
    description = "Reasons over the topological statements in GeoSPARQL data.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done; for check, consistent; for contains, yes",
      "1:check found conflicts, or contains says no",
      "2:bad usage, unreadable input or unwritable output",
      "3:undecided, for lack of time or memory, or by contains"
    })
final class Main {
  static final int DONE = 0;
  static final int CONFLICTS = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;

  private Main() {}

  public static void main(String[] args) {
    JenaPreloader preloader = new JenaPreloader(args);
    // Some libraries would log to standard error in a format of their own.
    LogManager.getLogManager().reset();
    Console console =
        new Console(
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Terminal::detect);
    CommandRunner runner = new CommandRunner(console);
    Thread.setDefaultUncaughtExceptionHandler(runner);
    Runtime.getRuntime().addShutdownHook(new Thread(console.status()::close));
    System.exit(run(args, console, runner, preloader::await));
  }

  static int run(String[] args, OutputStream out, OutputStream err) {
    Console console = new Console(out, err, () -> Terminal.NONE);
    return run(args, console, new CommandRunner(console), () -> {});
  }

  private static int run(
      String[] args, Console console, CommandRunner runner, Runnable beforeParsing) {
    try {
      CommandLine line = commandLine(console, args);
      if (args.length == 0) {
        line.usage(line.getErr());
        return BAD_INPUT;
      }
      beforeParsing.run();
      return line.setExecutionStrategy(runner).execute(args);
    } catch (Error e) {
      // The JVM would exit with 1, which means that there are conflicts.
      return FailureHandler.reportPatiently(e, console);
    }
  }

  /**
   * Has only the command that the arguments run, if they name one, since each takes time to add.
   */
  static CommandLine commandLine(Console console, String... args) {
    List<Object> commands =
        List.of(
            new CheckCommand(console),
            new RelateCommand(console),
            new InferCommand(console),
            new ReduceCommand(console),
            new QueryCommand(console),
            new ContainsCommand(console),
            new LatticeCommand(console),
            new SolveCommand(console),
            new ServeCommand(console));
    List<Object> named =
        commands.stream()
            .filter(command -> args.length > 0 && nameOf(command).equals(args[0]))
            .toList();
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? commands : named).forEach(line::addSubcommand);
    TimeoutOption.addTo(line);
    if (named.isEmpty()) {
      line.addSubcommand(new HelpCommand()).addSubcommand(new CompletionCommand(console));
    }
    HelpExamples.addTo(line);
    return console
        .attachTo(line)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, unused) -> badUsage(e, console))
        .setExecutionExceptionHandler((e, unused, result) -> FailureHandler.report(e, console));
  }

  private static String nameOf(Object command) {
    return command.getClass().getAnnotation(Command.class).name();
  }

  private static int badUsage(ParameterException failure, Console console) {
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    List<String> similar =
        failure instanceof UnmatchedArgumentException unknown
            ? unknown.getSuggestions()
            : List.of();
    String hint = similar.isEmpty() ? "" : "; did you mean " + similar.get(0) + "?";
    console.error(failure.getMessage() + hint + "\nSee '" + command + " --help'.");
    return BAD_INPUT;
  }

  /** The version that the build wrote into the jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"mereo " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
