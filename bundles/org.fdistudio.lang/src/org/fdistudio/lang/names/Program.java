package org.fdistudio.lang.names;

import com.google.common.graph.Traverser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.formats.FileKind;
import org.fdistudio.formats.automata.Automata;
import org.fdistudio.lang.aslk.aslk.Specification;
import org.fdistudio.lang.library.Library;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.Element;
import org.fdistudio.lang.plant.plant.Import;
import org.fdistudio.lang.plant.plant.ModelFile;
import org.fdistudio.lang.plant.plant.PlantDecl;
import org.fdistudio.lang.plant.plant.PlantPackage;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;
import org.fdistudio.model.input.InputFile;
import org.fdistudio.model.input.Inputs;

/**
 * A file together with all that it imports, directly or not. Names and types are worked out for the
 * whole of it, however broken its texts are.
 */
public final class Program {
  /** Each import with a {@code with} is followed to all that it reaches, which is quadratic. */
  private static final int MOST_WITHS = 1_000;

  private final ModelFiles store;
  private final ModelResource main;
  private final List<ModelResource> files = new ArrayList<>();
  private final List<ModelFile> roots = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final Map<Path, ModelResource> byIdentity = new HashMap<>();
  private final Map<Import, ModelResource> targets = new HashMap<>();
  private final Map<ModelResource, Set<ModelResource>> reached = new HashMap<>();
  private final List<ModelFile> specifications = new ArrayList<>();
  private final Map<String, Import> entries = new HashMap<>();
  private final Map<Automata.Input, Import> automataImports = new LinkedHashMap<>();
  private final List<Diagnostic> importErrors = new ArrayList<>();
  private final List<PlantDecl> plants = new ArrayList<>();
  private final Names names;
  private final Types types;
  private Optional<Automata.Imported> automata = Optional.empty();
  private Optional<LimitException> limit = Optional.empty();
  private int withs;

  Program(ModelFiles store, ModelResource main) {
    this.store = store;
    this.main = main;
    seen.add(identity(main.path()));
    byIdentity.put(identity(main.path()), main);
    files.add(main);
    for (int i = 0; i < files.size(); i++) {
      ModelResource file = files.get(i);
      roots.add(file.root());
      limit = limit.or(file::limit);
      for (Element element : file.root().getElements()) {
        if (element instanceof Import line && line.getPath() != null) {
          follow(line, file);
        } else if (element instanceof PlantDecl plant) {
          plants.add(plant);
        }
      }
    }
    readAutomata();
    orderSpecifications();
    names = new Names(roots, plant(), automata.map(ImportedNames::of), this::constantsThrough);
    types = new Types(names);
  }

  /** Returns the program whose main file is a resource. */
  public static Program of(Resource resource) {
    return ModelFiles.of(resource).program((ModelResource) resource);
  }

  /** Returns the file that imports the others. */
  public ModelResource main() {
    return main;
  }

  /** Returns the main file, and then the plants and specifications that it imports, each once. */
  public List<ModelResource> files() {
    return Collections.unmodifiableList(files);
  }

  /** Returns the path of every file that is read, or that could not be, the main one first. */
  public List<String> paths() {
    Set<String> paths = new LinkedHashSet<>();
    files.forEach(file -> paths.add(file.path().toString()));
    automata.ifPresent(imported -> paths.addAll(imported.files()));
    if (!importErrors.isEmpty() || limit.isPresent()) {
      entries.keySet().stream().sorted().forEach(paths::add);
    }
    return List.copyOf(paths);
  }

  /**
   * Returns the files as they were read, and the imports that give the plant.
   *
   * @param given the constants' values from outside the files
   * @param replaced every constant that has another value than its own
   */
  public Inputs inputs(Map<String, String> given, Map<DefDecl, String> replaced) {
    List<InputFile> read = new ArrayList<>(files.stream().map(store::input).toList());
    automata.ifPresent(imported -> read.addAll(imported.inputs().files()));
    List<Inputs.Import> imports =
        plant()
            .map(plant -> List.of(importOf(ModelResource.of(plant), replaced)))
            .or(() -> automata.map(imported -> imported.inputs().imports()))
            .orElse(List.of());
    return new Inputs(List.copyOf(read), imports, Map.copyOf(given));
  }

  /** Returns the lines of one kind of all specifications, those of an imported one first. */
  public <T> List<T> statements(Class<T> type) {
    return specifications.stream()
        .flatMap(root -> EcoreUtil2.typeSelect(root.getElements(), type).stream())
        .toList();
  }

  /** Returns a file and all that it imports, directly or not, the nearest first. */
  public Set<ModelResource> reachedFrom(ModelResource file) {
    return reached.computeIfAbsent(
        file,
        key -> {
          Set<ModelResource> found = new LinkedHashSet<>();
          Traverser.forGraph(this::importedBy).breadthFirst(key).forEach(found::add);
          return Collections.unmodifiableSet(found);
        });
  }

  /** Returns the top-level constants of all files. */
  public List<DefDecl> constants() {
    return constantsFrom(main);
  }

  /** Returns the constants that an import's {@code with} can replace. */
  public List<DefDecl> constantsThrough(Import line) {
    return targets.containsKey(line) ? constantsFrom(targets.get(line)) : List.of();
  }

  private List<DefDecl> constantsFrom(ModelResource file) {
    return reachedFrom(file).stream()
        .flatMap(each -> EcoreUtil2.typeSelect(each.root().getElements(), DefDecl.class).stream())
        .filter(def -> Kind.of(def) == Kind.CONSTANT)
        .toList();
  }

  private List<ModelResource> importedBy(ModelResource file) {
    return EcoreUtil2.typeSelect(file.root().getElements(), Import.class).stream()
        .map(targets::get)
        .filter(Objects::nonNull)
        .toList();
  }

  private void orderSpecifications() {
    for (ModelResource file : Traverser.forGraph(this::importedBy).depthFirstPostOrder(main)) {
      if (file.root() instanceof Specification) {
        specifications.add(file.root());
      }
    }
  }

  /** Returns every plant that is declared. More than one is an error. */
  public List<PlantDecl> plants() {
    return Collections.unmodifiableList(plants);
  }

  /** Returns the declared plant. */
  public Optional<PlantDecl> plant() {
    return plants.stream().findFirst();
  }

  /** Returns the product of the imported automata. */
  public Optional<Automata.Imported> automata() {
    return automata;
  }

  /** Returns what the names mean. */
  public Names names() {
    return names;
  }

  /** Returns the types of declarations and expressions. */
  public Types types() {
    return types;
  }

  /** Returns what is wrong with the imports and with the imported automata. */
  public List<Diagnostic> importErrors() {
    return Collections.unmodifiableList(importErrors);
  }

  /** Returns the limit that kept some file from being read. */
  public Optional<LimitException> limit() {
    return limit;
  }

  /** Returns the import of the main file through which another file is reached. */
  public Optional<Import> importOf(String file) {
    return Optional.ofNullable(entries.get(file))
        .or(() -> automataImports.values().stream().findFirst().map(this::entry));
  }

  private Inputs.Import importOf(ModelResource file, Map<DefDecl, String> replaced) {
    return new Inputs.Import(
        file.path().toString(),
        List.of(),
        constantsFrom(file).stream()
            .filter(replaced::containsKey)
            .collect(Collectors.toUnmodifiableMap(DefDecl::getName, replaced::get)));
  }

  /** Returns the file that an import names, unless no file could have that name. */
  public static Optional<Path> imported(Path importer, String name) {
    try {
      Path beside = importer.resolveSibling(name).normalize();
      // A file of the user's own keeps its name, even if the library has it too.
      return Library.path(name).filter(part -> !Files.exists(beside)).or(() -> Optional.of(beside));
    } catch (InvalidPathException e) {
      return Library.path(name);
    }
  }

  /** Tells whether one file is of a kind that can import the other's. */
  public static boolean mayImport(Path importer, Path imported) {
    return FileKind.isImportable(imported)
        || (FileKind.SPECIFICATION.matches(importer) && FileKind.SPECIFICATION.matches(imported));
  }

  boolean isCurrent() {
    return IntStream.range(0, files.size())
        .allMatch(i -> files.get(i).isLoaded() && files.get(i).root().equals(roots.get(i)));
  }

  private void follow(Import line, ModelResource importer) {
    Path path = imported(importer.path(), line.getPath()).orElse(null);
    String name = Wording.quoted(line.getPath());
    if (path == null || !mayImport(importer.path(), path)) {
      String kinds = FileKind.SPECIFICATION.matches(importer.path()) ? ".aslk, .plant" : ".plant";
      refuse(
          line,
          name + " cannot be imported: only " + kinds + ", .fsm, .gen, .wmod and .smv files can");
      return;
    }
    entries.putIfAbsent(path.toString(), entry(line));
    if (!line.getSettings().isEmpty()) {
      String what = "the number of imports with a 'with'";
      read(() -> Limits.require(++withs, MOST_WITHS, what, Nodes.source(line)));
    }
    if (!store.exists(path) && line.getPath().startsWith(Library.PREFIX)) {
      refuse(
          line, "the library has no " + name + "; it has " + String.join(" and ", Library.names()));
    } else if (!store.exists(path)) {
      refuse(
          line,
          "there is no file "
              + name
              + ", relative to the folder of "
              + importer.path().getFileName()
              + Wording.didYouMean(
                  Optional.of(Library.PREFIX + line.getPath()).filter(Library.names()::contains)));
    } else if (!line.getComponents().isEmpty() && !FileKind.WMOD.matches(path)) {
      refuse(line, "only the components of a .wmod file can be chosen");
    } else if (FileKind.isForeign(path)) {
      Automata.Input input = new Automata.Input(path, List.copyOf(line.getComponents()));
      if (seen.add(identity(path))) {
        automataImports.put(input, line);
      } else if (FileKind.WMOD.matches(path) && !automataImports.containsKey(input)) {
        refuse(line, name + " is already imported with another choice of components");
      }
    } else {
      if (seen.add(identity(path))) {
        read(() -> open(path));
      }
      Optional.ofNullable(byIdentity.get(identity(path)))
          .ifPresent(file -> targets.put(line, file));
    }
  }

  private void open(Path path) {
    ModelResource file = store.open(path);
    files.add(file);
    byIdentity.put(identity(path), file);
  }

  private Import entry(Import line) {
    ModelResource importer = ModelResource.of(line);
    return importer.equals(main) ? line : entries.get(importer.path().toString());
  }

  private void readAutomata() {
    if (automataImports.isEmpty()) {
      return;
    }
    if (plants.isEmpty()) {
      read(() -> automata = Optional.of(store.automata(List.copyOf(automataImports.keySet()))));
    } else {
      refuse(
          automataImports.values().iterator().next(),
          FileKind.SMV.matches(automataImports.keySet().iterator().next().file())
              ? "an SMV model is the whole plant, and cannot be imported beside another"
              : "automata cannot be imported beside a plant; 'fdi convert' turns them into a .plant file");
    }
  }

  private void read(Runnable reading) {
    try {
      reading.run();
    } catch (InputException e) {
      importErrors.addAll(e.diagnostics());
    } catch (LimitException e) {
      limit = limit.or(() -> Optional.of(e));
    }
  }

  private void refuse(Import line, String message) {
    Source source = Nodes.source(line, PlantPackage.Literals.IMPORT__PATH);
    importErrors.add(Diagnostic.error(Codes.IMPORT, source, message));
  }

  /** A file that is reached by two ways, one of them through a link, is still one file. */
  private static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path;
    }
  }
}
