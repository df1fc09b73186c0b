package org.fdistudio.lang;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.fdistudio.lang.aslk.AslkStandaloneSetup;
import org.fdistudio.lang.aslk.aslk.AslkPackage;
import org.fdistudio.lang.plant.PlantStandaloneSetup;
import org.fdistudio.lang.plant.plant.PlantPackage;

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
    PlantPackage.eINSTANCE.eClass();
  }

  private Languages() {}

  /** Tells by its ending whether a file is a specification. */
  public static boolean isSpecification(Path file) {
    return endsWith(file, ".aslk");
  }

  /** Tells by its ending whether a file is in the plant language. */
  public static boolean isPlant(Path file) {
    return endsWith(file, ".plant");
  }

  /** Tells by its ending whether a file has components among which one can choose. */
  public static boolean hasComponents(Path file) {
    return endsWith(file, ".wmod");
  }

  /** Returns the services of the language that a file's ending names. */
  public static Injector injector(Path file) {
    return isSpecification(file) ? SpecificationServices.INJECTOR : PlantServices.INJECTOR;
  }

  private static boolean endsWith(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private static final class PlantServices {
    static final Injector INJECTOR = new PlantStandaloneSetup().createInjector();
  }

  private static final class SpecificationServices {
    static {
      AslkPackage.eINSTANCE.eClass();
    }

    static final Injector INJECTOR = new AslkStandaloneSetup().createInjector();
  }
}
