package org.fdistudio.formats.automata;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.formats.FileKind;
import org.fdistudio.formats.MemoryWatch;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.formats.fsm.FsmReader;
import org.fdistudio.formats.gen.GenReader;
import org.fdistudio.formats.product.Composition;
import org.fdistudio.formats.smv.SmvReader;
import org.fdistudio.formats.smv.flat.FlatModel;
import org.fdistudio.formats.wmod.Selection;
import org.fdistudio.formats.wmod.WmodReader;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Source;
import org.fdistudio.model.input.InputFile;
import org.fdistudio.model.input.Inputs;

/** Reads other tools' plants: {@code .fsm}, {@code .gen}, {@code .wmod} and {@code .smv} files. */
public final class Automata {
  /**
   * A file to read.
   *
   * @param components the components of a {@code .wmod} that are composed, each by its name or by a
   *     kind such as {@code PLANT}; empty for all
   */
  public record Input(Path file, List<String> components) {}

  /**
   * The asynchronous product of some files, or the plant of one SMV model.
   *
   * @param smv the names of an SMV model
   */
  public record Imported(
      Plant plant, List<Diagnostic> warnings, Inputs inputs, Optional<FlatModel> smv) {
    /** Returns the absolute path of every file that was read. */
    public List<String> files() {
      return inputs.files().stream().map(InputFile::path).distinct().toList();
    }
  }

  private Automata() {}

  /** Reads and composes one or more files; bad input is an {@link InputException}. */
  public static Imported read(List<Input> inputs) {
    return MemoryWatch.reading(() -> TextFiles.source(inputs.get(0).file()), () -> readAll(inputs));
  }

  private static Imported readAll(List<Input> inputs) {
    Optional<Path> smv = inputs.stream().map(Input::file).filter(FileKind.SMV::matches).findFirst();
    if (smv.isPresent()) {
      return readSmv(smv.get().toAbsolutePath().normalize(), inputs);
    }
    Composition product = new Composition();
    Selection selection = new Selection();
    List<WmodReader> modules = new ArrayList<>();
    List<Inputs.Import> imports = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Input input : inputs) {
      Path file = input.file().toAbsolutePath().normalize();
      if (!seen.add(file)) {
        continue;
      }
      imports.add(new Inputs.Import(file.toString(), input.components()));
      Selection.Choice choice = selection.choose(input.components(), TextFiles.source(file));
      switch (FileKind.of(file)) {
        case FSM -> FsmReader.read(file, product.freeName(stem(file), file), product);
        case GEN -> GenReader.read(file, product.freeName(stem(file), file), product);
        case WMOD -> modules.add(new WmodReader(file, choice, product));
        default ->
            throw new InputException(
                "format", TextFiles.source(file), "automata files end in .fsm, .gen or .wmod");
      }
    }
    selection.requireAllFound();
    product.numberVariables();
    modules.forEach(WmodReader::addTransitions);
    Path first = inputs.get(0).file();
    Plant plant =
        product.build(seen.size() == 1 ? stem(first) : "Product", TextFiles.source(first));
    return new Imported(
        plant,
        product.warnings(),
        new Inputs(product.files(), List.copyOf(imports)),
        Optional.empty());
  }

  private static Imported readSmv(Path file, List<Input> all) {
    if (all.stream().anyMatch(input -> !input.file().toAbsolutePath().normalize().equals(file))) {
      throw new InputException(
          "usage",
          TextFiles.source(file),
          "an SMV model is the whole plant, and cannot be composed with other files");
    }
    byte[] bytes = TextFiles.bytes(file, Limits.MODEL_BYTES);
    return readSmv(InputFile.of(file.toString(), bytes), TextFiles.decode(bytes, file));
  }

  /** Reads the text of an SMV model, which may be an editor's. */
  public static Imported readSmv(InputFile file, String text) {
    Source source = Source.ofFile(file.path());
    FlatModel model = SmvReader.read(text, stem(Path.of(file.path())), source);
    var inputs = new Inputs(List.of(file), List.of(new Inputs.Import(file.path(), List.of())));
    return new Imported(
        model.plant(), SmvReader.warnings(text, source), inputs, Optional.of(model));
  }

  /** Returns the name of the automaton in a {@code .fsm} or {@code .gen} file. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
