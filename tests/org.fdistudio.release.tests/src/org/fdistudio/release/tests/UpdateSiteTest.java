package org.fdistudio.release.tests;

import static org.fdistudio.release.tests.Programs.ROOT;
import static org.fdistudio.release.tests.Programs.read;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Installs the update site as the user of another Eclipse does. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class UpdateSiteTest {
  private static final String FEATURES =
      "org.fdistudio.feature.feature.group,org.fdistudio.sirius.feature.feature.group";

  @TempDir Path scratch;

  @Test
  void bothFeaturesInstallIntoABareEclipseWhichThenOpensOurPerspective() throws Exception {
    Path bare = ROOT.resolve("tests/bare-eclipse/target/products/bare/linux/gtk/x86_64");
    Programs.run(scratch, "cp", "-R", bare.toString(), "eclipse");
    Path eclipse = scratch.resolve("eclipse");
    Path bundles =
        eclipse.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    List<String> added =
        List.of("fdistudio.ui,", "fdistudio.sirius,", "xtext.ide,", "elk.alg.layered,");
    assertTrue(added.stream().noneMatch(read(bundles)::contains), () -> read(bundles));

    List<String> director =
        Programs.install(eclipse, Programs.archive("update-site.zip"), FEATURES);
    Programs.run(scratch, director.toArray(String[]::new));
    assertTrue(added.stream().allMatch(read(bundles)::contains), () -> read(bundles));
    assertFalse(read(bundles).contains("fdistudio.ui.help"), "it would displace Eclipse's help");

    // With -debug, the framework logs each bundle that does not resolve, and prints each start.
    Files.writeString(scratch.resolve("options"), "org.eclipse.osgi/debug/bundleStartTime=true\n");
    List<String> command = Programs.eclipse(eclipse, "-debug", "options", "-data", "workspace");
    command.addAll(List.of("-perspective", "org.fdistudio.ui.perspective"));
    command.add(0, ROOT.resolve("releng/headless").toString());
    Path output = scratch.resolve("output.txt");
    Process workbench =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      while (!read(output).contains("Application started")) {
        assertFalse(workbench.waitFor(1, TimeUnit.SECONDS), () -> "it ended: " + read(output));
      }
      assertTrue(
          read(output).lines().anyMatch(line -> line.matches(".* STARTED .*fdistudio.ui.common.*")),
          () -> read(output));
      Programs.assertNoErrorIn(scratch.resolve("workspace"));
      assertFalse(read(scratch.resolve("workspace/.metadata/.log")).contains("not resolve"));
    } finally {
      Programs.end(workbench);
    }
  }
}
