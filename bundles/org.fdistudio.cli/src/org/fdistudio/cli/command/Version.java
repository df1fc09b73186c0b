package org.fdistudio.cli.command;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** Answers {@code --version}, from the manifest of the command's jar. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"FDI Studio " + number()};
  }

  static String number() {
    String version = Version.class.getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "(not packaged)");
  }
}
