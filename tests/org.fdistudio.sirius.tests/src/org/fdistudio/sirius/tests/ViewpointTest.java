package org.fdistudio.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.sirius.PlantResource;
import org.fdistudio.sirius.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads plants as a Sirius session does, and asks what its diagrams would. */
class ViewpointTest {
  private static final String VALVE =
      """
      component Valve(event open, powered: bool) {
        fault stick
        initial state Shut { on open when powered -> Open  on stick -> Stuck }
        state Open
        state Stuck { on open }
      }
      """;

  private final Services services = new Services();

  @TempDir Path folder;

  private static Resource load(Path file) {
    var session = new ResourceSetImpl();
    session
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("plant", new PlantResource.Factory());
    return session.getResource(URI.createFileURI(file.toAbsolutePath().toString()), true);
  }

  private static Body body(Resource file, String name) {
    return (Body) file.getEObject("file/" + name);
  }

  private List<String> arrows(Body body) {
    return services.moves(body).stream()
        .map(
            arrow ->
                ((Declaration) services.sources(arrow).get(0)).getName()
                    + (services.isFault(arrow) ? " fault " : " ")
                    + (services.label(arrow) + " " + services.destination(arrow).getName()))
        .toList();
  }

  @Test
  void aComponentIsDrawnAsItsTransitionSystem() throws IOException {
    Body valve = body(load(Files.writeString(folder.resolve("valve.plant"), VALVE)), "Valve");
    assertEquals(List.of("Shut open [powered] Open", "Shut fault stick Stuck"), arrows(valve));
    assertEquals("Shut", services.initialStates(valve).get(0).getName());
  }

  @Test
  void anInstanceLeadsToItsComponentInAnotherFile() throws IOException {
    Files.writeString(folder.resolve("valve.plant"), VALVE);
    String text = "import \"valve.plant\" plant P { hidden go  instance v = Valve(go, true) }";
    Resource file = load(Files.writeString(folder.resolve("p.plant"), text));
    Body valve = services.component((InstanceDecl) file.getEObject("file/P/v"));
    assertEquals("valve.plant", valve.eResource().getURI().lastSegment());
    assertEquals(
        List.of("open = go", "powered = true"),
        services.arguments(body(file, "P")).stream().map(services::binding).toList());
    assertTrue(services.isHidden(services.moves(valve).get(0)));
  }

  @Test
  void arraysAreDrawnWithTheirRangesAndFaultsAndMonitorsWithTheirConditions() throws IOException {
    String text =
        VALVE
            + """
            plant P { observable go[i in 1..2]  instance v[i in 1..2] = Valve(go[i], i == 1 or v[i - 1].Open)  fault dry = v[2].Shut }
            diagnoser D { monitor m = true for 2 }
            """;
    Resource file = load(Files.writeString(folder.resolve("p.plant"), text));
    Body plant = body(file, "P");
    assertEquals(
        "v[i in 1..2]: Valve", services.heading((InstanceDecl) file.getEObject("file/P/v")));
    assertEquals(
        List.of("go[i in 1..2]", "dry"),
        services.events(plant).stream().map(services::declared).toList());
    assertTrue(services.isFault(services.events(plant).get(1)));
    assertTrue(
        services
            .providers(services.arguments(plant).get(0))
            .contains(services.events(plant).get(0)));
    assertEquals(
        List.of("fault dry = v[2].Shut", "monitor m = true for 2"),
        Stream.of(plant, body(file, "D"))
            .flatMap(body -> services.data(body).stream())
            .map(services::written)
            .toList());
  }

  @Test
  void aDiagramKeepsItsSubjectThroughEditsAndTheFileIsNeverWritten() throws IOException {
    Path path = Files.writeString(folder.resolve("valve.plant"), VALVE);
    Resource file = load(path);
    List<String> drawn = arrows(body(file, "Valve"));
    for (String text : List.of("component Other {}\n" + VALVE, VALVE.replace("->", "-> {"))) {
      Files.writeString(path, text);
      file.unload();
      file.load(Map.of());
      assertEquals(drawn, arrows(body(file, "Valve")));
      body(file, "Valve").setName("Renamed");
      file.save(Map.of());
      assertEquals(text, Files.readString(path));
    }
  }

  @Test
  void everyServiceAnswersOnEveryExample() throws Exception {
    List<Path> plants;
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("fdi.root"), "examples"))) {
      plants = files.filter(file -> file.toString().endsWith(".plant")).toList();
    }
    assertFalse(plants.isEmpty());
    for (Path plant : plants) {
      for (Body body : EcoreUtil2.eAllOfType(load(plant).getContents().get(0), Body.class)) {
        askAll(body);
        for (EObject member : body.getMembers()) {
          askAll(member);
        }
        for (Reference arrow : services.moves(body)) {
          assertNotNull(services.destination(arrow), plant + ": " + services.label(arrow));
        }
        for (Expression argument : services.arguments(body)) {
          assertFalse(services.binding(argument).startsWith("?"), plant::toString);
        }
      }
    }
  }

  private void askAll(EObject element) throws ReflectiveOperationException {
    for (Method service : Services.class.getDeclaredMethods()) {
      if (Modifier.isPublic(service.getModifiers())
          && service.getParameterTypes()[0].isInstance(element)) {
        service.invoke(services, element);
      }
    }
  }
}
