package org.smallgain.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.smallgain.io.InputException;
import org.smallgain.report.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code smallgain} command. Whatever goes wrong ends in one message and an exit code. */
@Command(
    name = "smallgain",
    description = "Decides whether a population model is globally stable, with a checkable proof.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    usageHelpWidth = 100,
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  smallgain verify A.csv --growth r.csv --certificate proof.json",
      "  smallgain check proof.json",
      "  smallgain verify --help"
    },
    subcommands = {
      VerifyCommand.class,
      CheckCommand.class,
      DecomposeCommand.class,
      GraphCommand.class,
      EquilibriaCommand.class,
      SimulateCommand.class,
      SweepCommand.class,
      BatchCommand.class,
      SubsetsCommand.class,
      CompletionCommand.class
    })
public final class Main {
  /** Walks over long formulas recurse deeply. */
  private static final long STACK_BYTES = 64L << 20;

  private Main() {}

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"smallgain " + Objects.requireNonNullElse(version, "(not from a jar)")};
    }
  }

  /** Lambdas for picocli's interfaces could not be kept in the launcher's archive. */
  private record Errors(PrintWriter err)
      implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
    @Override
    public int handleParseException(ParameterException e, String[] args) {
      return misused(e, err);
    }

    @Override
    public int handleExecutionException(
        Exception e, CommandLine command, CommandLine.ParseResult parsed) {
      return failed(e, err);
    }
  }

  public static void main(String[] args) throws InterruptedException {
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    AtomicInteger code = new AtomicInteger(Exit.FAULT);
    Thread command = new Thread(null, () -> code.set(run(args, out, err)), "command", STACK_BYTES);
    command.start();
    command.join();
    System.exit(code.get());
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    // Otherwise picocli spends part of every start on dates, SQL and Groovy.
    System.setProperty("picocli.converters.excludes", "java.time.*,java.sql.*");
    System.setProperty("picocli.disable.closures", "true");
    Errors errors = new Errors(err);
    try {
      return parser(args)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setParameterExceptionHandler(errors)
          .setExecutionExceptionHandler(errors)
          .execute(args);
    } catch (OutOfMemoryError | StackOverflowError e) {
      return failed(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * Reading the options of all commands takes longer than a small proof, and only help needs it.
   */
  private static CommandLine parser(String[] args) {
    Command all = Main.class.getAnnotation(Command.class);
    if (args.length > 0 && Arrays.stream(args).noneMatch(Main::mayAskForHelp)) {
      for (Class<?> command : all.subcommands()) {
        if (Subcommand.class.isAssignableFrom(command)
            && command.getAnnotation(Command.class).name().equals(args[0])) {
          return new CommandLine(CommandSpec.create().name(all.name())).addSubcommand(command);
        }
      }
    }
    return new CommandLine(new Main());
  }

  private static boolean mayAskForHelp(String argument) {
    return Stream.of("-h", "--h", "-V", "--v").anyMatch(argument::startsWith);
  }

  private static int misused(ParameterException e, PrintWriter err) {
    CommandLine command = e.getCommandLine();
    err.println(Words.printable("smallgain: " + e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, err);
    if (e instanceof UnmatchedArgumentException extra && !extra.isUnknownOption()) {
      err.println(
          "A command comes first and takes one file, as in 'smallgain verify A.csv --growth r.csv'.");
    }
    if (command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return Exit.BAD_INPUT;
  }

  private static int failed(Throwable cause, PrintWriter err) {
    if (cause instanceof InputException) {
      err.println(Words.printable("smallgain: " + cause.getMessage()));
      return Exit.BAD_INPUT;
    }
    if (cause instanceof OutOfMemoryError) {
      err.println("smallgain: out of memory; give Java more, as in JAVA_OPTS=-Xmx8g");
    } else if (System.getenv("SMALLGAIN_TRACE") != null) {
      cause.printStackTrace(err);
    } else {
      err.println("smallgain: internal fault (SMALLGAIN_TRACE=1 shows where): " + cause);
    }
    return Exit.FAULT;
  }
}
