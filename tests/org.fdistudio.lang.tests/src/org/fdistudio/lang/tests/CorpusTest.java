package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.Diagnostic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CorpusTest {
  @ParameterizedTest
  @MethodSource("org.fdistudio.lang.tests.Corpus#models")
  void modelHasNoError(Path file) {
    List<Diagnostic> found = new Loader(Map.of()).diagnostics(file);
    assertEquals(List.of(), found.stream().filter(Diagnostic::isError).toList());
  }
}
