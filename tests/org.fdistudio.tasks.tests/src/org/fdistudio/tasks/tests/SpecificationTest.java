package org.fdistudio.tasks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.tasks.Specification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** The library's door. */
class SpecificationTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("fdi.root"), "examples");

  @TempDir Path folder;

  private static Specification open(String file) {
    return Specification.open(EXAMPLES.resolve(file));
  }

  private static Diagnostic refusal(Executable call) {
    return assertThrows(InputException.class, call).diagnostics().get(0);
  }

  @Test
  void aFileIsCheckedAndItsDiagnoserWritten() {
    Specification spec = open("light-bulb/spec.aslk");
    assertEquals(
        List.of(true, true, true),
        spec.check(Options.DEFAULT).stream().map(o -> ((Outcome.Decided) o).realizable()).toList());
    assertEquals(
        List.of(folder.resolve("bulb.c"), folder.resolve("bulb.h")),
        spec.synthesize(folder.resolve("bulb.c"), Options.DEFAULT));
  }

  @Test
  void theWarningsOfACheckAreKept() {
    Specification spec = open("battery-sensor/single-fault.aslk");
    assertEquals(List.of(), spec.warnings());
    spec.check(Options.DEFAULT);
    assertFalse(spec.warnings().isEmpty());
  }

  @Test
  void whatCannotBeDoneIsRefusedAndNothingIsLost() throws IOException {
    Path file = folder.resolve("bulb.c");
    Diagnostic unrealizable =
        refusal(() -> open("light-bulb/model.plant").synthesize(file, Options.DEFAULT));
    assertEquals("nothing was written: bulb.burn is not realizable", unrealizable.message());
    assertFalse(Files.exists(file));
    Files.writeString(file, "mine");
    refusal(() -> open("light-bulb/spec.aslk").synthesize(file, Options.DEFAULT));
    assertEquals("mine", Files.readString(file));
    assertEquals("no-plant", refusal(() -> open("watchdog/requirements.aslk")).code());
  }
}
