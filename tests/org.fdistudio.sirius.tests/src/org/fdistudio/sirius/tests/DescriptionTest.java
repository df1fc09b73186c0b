package org.fdistudio.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.plant.plant.PlantPackage;
import org.fdistudio.sirius.Services;
import org.junit.jupiter.api.Test;

/** No test can run Sirius, so each name in the viewpoint's description is looked up here. */
class DescriptionTest {
  private static final Path BUNDLE =
      Path.of(System.getProperty("fdi.root"), "bundles/org.fdistudio.sirius");

  /** Returns what a pattern's group matches in the description, which must be something. */
  private static Set<String> all(String pattern) throws IOException {
    Set<String> found =
        Pattern.compile(pattern)
            .matcher(Files.readString(BUNDLE.resolve("description/fdi.odesign")))
            .results()
            .map(result -> result.group(1))
            .collect(Collectors.toSet());
    assertFalse(found.isEmpty(), pattern);
    return found;
  }

  @Test
  void everyDomainClassIsOneOfTheGrammar() throws IOException {
    assertEquals(Set.of(PlantPackage.eNS_URI), all("href=\"([^\"#]*)#/\""));
    assertTrue(Files.readString(BUNDLE.resolve("plugin.xml")).contains(PlantPackage.eNS_URI));
    for (String name : all("domainClass=\"([^\"]*)\"")) {
      assertInstanceOf(
          EClass.class, PlantPackage.eINSTANCE.getEClassifier(name.replace("plant::", "")), name);
    }
  }

  @Test
  void everyFeatureIsOneOfTheGrammar() throws IOException {
    Set<String> features =
        EcoreUtil2.eAllOfType(PlantPackage.eINSTANCE, EStructuralFeature.class).stream()
            .map(EStructuralFeature::getName)
            .collect(Collectors.toSet());
    for (String name : all("\"feature:(\\w+)\"")) {
      assertTrue(features.contains(name) || name.equals("eContainer"), name);
    }
  }

  @Test
  void theServicesAreThoseThatItCalls() throws IOException {
    assertEquals(Set.of(Services.class.getName()), all("qualifiedClassName=\"([^\"]*)\""));
    Set<String> offered =
        Stream.of(Services.class.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .filter(method -> method.getParameterCount() == 1)
            .filter(method -> EObject.class.isAssignableFrom(method.getParameterTypes()[0]))
            .map(Method::getName)
            .collect(Collectors.toSet());
    assertEquals(offered, all("\"service:(?:\\w+\\.)?(\\w+)\""));
  }

  @Test
  void itAsksOfSiriusOnlyWhatItsCoreHas() throws IOException {
    assertEquals(Set.of("feature", "service", "var"), all("Expression=\"(\\w+):"));
    // The core of Sirius refuses a later stamp, which its own editor would write.
    assertEquals(Set.of("11.1.1.201610211630"), all("\\sversion=\"(\\d+\\.\\d+\\.[^\"]*)\""));
  }
}
