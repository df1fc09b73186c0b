package org.fdistudio.lang.names;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fdistudio.formats.FileKind;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.formats.automata.Automata;
import org.fdistudio.lang.library.Library;
import org.fdistudio.lang.plant.plant.ModelFile;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.model.Limits;
import org.fdistudio.model.input.InputFile;

/** The files that one thread works on. Each is read and parsed once, when it is first needed. */
public final class ModelFiles extends AdapterImpl {
  private final ResourceSet resources;
  private final Function<List<Automata.Input>, Automata.Imported> reader;
  private final Map<Path, String> unsaved = new HashMap<>();
  private final Map<List<Automata.Input>, Automata.Imported> automata = new HashMap<>();
  private final Map<ModelResource, Program> programs = new HashMap<>();

  /** By root, since a file that is parsed again with another text gets another. */
  private final Map<ModelFile, InputFile> fromDisk = new WeakHashMap<>();

  /**
   * Takes a resource set that can create the files of both languages.
   *
   * @param unsavedTexts stand in for the files at their paths, which need not exist
   */
  public ModelFiles(
      ResourceSet resources,
      Map<Path, String> unsavedTexts,
      Function<List<Automata.Input>, Automata.Imported> reader) {
    unsavedTexts.forEach((path, text) -> unsaved.put(absolute(path), text));
    this.reader = reader;
    this.resources = resources;
    resources.eAdapters().add(this);
  }

  /** Returns the files that a resource is among, also if Xtext itself has loaded it. */
  public static ModelFiles of(Resource resource) {
    ResourceSet set = resource.getResourceSet();
    ModelFiles files = (ModelFiles) EcoreUtil.getExistingAdapter(set, ModelFiles.class);
    return files != null ? files : new ModelFiles(set, Map.of(), Automata::read);
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return ModelFiles.class.equals(type);
  }

  /** Returns a parsed file. One that cannot be read is an {@link InputException}. */
  public ModelResource open(Path file) {
    Path path = absolute(file);
    if (resources.getResource(uri(path), false) instanceof ModelResource known
        && known.isLoaded()) {
      return known;
    }
    if (unsaved.containsKey(path)) {
      return open(path, unsaved.get(path));
    }
    byte[] bytes = Library.read(path).orElseGet(() -> TextFiles.bytes(path, Limits.MODEL_BYTES));
    ModelResource resource = open(path, TextFiles.decode(bytes, path));
    fromDisk.put(
        resource.root(),
        Library.name(path)
            .map(name -> InputFile.ofLibrary(path.toString(), bytes, name))
            .orElseGet(() -> InputFile.of(path.toString(), bytes)));
    return resource;
  }

  /** Returns a file with a given text, which is parsed again only if it has changed. */
  public ModelResource open(Path file, String text) {
    Path path = absolute(file);
    ModelResource resource = (ModelResource) resources.getResource(uri(path), false);
    if (resource == null) {
      resource = (ModelResource) resources.createResource(uri(path));
    }
    if (!resource.isLoaded() || !resource.text().equals(text)) {
      resource.parse(text);
    }
    return resource;
  }

  /** Returns a file together with all that it imports. */
  public Program program(ModelResource file) {
    Program program = programs.get(file);
    if (program == null || !program.isCurrent()) {
      program = new Program(this, file);
      programs.put(file, program);
    }
    return program;
  }

  /** Returns the product of some automata files. */
  public Automata.Imported automata(List<Automata.Input> inputs) {
    return automata.computeIfAbsent(List.copyOf(inputs), this::read);
  }

  /** Of other tools' files, only an SMV model has an editor whose text stands in for it. */
  private Automata.Imported read(List<Automata.Input> inputs) {
    Path file = inputs.get(0).file();
    String text = inputs.size() == 1 && FileKind.SMV.matches(file) ? unsaved.get(file) : null;
    return text == null
        ? reader.apply(inputs)
        : Automata.readSmv(InputFile.unsaved(file.toString(), text), text);
  }

  /** Returns what a file was parsed from. */
  InputFile input(ModelResource file) {
    InputFile read = fromDisk.get(file.root());
    return read != null ? read : InputFile.unsaved(file.path().toString(), file.text());
  }

  /** Tells whether there is a text at a path. A device or a pipe, which could block, has none. */
  boolean exists(Path path) {
    return unsaved.containsKey(path)
        || resources.getResource(uri(path), false) != null
        || Library.name(path).isPresent()
        || Files.isRegularFile(path);
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static URI uri(Path path) {
    return URI.createFileURI(path.toString());
  }
}
