package org.fdistudio.release.tests;

import static org.fdistudio.release.tests.Programs.ROOT;
import static org.fdistudio.release.tests.Programs.archive;
import static org.fdistudio.release.tests.Programs.assertNoErrorIn;
import static org.fdistudio.release.tests.Programs.end;
import static org.fdistudio.release.tests.Programs.finish;
import static org.fdistudio.release.tests.Programs.read;
import static org.fdistudio.release.tests.Programs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the archives as somebody does who has never seen the source, and is not root. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class ArchiveTest {
  private static final List<String> AS_NOBODY =
      List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

  @TempDir Path scratch;
  private Path home;
  private Path programs;

  @BeforeEach
  void makeFolders() throws Exception {
    home = Files.createDirectory(scratch.resolve("home"));
    programs = Files.createDirectory(scratch.resolve("my programs"));
    run(scratch, "chmod", "a+rwx", scratch.toString(), home.toString());
  }

  @AfterEach
  void allowDeleting() throws Exception {
    run(scratch, "chmod", "-R", "u+w", programs.toString());
  }

  @Test
  void theLinuxArchiveChecksAndOpensTheWorkbench() throws Exception {
    assertEquals("", run(programs, "tar", "-xzf", archive("linux-x86_64.tar.gz").toString()));
    Path installed = readOnlyTopFolder();
    Files.createSymbolicLink(home.resolve("link"), installed.resolve("fdi"));
    assertChecks(home.resolve("link"), installed);

    Path workspace = home.resolve(".local/share/fdi-studio/workspace");
    Path opened = workspace.resolve(".metadata/.plugins/org.eclipse.core.resources/.projects");
    Path headless = Files.copy(ROOT.resolve("releng/headless"), scratch.resolve("headless"));
    Path output = scratch.resolve("workbench.txt");
    Process workbench =
        asUser("sh", headless.toString(), installed.resolve("fdi-studio").toString())
            .redirectOutput(output.toFile())
            .start();
    try {
      while (!Files.isDirectory(opened) || !hasFile(workspace, "used.aslk")) {
        assertFalse(workbench.waitFor(1, TimeUnit.SECONDS), () -> "it ended: " + read(output));
      }
      assertFalse(workbench.waitFor(5, TimeUnit.SECONDS), () -> "it ended: " + read(output));
      assertASecondStartHandsOver(installed, headless, opened);
      assertNoErrorIn(workspace);
    } finally {
      end(workbench);
    }
    assertSoftwareCanBeAdded(installed);
  }

  @Test
  void theLinuxArchiveCarriesItsReaderThroughTheTutorialAndHasTheLibrary() throws Exception {
    run(programs, "tar", "-xzf", archive("linux-x86_64.tar.gz").toString());
    Path installed = readOnlyTopFolder();
    var tutorial = Tutorial.of(read(installed.resolve("docs/tutorial.md")));
    String output = finish(asUser("sh", "-c", tutorial.script()).directory(installed.toFile()), 0);
    assertEquals(List.of(), tutorial.missingFrom(output), output);
    assertTrue(read(home.resolve("battery-sensor/review.html")).contains("B1Leak"));

    Path usesTheLibrary = installed.resolve("examples/attitude/model.plant");
    assertTrue(read(usesTheLibrary).contains("import \"fdi:"));
    finish(asUser(installed.resolve("fdi").toString(), "stats", usesTheLibrary.toString()), 0);
  }

  private void assertASecondStartHandsOver(Path installed, Path headless, Path projects)
      throws Exception {
    Path models = Files.createDirectory(scratch.resolve("my models"));
    run(scratch, "chmod", "a+rx", models.toString());
    String fdi = installed.resolve("fdi").toString();
    String said = finish(asUser("sh", headless.toString(), fdi, "ide", models.toString()), 0);
    assertTrue(said.contains("already running"), said);
    Path links = projects.resolve("../../../../Folders/.project").normalize();
    while (!read(links).contains("my models")) {
      Thread.sleep(200);
    }
  }

  /** Installs into the user's own configuration, as Install New Software does. */
  private void assertSoftwareCanBeAdded(Path installed) throws Exception {
    Path site = Files.copy(archive("update-site.zip"), scratch.resolve("site.zip"));
    run(scratch, "chmod", "a+r", site.toString());
    Path configuration = home.resolve("added/configuration");
    List<String> director =
        Programs.install(
            installed.resolve("workbench"), site, "org.fdistudio.sirius.feature.feature.group");
    director.add(1, "-Duser.home=" + home);
    director.addAll(List.of("-configuration", configuration.toString()));
    finish(asUser(director.toArray(String[]::new)), 0);
    Path bundles = configuration.resolve("org.eclipse.equinox.simpleconfigurator/bundles.info");
    assertTrue(read(bundles).contains("org.fdistudio.sirius,"), () -> read(bundles));
  }

  @Test
  void theCommandLineArchiveChecksAndSaysThatItHasNoWorkbench() throws Exception {
    String jar = Path.of(System.getProperty("java.home"), "bin", "jar").toString();
    run(programs, jar, "-xf", archive("cli.zip").toString());
    run(programs, "chmod", "-R", "a+x", ".");
    Path installed = readOnlyTopFolder();
    assertChecks(installed.resolve("fdi"), installed);
    assertTrue(finish(asUser(installed.resolve("fdi").toString(), "ide"), 4).contains("workbench"));
  }

  private void assertChecks(Path fdi, Path installed) throws Exception {
    Path spec = installed.resolve("examples/light-bulb/used.aslk");
    assertEquals(
        """
        ok    Burnt  asked: system  found: system (always detected)  worst delay: unbounded

        1 of 1 alarm realizable
        """,
        finish(asUser(fdi.toString(), "check", spec.toString(), "--quiet"), 0));
    assertTrue(finish(asUser(fdi.toString(), "--version"), 0).matches("FDI Studio [0-9.]+\n"));
    // A picture takes the layout library, whose resources must have survived merging.
    finish(asUser(fdi.toString(), "draw", spec.toString(), "-o", "bulb.svg"), 0);
    assertTrue(hasFile(home, "bulb.svg"));
    assertTrue(hasFile(home, "fdi.jsa"), "the archive of classes is in the user's cache");
    for (String file : List.of("LICENSE", "THIRD-PARTY.md", "docs/installing.md")) {
      assertTrue(Files.isRegularFile(installed.resolve(file)), file);
    }
  }

  private Path readOnlyTopFolder() throws Exception {
    run(scratch, "chmod", "-R", "a+rX,a-w", programs.toString());
    try (Stream<Path> entries = Files.list(programs)) {
      List<Path> top = entries.toList();
      assertEquals(1, top.size(), top::toString);
      return top.get(0);
    }
  }

  private ProcessBuilder asUser(String... command) {
    List<String> line =
        new ArrayList<>("root".equals(System.getProperty("user.name")) ? AS_NOBODY : List.of());
    line.addAll(List.of(command));
    var builder = new ProcessBuilder(line).directory(home.toFile()).redirectErrorStream(true);
    Map<String, String> variables = builder.environment();
    variables.clear();
    variables.put("PATH", "/usr/bin:/bin");
    variables.put("HOME", home.toString());
    variables.put("JAVA_HOME", System.getProperty("java.home"));
    // Java takes the home folder from the user's account, and that of nobody does not exist.
    variables.put("FDI_JAVA_OPTIONS", "-Duser.home=" + home);
    return builder;
  }

  private static boolean hasFile(Path folder, String name) throws Exception {
    return !run(folder, "find", ".", "-ignore_readdir_race", "-name", name).isEmpty();
  }
}
