package org.fdistudio.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.fdistudio.cli.command.Fdi;
import org.fdistudio.cli.session.ProcessContext;
import org.fdistudio.cli.session.Session;
import org.fdistudio.cli.session.Supervisor;

/** The {@code fdi} command. */
public final class Main {
  private Main() {}

  /** Runs a command on the process's own streams, and exits with its code. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    // The classes that Guice would generate cost a quarter of a small check, and save it nothing.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    // Java cannot tell which stream is a terminal, so the start script says.
    boolean colour =
        Boolean.getBoolean("fdi.terminal.out")
            && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    var environment =
        new ProcessContext(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Path.of("").toAbsolutePath(),
            colour,
            Boolean.getBoolean("fdi.terminal.err"));
    System.exit(run(environment, args));
  }

  /** Runs a command in this process, and returns its exit code. */
  public static int run(ProcessContext environment, String... args) {
    var session = new Session(environment);
    return new Supervisor(session).run(() -> Fdi.execute(session, args)).code();
  }
}
