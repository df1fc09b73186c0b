package org.fdistudio.tasks.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.fdistudio.codegen.FileText;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;

/**
 * Writes files so that nothing is lost. Each is written beside its place and then moved there, so a
 * kill, a full disk or a cancellation leaves the earlier one whole. An input is never replaced, and
 * a file that the tool did not generate only when that is forced.
 *
 * <p>A refusal or a failure is an {@link InputException}; a cancellation a {@link LimitException}.
 */
public final class OutputFiles {
  /** The code of the one refusal that forcing lifts. */
  public static final String NOT_GENERATED = "output-not-generated";

  private interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private final List<String> inputs;
  private final boolean force;
  private final BooleanSupplier cancelled;

  /**
   * Prepares to write.
   *
   * @param inputs the files that were read, such as {@link Problem#files} and a log
   * @param force whether to replace a file that the tool did not generate
   * @param cancelled is polled while writing
   */
  public OutputFiles(Collection<String> inputs, boolean force, BooleanSupplier cancelled) {
    this.inputs = List.copyOf(inputs);
    this.force = force;
    this.cancelled = cancelled;
  }

  /** Refuses the name of an output unless it has one of some endings, in any letter case. */
  public static void requireEnding(Path file, List<String> endings) {
    if (endings.stream().noneMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith)) {
      String wanted = (endings.size() > 1 ? "one of " : "") + String.join(", ", endings);
      throw new InputException(
          "usage",
          Source.NONE,
          "the output must end in " + wanted + ", and '" + file + "' does not");
    }
  }

  /** Refuses a file as writing it would, so that the refusal can come before long work. */
  public void check(Path file) {
    if (!Files.exists(file)) {
      return;
    }
    try {
      for (String input : inputs) {
        if (Files.exists(Path.of(input)) && Files.isSameFile(Path.of(input), file)) {
          throw refusal(
              "output-is-input", file, "this is one of the inputs; choose another output");
        }
      }
      if (!Files.isRegularFile(file)) {
        String kind = Files.isDirectory(file) ? "a folder" : "not an ordinary file";
        throw refusal("unwritable", file, "this is " + kind + "; name a file to write");
      }
      if (!force) {
        requireGenerated(file);
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private static void requireGenerated(Path file) throws IOException {
    Provenance.Origin origin = Provenance.of(file);
    if (origin != Provenance.Origin.GENERATED) {
      String why =
          origin == Provenance.Origin.EDITED
              ? "has been edited since FDI Studio generated it"
              : "exists and is not known to come from FDI Studio";
      throw refusal(NOT_GENERATED, file, "this file " + why + ", so it is kept");
    }
  }

  /** Writes a text file. */
  public void write(Path file, FileText text) {
    write(Map.of(file, text));
  }

  /** Writes text files that belong together: none is replaced until all are written. */
  public void write(Map<Path, FileText> files) {
    Map<Path, Bytes> encoded = new TreeMap<>();
    files.forEach((file, text) -> encoded.put(file, out -> encode(text, out)));
    writeAll(encoded, true);
  }

  /** Writes a file that is not text. */
  public void writeBytes(Path file, byte[] bytes) {
    writeAll(Map.of(file, out -> out.write(bytes)), true);
  }

  /** Replaces the content of a file that is somebody's own work, and stays that. */
  public static void rewrite(Path file, byte[] bytes) {
    new OutputFiles(List.of(), true, () -> false)
        .writeAll(Map.of(file, out -> out.write(bytes)), false);
  }

  private static void encode(FileText text, OutputStream out) throws IOException {
    Writer writer =
        new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    text.writeTo(writer);
    writer.flush();
  }

  private void writeAll(Map<Path, Bytes> files, boolean generated) {
    files.keySet().forEach(this::check);
    Map<Path, StagedFile> staged = new LinkedHashMap<>();
    Path current = null;
    try {
      for (Map.Entry<Path, Bytes> file : files.entrySet()) {
        current = file.getKey();
        StagedFile stage = new StagedFile(current, cancelled);
        staged.put(current, stage);
        file.getValue().writeTo(stage);
        stage.finish(generated);
      }
      for (Map.Entry<Path, StagedFile> stage : staged.entrySet()) {
        current = stage.getKey();
        stage.getValue().commit();
      }
    } catch (IOException e) {
      throw failure(current, e);
    } catch (UncheckedIOException e) {
      throw failure(current, e.getCause());
    } finally {
      staged.values().forEach(StagedFile::discard);
    }
  }

  private static InputException failure(Path file, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException e) {
      reason = Objects.requireNonNullElse(e.getReason(), e.getFile() + " is not a usable folder");
    }
    return refusal("unwritable", file, "the file cannot be written: " + reason);
  }

  private static InputException refusal(String code, Path file, String message) {
    return new InputException(
        code, Source.ofFile(file.toAbsolutePath().normalize().toString()), message);
  }
}
