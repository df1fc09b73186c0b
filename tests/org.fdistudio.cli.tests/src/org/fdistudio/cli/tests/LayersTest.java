package org.fdistudio.cli.tests;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each bundle to the layers below it. The compiler sees only what a manifest asks for. */
class LayersTest {
  private static final String PREFIX = "org.fdistudio.";
  private static final String CORE = "model|engine|formats|lang|words|diagram|codegen|report|tasks";
  private static final String HEADLESS_ECLIPSE =
      "org.eclipse.(xtext|xtend|lsp4j|emf).*|org.antlr.*|org.apache.log4j|com.google.*";
  private static final String XTEND = "org.eclipse.xtext.xbase.lib|com.google.*";
  private static final String WORKBENCH = "org.eclipse.*|org.osgi.*|com.google.*";

  /** For each bundle, a pattern of the bundles and packages that it may ask for. */
  private static final Map<String, String> ALLOWED =
      Map.ofEntries(
          entry("model", ""),
          entry("engine", "model|org.sat4j.core"),
          entry("formats", "model|org.apache.commons.*|javax.xml.*|org.xml.sax.*"),
          entry("lang", "model|formats|" + HEADLESS_ECLIPSE),
          entry("words", "model"),
          entry("diagram", "model|words|org.eclipse.(elk|emf).*|" + XTEND),
          entry("codegen", "model|words|diagram|" + XTEND),
          entry("report", "model|words|diagram|" + XTEND),
          entry("tasks", "model|engine|formats|lang|words|diagram|codegen|report|com.google.*"),
          entry("cli", CORE + "|picocli|com.google.*"),
          entry("sirius", "model|lang|org.eclipse.(core|emf).*"),
          entry("ui.common", CORE + "|" + WORKBENCH),
          entry("ui.help", "ui.common|org.commonmark.*|" + WORKBENCH),
          entry("ui.editor", CORE + "|ui.common|" + WORKBENCH),
          entry("ui.diagram", CORE + "|ui.common|ui.editor|" + WORKBENCH),
          entry("ui", CORE + "|ui.common|ui.editor|ui.diagram|" + WORKBENCH));

  static Stream<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(Checkout.ROOT.resolve("bundles"))) {
      return folders
          .filter(Files::isDirectory)
          .map(f -> f.getFileName().toString().replace(PREFIX, ""))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void aBundleUsesOnlyTheLayersBelowIt(String bundle) throws IOException {
    assertTrue(ALLOWED.containsKey(bundle), bundle + " has no place among the layers");
    for (String header : List.of("Require-Bundle", "Import-Package", "DynamicImport-Package")) {
      for (String clause : clauses(bundle, header)) {
        String used = clause.replaceAll(";.*", "").replace(PREFIX, "");
        assertTrue(used.matches(ALLOWED.get(bundle)), bundle + " must not use " + used);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void onlyTheLibraryIsPublic(String bundle) throws IOException {
    for (String clause : clauses(bundle, "Export-Package")) {
      boolean api = clause.replace(PREFIX, "").matches("model(.result|.run)?|engine|tasks");
      assertTrue(api || clause.contains("x-internal") || clause.contains("x-friends"), clause);
    }
  }

  /** Without a range, p2 may bind the older one that a user's Eclipse has. */
  @ParameterizedTest
  @MethodSource("bundles")
  void aLibraryThatEclipseMayHaveIsAskedForByVersion(String bundle) throws IOException {
    for (String clause : clauses(bundle, "Require-Bundle")) {
      boolean library = clause.matches("org.eclipse.(xte.*|elk|lsp4j).*|com.google.guava.*");
      assertTrue(!library || clause.contains("bundle-version="), bundle + ": " + clause);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"model", "engine"})
  void theCoreTouchesNoFiles(String bundle) throws IOException {
    for (Path source :
        Checkout.find(Checkout.ROOT.resolve("bundles/" + PREFIX + bundle + "/src"), ".java")) {
      assertFalse(
          Pattern.compile("java\\.nio\\.file|java\\.io\\.File")
              .matcher(Files.readString(source))
              .find(),
          source::toString);
    }
  }

  private static List<String> clauses(String bundle, String header) throws IOException {
    Path file = Checkout.ROOT.resolve("bundles/" + PREFIX + bundle + "/META-INF/MANIFEST.MF");
    try (InputStream in = Files.newInputStream(file)) {
      Attributes attributes = new Manifest(in).getMainAttributes();
      String value = Objects.requireNonNullElse(attributes.getValue(header), "");
      return Stream.of(value.replaceAll("\"[^\"]*\"", "").split(",", -1))
          .map(String::strip)
          .filter(clause -> !clause.isEmpty())
          .toList();
    }
  }
}
