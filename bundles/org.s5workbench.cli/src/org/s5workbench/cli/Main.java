package org.s5workbench.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code s5} command. */
@Command(
    name = "s5",
    mixinStandardHelpOptions = true,
    version = "S5 Workbench 0.1.0",
    scope = ScopeType.INHERIT,
    description = "Opens, checks, simulates and writes programs for SIMATIC S5 controllers.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:fine",
      "1:the program has errors, a test failed, the programs differ, or the CPU ended in STOP",
      "2:a wrong call, or a file that cannot be read or written"
    },
    subcommands = {
      DemoCommand.class,
      WorkbenchCommand.class,
      ImportCommand.class,
      CheckCommand.class,
      BuildCommand.class,
      ListCommand.class,
      XrefCommand.class,
      DiffCommand.class,
      ParamsCommand.class,
      PrintCommand.class,
      RunCommand.class,
      TestCommand.class,
      LspCommand.class,
      ServeCommand.class,
      PlcCommand.class,
      UploadCommand.class,
      DownloadCommand.class,
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    PrintWriter err = writer(new FileOutputStream(FileDescriptor.err));
    try {
      System.exit(runInto(new FileOutputStream(FileDescriptor.out), err, args));
    } catch (OutOfMemoryError e) {
      err.println(
          "s5: the input needs more memory; allow it with S5_JAVA_OPTS=-Xmx2g, or split the file");
      System.exit(Status.UNUSABLE);
    }
  }

  /** A listing that a full disk has cut must not pass for a whole one. */
  static int runInto(FileOutputStream output, PrintWriter err, String... args) {
    PrintWriter out = writer(output);
    int status = run(out, err, args);
    if (out.checkError() && isFile(output)) {
      err.println("s5: the output cannot be written; the disk may be full");
      return Status.UNUSABLE;
    }
    return status;
  }

  /** The reader of a pipe, which has no position, may leave early. */
  private static boolean isFile(FileOutputStream stream) {
    try {
      return stream.getChannel().position() >= 0;
    } catch (IOException pipe) {
      return false;
    }
  }

  /** Listings are UTF-8 whatever the locale, so that what is printed can be read in again. */
  private static PrintWriter writer(FileOutputStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    int status =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            // STEP 5's file names hold @, which picocli would take for a file of arguments.
            .setExpandAtFiles(false)
            .registerConverter(Path.class, Main::path)
            .registerConverter(CpuProfile.class, Main::cpu)
            .registerConverter(Mnemonics.class, choice(Mnemonics::ofCode, "en, de"))
            .registerConverter(CodePage.class, choice(CodePage::ofCode, CodePage.codes()))
            .registerConverter(BlockId.class, choice(BlockId::parse, "blocks such as PB7 or FB10"))
            .setParameterExceptionHandler((e, given) -> wrongCall(e))
            .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err))
            .execute(args);
    out.flush();
    err.flush();
    return status;
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new CommandLine.TypeConversionException(
          "'"
              + text
              + "' is no file name here; if it has an umlaut, set LC_ALL to a UTF-8 locale that is installed");
    }
  }

  private static CpuProfile cpu(String name) {
    List<CpuProfile> meant = CpuProfile.ofCode(name).map(List::of).orElse(CpuProfile.named(name));
    if (meant.size() == 1) {
      return meant.get(0);
    }
    String choices =
        meant.stream()
            .map(cpu -> cpu.code() + " for the " + cpu.title())
            .collect(Collectors.joining(", or "));
    throw new CommandLine.TypeConversionException(
        meant.isEmpty()
            ? "'" + name + "'; allowed are " + CpuProfile.codes()
            : "'" + name + "' takes several CPUs; look at the front of yours, and give " + choices);
  }

  private static <T> CommandLine.ITypeConverter<T> choice(
      Function<String, Optional<T>> reader, String allowed) {
    return text ->
        reader
            .apply(text)
            .orElseThrow(
                () ->
                    new CommandLine.TypeConversionException(
                        "'" + text + "'; allowed are " + allowed));
  }

  private static int wrongCall(CommandLine.ParameterException e) {
    CommandLine command = e.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("s5: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    if (command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return Status.UNUSABLE;
  }

  /** A checked exception carries a message for the user; any other is our fault. */
  private static int failure(Exception e, PrintWriter err) {
    err.println(
        e instanceof RuntimeException
            ? "s5: internal error, please report it: " + e
            : "s5: " + e.getMessage());
    if (System.getenv("S5_TRACE") != null) {
      e.printStackTrace(err);
    }
    return Status.UNUSABLE;
  }
}
