package org.fdistudio.lang;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.fdistudio.formats.FileKind;
import org.fdistudio.formats.automata.Automata;
import org.fdistudio.lang.aslk.AslkStandaloneSetup;
import org.fdistudio.lang.aslk.aslk.AslkPackage;
import org.fdistudio.lang.names.ModelFiles;
import org.fdistudio.lang.plant.PlantStandaloneSetup;

/**
 * The runtime services of both languages. Each is set up when a file first needs it, and is not
 * entered in Xtext's global registry, which is left to the editor services.
 */
public final class Languages {
  static {
    // Generating classes costs Guice more time than it saves in a run of a second.
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
    // What the generated grammar access needs to load its grammar.
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
    XtextPackage.eINSTANCE.eClass();
    AslkPackage.eINSTANCE.eClass();
  }

  private Languages() {}

  /** Returns files to be read as they are needed, given texts that stand in for some. */
  public static ModelFiles files(Map<Path, String> unsavedTexts) {
    return files(unsavedTexts, Automata::read);
  }

  /** Also takes the way to read automata, for an editor that keeps them between keystrokes. */
  public static ModelFiles files(
      Map<Path, String> unsavedTexts, Function<List<Automata.Input>, Automata.Imported> reader) {
    var resources = new XtextResourceSet();
    Resource.Factory factory =
        uri ->
            injector(Path.of(uri.toFileString()))
                .getInstance(IResourceFactory.class)
                .createResource(uri);
    resources.getResourceFactoryRegistry().getProtocolToFactoryMap().put("file", factory);
    return new ModelFiles(resources, unsavedTexts, reader);
  }

  /** Returns the services of the language that a file's ending names. */
  public static Injector injector(Path file) {
    return FileKind.SPECIFICATION.matches(file)
        ? SpecificationServices.INJECTOR
        : PlantServices.INJECTOR;
  }

  /** Sets up, ahead of its use, what reads a file. */
  public static void prepare(Path file) {
    injector(file).getInstance(IResourceFactory.class).createResource(URI.createURI("prepared"));
  }

  private static final class PlantServices {
    static final Injector INJECTOR = new PlantStandaloneSetup().createInjector();
  }

  private static final class SpecificationServices {

    static final Injector INJECTOR = new AslkStandaloneSetup().createInjector();
  }
}
