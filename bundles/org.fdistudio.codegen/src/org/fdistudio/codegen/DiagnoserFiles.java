package org.fdistudio.codegen;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.codegen.c.CMemory;
import org.fdistudio.codegen.c.CPrefix;
import org.fdistudio.codegen.c.CWriter;
import org.fdistudio.codegen.code.CodeForm;
import org.fdistudio.codegen.diagnoser.Heading;
import org.fdistudio.codegen.dot.DotWriter;
import org.fdistudio.codegen.fsm.FsmWriter;
import org.fdistudio.codegen.java.JavaWriter;
import org.fdistudio.codegen.plant.PlantWriter;
import org.fdistudio.codegen.smv.SmvWriter;
import org.fdistudio.codegen.table.TableForm;
import org.fdistudio.diagram.Svg;
import org.fdistudio.diagram.diagnoser.DiagnoserDiagram;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Diagnoser;

/** Writes a diagnoser in the form that a file's ending picks. */
public final class DiagnoserFiles {
  /** The forms of a diagnoser. */
  public enum Form {
    PLANT(".plant", "Plant language"),
    C(".c", "C99"),
    JAVA(".java", "Java"),
    SMV(".smv", "SMV, for NuSMV and nuXmv"),
    FSM(".fsm", "UMDES automaton"),
    DOT(".dot", "Graphviz"),
    SVG(".svg", "SVG picture");

    private final String ending;
    private final String title;

    Form(String ending, String title) {
      this.ending = ending;
      this.title = title;
    }

    /** Returns the ending of its files, with the dot. */
    public String ending() {
      return ending;
    }

    /** Returns its name in a list of choices. */
    public String title() {
      return title;
    }

    /** Tells whether it is C or Java, which can hold any {@link CodeForm}. */
    public boolean isCode() {
      return this == C || this == JAVA;
    }

    /** Returns the form that a file's ending picks, if it picks one. */
    public static Optional<Form> find(String file) {
      String name = file.toLowerCase(Locale.ROOT);
      return Stream.of(values()).filter(form -> name.endsWith(form.ending)).findFirst();
    }

    /** Returns the form that a file's ending picks; any other is an {@link InputException}. */
    public static Form of(Path file) {
      String endings = Stream.of(values()).map(Form::ending).collect(Collectors.joining(", "));
      return find(String.valueOf(file.getFileName()))
          .orElseThrow(
              () ->
                  new InputException(
                      "output-form",
                      Source.ofFile(file.toAbsolutePath().toString()),
                      "the ending picks the diagnoser's form, and must be one of " + endings));
    }
  }

  /**
   * What is written on request.
   *
   * @param testVectors with C, a harness, whose vectors cover every transition of a table
   * @param withPlant with SMV, the plant and each alarm's LTL formulas
   * @param javaPackage with Java, the class's package; empty for none
   * @param cPrefix with C, what identifiers start with; empty for the file's name
   */
  public record Extras(boolean testVectors, boolean withPlant, String javaPackage, String cPrefix) {
    /** The diagnoser alone. */
    public static final Extras NONE = new Extras(false, false, "", "");
  }

  private DiagnoserFiles() {}

  /** Returns the files of a diagnoser, the given one first, or refuses what cannot be generated. */
  public static List<Path> files(Path file, Extras extras) {
    if (Form.of(file) == Form.JAVA) {
      JavaWriter.checkPackage(extras.javaPackage(), file);
    }
    if (Form.of(file) != Form.C) {
      return List.of(file);
    }
    CPrefix.of(extras.cPrefix(), file); // Refuses a bad one.
    return extras.testVectors()
        ? List.of(file, CWriter.headerOf(file), CWriter.testOf(file))
        : List.of(file, CWriter.headerOf(file));
  }

  /** Returns the text of each of the {@link #files}. */
  public static Map<Path, FileText> texts(
      Diagnoser diagnoser, Origin origin, Path file, Extras extras) {
    Heading heading = Heading.of(diagnoser, origin.inputs(), origin.relaxed());
    return switch (Form.of(file)) {
      case PLANT -> Map.of(file, out -> PlantWriter.write(diagnoser, heading, file, out));
      case C, JAVA -> texts(new TableForm(diagnoser, heading), file, extras);
      case SMV -> Map.of(file, out -> SmvWriter.write(diagnoser, heading, extras.withPlant(), out));
      case FSM -> Map.of(file, out -> FsmWriter.write(diagnoser, out));
      case DOT -> Map.of(file, out -> DotWriter.write(diagnoser, heading, out));
      case SVG -> Map.of(file, out -> out.write(picture(diagnoser, heading)));
    };
  }

  /** Returns the text of each of the {@link #files} of a diagnoser in C or Java. */
  public static Map<Path, FileText> texts(CodeForm form, Path file, Extras extras) {
    Map<Path, FileText> texts =
        Form.of(file) == Form.C
            ? asC(form, file, extras)
            : Map.of(file, out -> JavaWriter.write(form, file, extras.javaPackage(), out));
    return files(file, extras).stream().collect(Collectors.toMap(path -> path, texts::get));
  }

  /** Returns the memory that a minimal diagnoser takes, if its file is C. */
  public static Optional<Footprint> footprint(Diagnoser diagnoser, Origin origin, Path file) {
    return footprint(
        new TableForm(diagnoser, Heading.of(diagnoser, origin.inputs(), origin.relaxed())), file);
  }

  /** Returns the memory that any form takes, if its file is C. */
  public static Optional<Footprint> footprint(CodeForm form, Path file) {
    return Form.of(file) == Form.C
        ? Optional.of(new CMemory(form)).map(memory -> new Footprint(memory.rom(), memory.ram()))
        : Optional.empty();
  }

  /** Returns the warnings on a file that has been written. */
  public static List<Diagnostic> warnings(Path file, Extras extras) {
    if (Form.of(file) == Form.C) {
      return CPrefix.of(extras.cPrefix(), file).warning().stream().toList();
    }
    if (Form.of(file) != Form.PLANT || file.toFile().length() <= Limits.MODEL_BYTES) {
      return List.of();
    }
    String message =
        "this file is above the limit of "
            + (Limits.MODEL_BYTES >> 20)
            + " MiB for a model, so it cannot be verified or imported. To deploy it, write C";
    return List.of(
        Diagnostic.warning("too-large-to-load", Source.ofFile(file.toString()), message));
  }

  private static String picture(Diagnoser diagnoser, Heading heading) {
    return Svg.of(DiagnoserDiagram.of(diagnoser, heading.caveats(), heading::delivered));
  }

  private static Map<Path, FileText> asC(CodeForm form, Path file, Extras extras) {
    CWriter c = new CWriter(form, file, CPrefix.of(extras.cPrefix(), file));
    return Map.of(
        file,
        c::writeSource,
        CWriter.headerOf(file),
        c::writeHeader,
        CWriter.testOf(file),
        c::writeTest);
  }
}
