package org.fdistudio.cli.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.session.Session;
import org.fdistudio.cli.text.Layout;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root of the command line, which parses the arguments and picks the command. */
@Command(
    name = "fdi",
    description =
        "Checks fault diagnosability, proves recovery, and synthesizes and verifies diagnosers.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    usageHelpWidth = Layout.WIDTH,
    abbreviateSynopsis = true,
    sortOptions = false)
public final class Fdi {
  private static final String[] FOOTER = {
    "",
    "Exit codes: 0 all holds, 1 something fails, 2 bad input, 3 a limit, 4 the tool failed.",
    "'fdi COMMAND --help' describes a command."
  };

  private Fdi() {}

  /** Runs the command that some arguments ask for. */
  public static Exit execute(Session session, String... args) {
    String first = args.length == 0 ? "" : args[0];
    CommandLine root = LanguageSetup.during(args, () -> commandLine(session, first));
    try {
      ParseResult parsed = root.parseArgs(args);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return Exit.OK;
      } else if (!parsed.hasSubcommand()) {
        session.messages().lines(root.getUsageMessage().lines().toList());
        return Exit.BAD_INPUT;
      }
      return ((Subcommand) parsed.subcommand().commandSpec().userObject()).start(session);
    } catch (ParameterException e) {
      return misuse(session, e);
    }
  }

  private static CommandLine commandLine(Session session, String first) {
    var root = new CommandLine(new Fdi());
    Map<String, Subcommand> commands = commands();
    // Reading the options of every command would slow the start of each.
    boolean one = commands.containsKey(first) && !first.equals("completion");
    commands.forEach(
        (name, command) -> {
          if (!one || name.equals(first)) {
            root.addSubcommand(name, command);
          }
        });
    root.getCommandSpec().usageMessage().footer(FOOTER);
    return root.setOut(new PrintWriter(session.out()))
        .setColorScheme(
            Help.defaultColorScheme(session.environment().colour() ? Help.Ansi.ON : Help.Ansi.OFF))
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static Map<String, Subcommand> commands() {
    Map<String, Subcommand> commands = new LinkedHashMap<>();
    commands.put("ide", new IdeCommand());
    commands.put("check", new CheckCommand());
    commands.put("synthesize", new SynthesizeCommand());
    commands.put("run", new RunCommand());
    commands.put("verify", new VerifyCommand());
    commands.put("validate", new ValidateCommand());
    commands.put("sensors", new SensorsCommand());
    commands.put("isolation", new IsolationCommand());
    commands.put("cutsets", new CutSetsCommand());
    commands.put("fmea", new FmeaCommand());
    commands.put("stats", new StatsCommand());
    commands.put("draw", new DrawCommand());
    commands.put("report", new ReportCommand());
    commands.put("convert", new ConvertCommand());
    commands.put("format", new FormatCommand());
    commands.put("lsp", new LspCommand());
    commands.put("completion", new CompletionCommand());
    return commands;
  }

  private static Exit misuse(Session session, ParameterException e) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    String message = e.getMessage();
    List<String> advice = new ArrayList<>();
    if (e instanceof UnmatchedArgumentException unmatched) {
      if (e.getCommandLine().getParent() == null && !unmatched.isUnknownOption()) {
        message = "There is no command '" + unmatched.getUnmatched().get(0) + "'";
      }
      unmatched.getSuggestions().stream()
          .limit(1)
          .forEach(near -> advice.add("Did you mean '" + near + "'?"));
    }
    advice.add("See '" + command + " --help'.");
    session.messages().error(message);
    session.messages().lines(List.of("  " + String.join(" ", advice)));
    return Exit.BAD_INPUT;
  }
}
