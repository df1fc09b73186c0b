package org.fdistudio.lang;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.fdistudio.formats.FileKind;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.formats.automata.Automata;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.ModelFiles;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.translation.Diagnostics;
import org.fdistudio.lang.translation.FaultAlarms;
import org.fdistudio.lang.translation.Translation;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.input.InputFile;

/**
 * Reads specifications, plants, automata and diagnosers into the flat model. A loader reads each
 * file once, so it does not see later changes, and it is for one thread at a time.
 *
 * <p>Bad input is an {@link InputException}, and input past a limit a {@link LimitException}.
 */
public final class Loader {
  private final ModelFiles files;

  /** Takes texts that stand in for the files at their absolute paths, which need not exist. */
  public Loader(Map<Path, String> unsavedTexts) {
    this(Languages.files(unsavedTexts));
  }

  /** Takes files that an editor has parsed already. */
  public Loader(ModelFiles files) {
    this.files = files;
  }

  /**
   * Loads one specification, one plant, one SMV model, or one or more automata files.
   *
   * @param faults where there is no specification, the classes of faults that get an alarm, each
   *     the paths of some events with commas between; if empty, each declared fault gets one
   * @param components the components of a {@code .wmod} that are composed; empty for all
   */
  public Loaded load(List<Path> inputs, List<String> faults, List<String> components) {
    return load(inputs, faults, components, Map.of());
  }

  /**
   * Also replaces top-level constants, whatever any {@code with} says.
   *
   * @param constants by name, each a whole number, {@code true}, {@code false} or a literal
   */
  public Loaded load(
      List<Path> inputs,
      List<String> faults,
      List<String> components,
      Map<String, String> constants) {
    Path first = inputs.get(0);
    if (!components.isEmpty() && inputs.stream().noneMatch(FileKind.WMOD::matches)) {
      throw usage(
          first,
          "components can be chosen only for a .wmod file; in an import, write import \"m.wmod\" (a, b)");
    }
    if (FileKind.SMV.matches(first) && !faults.isEmpty()) {
      throw usage(
          first,
          "an SMV model has no fault events; import it in a specification, and write 'fault NAME = condition' there");
    }
    if (inputs.stream().allMatch(FileKind::isForeign)) {
      requireDeclared(constants, List.of(), first);
      Automata.Imported imported = automata(inputs, components);
      return new Loaded(
          FaultAlarms.problem(imported.plant(), faults, imported.files()),
          imported.warnings(),
          imported.inputs());
    }
    for (Path input : inputs) {
      if (!FileKind.isForeign(input)) {
        requireModel(input);
        if (inputs.size() > 1) {
          throw usage(
              input,
              "a specification or a plant is given alone; only automata files can be composed");
        }
      }
    }
    if (FileKind.SPECIFICATION.matches(first) && !faults.isEmpty()) {
      throw usage(
          first,
          "a specification has its own alarms, so faults cannot be named beside it; mark them in it with 'fault'");
    }
    Program program = files.program(files.open(first));
    Translation translation = Translation.of(program, Optional.empty(), constants).orThrow();
    requireDeclared(constants, program.constants(), first);
    Problem problem =
        translation
            .problem()
            .or(
                () ->
                    translation
                        .plant()
                        .map(plant -> FaultAlarms.problem(plant, faults, program.paths())))
            .orElseThrow(
                () ->
                    new InputException(
                        Codes.PLANT_COUNT,
                        TextFiles.source(first),
                        "there is no plant in this file or in what it imports"));
    return new Loaded(
        problem, translation.diagnostics(), program.inputs(constants, translation.replaced()));
  }

  private static void requireDeclared(
      Map<String, String> given, List<DefDecl> constants, Path file) {
    List<String> declared = constants.stream().map(DefDecl::getName).toList();
    for (String name : new TreeSet<>(given.keySet())) {
      if (!declared.contains(name)) {
        throw usage(
            file,
            "there is no constant "
                + Wording.quoted(name)
                + " at the top level of this file or of what it imports"
                + Wording.didYouMean(Wording.nearest(name, declared)));
      }
    }
  }

  /** Loads the diagnoser of a file, bound to the problem that it is verified against. */
  public DiagnoserProgram loadDiagnoser(Path file, Loaded against) {
    if (!FileKind.PLANT.matches(file)) {
      throw usage(file, "a diagnoser is read from a .plant file");
    }
    Program program = files.program(files.open(file));
    // Its plant is to be the problem's, of the same size.
    Map<String, String> constants = new HashMap<>();
    against.inputs().imports().forEach(line -> constants.putAll(line.constants()));
    List<DiagnoserProgram> diagnosers =
        Translation.of(program, Optional.of(against.problem()), constants).orThrow().diagnosers();
    if (diagnosers.isEmpty()) {
      throw usage(file, "there is no diagnoser in this file");
    } else if (diagnosers.size() > 1) {
      throw new InputException(
          Codes.DUPLICATE,
          diagnosers.get(1).source(),
          "a file that is verified or run holds one diagnoser, and this is a second");
    }
    return diagnosers.get(0);
  }

  /** Returns a model's file and those that it imports, as this loader has read them. */
  public List<InputFile> inputsOf(Path file) {
    return files.program(files.open(file)).inputs(Map.of(), Map.of()).files();
  }

  /** Returns the static errors and warnings of one file of any kind, and throws none of them. */
  public List<Diagnostic> diagnostics(Path file) {
    try {
      if (FileKind.isForeign(file)) {
        return automata(List.of(file), List.of()).warnings();
      }
      requireModel(file);
      return Diagnostics.of(files.program(files.open(file)));
    } catch (InputException e) {
      return e.diagnostics();
    } catch (LimitException e) {
      return List.of(Diagnostics.limit(e));
    }
  }

  private Automata.Imported automata(List<Path> inputs, List<String> components) {
    return files.automata(
        inputs.stream()
            .map(
                file ->
                    new Automata.Input(
                        file.toAbsolutePath().normalize(),
                        FileKind.WMOD.matches(file) ? components : List.of()))
            .toList());
  }

  private static void requireModel(Path file) {
    if (!FileKind.isModel(file)) {
      throw usage(
          file,
          Files.isDirectory(file)
              ? "this is a folder, not a file"
              : "the name of a model's file ends in .aslk, .plant, .fsm, .gen, .wmod or .smv");
    }
  }

  private static InputException usage(Path file, String message) {
    return new InputException(Codes.USAGE, TextFiles.source(file), message);
  }
}
