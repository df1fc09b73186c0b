package org.fdistudio.ui.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.ui.parts.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** However the workbench changes a file, it keeps its encoding, byte-order mark and line ends. */
class EncodingTest {
  private static final Charset LEGACY = Charset.forName("windows-1252");
  private static final String MARK = "\uFEFF";
  private static final String MODULE =
      "<?xml version=\"1.0\" encoding=\"%s\"?>\r\n<Module Name=\"Überdruck old\"/>\r\n";

  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);

  @Test
  void savingKeepsEveryEncodingOfEveryKindOfFile(@TempDir Path outside) throws Exception {
    for (Path folder : List.of(sandbox.project().getLocation().toPath(), outside)) {
      for (String name : List.of("windows-1252", "UTF-8", "UTF-16LE", "UTF-16BE")) {
        for (String mark : name.startsWith("UTF") ? List.of("", MARK) : List.of("")) {
          for (String ending :
              folder.equals(outside)
                  ? List.of("plant")
                  : List.of("plant", "aslk", "fsm", "gen", "csv", "wmod")) {
            String text =
                ending.equals("wmod")
                    ? MODULE.formatted(
                        mark.isEmpty()
                            ? name
                            : name.replaceAll("[LB]E", "").toLowerCase(Locale.ROOT))
                    : "// Überdruck old\r\n// 5 €\r\n";
            Path file = folder.resolve(name + mark.length() + "." + ending);
            editAndSave(file, mark + text, Charset.forName(name));
          }
        }
      }
    }
  }

  @Test
  void aModuleIsSavedAsItsDeclarationSays() throws Exception {
    Path file = path("m.wmod");
    editAndSave(file, MODULE.formatted("IBM850"), Charset.forName("IBM850"));
    ITextEditor editor = open(file);
    replace(editor, "IBM850", "ISO-8859-1");
    save(editor);
    assertBytes(MODULE.formatted("ISO-8859-1").replace("old", "été"), ISO_8859_1, file);
  }

  @Test
  void aCharacterThatTheEncodingLacksIsSavedOnlyAsUtf8(@TempDir Path outside) throws Exception {
    // The test harness has error dialogs logged, and not shown.
    boolean automated = ErrorDialog.AUTOMATED_MODE;
    ErrorDialog.AUTOMATED_MODE = false;
    try {
      saveWithALackingCharacter(outside);
    } finally {
      ErrorDialog.AUTOMATED_MODE = automated;
    }
  }

  private void saveWithALackingCharacter(Path outside) throws Exception {
    for (Path file : List.of(path("a.plant"), path("a.wmod"), outside.resolve("b.wmod"))) {
      boolean module = file.toString().endsWith(".wmod");
      UnaryOperator<String> text = name -> module ? MODULE.formatted(name) : "// Überdruck old";
      Files.write(file, text.apply("ISO-8859-1").getBytes(ISO_8859_1));
      ITextEditor editor = open(file);
      replace(editor, "old", "Δp");
      bot.menu("File", "Save");
      results.line("cannot be mapped");
      assertBytes(text.apply("ISO-8859-1"), ISO_8859_1, file);
      bot.click("Save as UTF-8");
      bot.await("the save", () -> !editor.isDirty());
      assertBytes(text.apply("UTF-8").replace("old", "Δp"), UTF_8, file);
    }
  }

  @Test
  void anOpenFileFollowsAChangeOfEncodingOnDisk() throws Exception {
    Path file = Files.write(path("a.plant"), "// Überdruck".getBytes(LEGACY));
    ITextEditor editor = open(file);
    for (Charset charset : List.of(UTF_8, UTF_16LE, LEGACY)) {
      String text = "// Überdruck in " + charset;
      sandbox
          .project()
          .getFile("a.plant")
          .setContents(text.getBytes(charset), IResource.FORCE, null);
      bot.await(text, () -> Bot.document(editor).get().equals(text));
    }
  }

  @Test
  void renamingKeepsAClosedFileAndRefusesANameThatItCannotHold() throws Exception {
    String specification = "import \"a.plant\" // Überdruck\r\nalarm A = FiniteDel(old)\r\n";
    String plant = MARK + "// Überdruck\rplant P { fault old  on old }\r";
    Files.write(path("a.aslk"), specification.getBytes(LEGACY));
    ITextEditor editor = open(Files.write(path("a.plant"), plant.getBytes(UTF_16LE)));
    bot.ui(
        () -> {
          editor.selectAndReveal(Bot.document(editor).get().indexOf("old"), 0);
          return null;
        });
    bot.menu("Source", "Rename");
    bot.menu("Source", "Rename");
    bot.fillIn("old", "Δp");
    bot.click("OK");
    results.row("a.aslk is in windows-1252");
    bot.click("< Back");
    bot.fillIn("Δp", "été");
    bot.click("OK");
    bot.await(
        "the dialog to close",
        () -> Arrays.stream(bot.window().getShell().getShells()).noneMatch(Shell::isVisible));
    assertBytes(specification.replace("old", "`été`"), LEGACY, path("a.aslk"));
    assertBytes(plant.replace("old", "`été`"), UTF_16LE, path("a.plant"));
  }

  @Test
  void aQuickFixAndARemedyKeepTheFileToo() throws Exception {
    String plant =
        """
        // Überdruck
        plant P {
          observable a
          fault f
          on a
          initial state G { on f -> B }
          state B { on b }
        }
        """
            .replace("\n", "\r\n");
    String specification = "import \"a.plant\" // Überdruck\r\nalarm A = FiniteDel(f)\r\n";
    Files.write(path("a.aslk"), specification.getBytes(LEGACY));
    ITextEditor editor = open(Files.write(path("a.plant"), plant.getBytes(LEGACY)));
    bot.ui(
        () -> {
          editor.selectAndReveal(plant.indexOf("b }"), 0);
          editor.getAdapter(ITextOperationTarget.class).doOperation(ISourceViewer.QUICK_ASSIST);
          return null;
        });
    bot.chooseProposal("Declare b as an observable event");
    bot.await("the fix", editor::isDirty);
    save(editor);
    assertBytes(plant.replace("fault f", "fault f\r\n  observable b"), LEGACY, path("a.plant"));

    ITextEditor checked = results.run(sandbox.project().getFile("a.aslk"), "Check Diagnosability");
    results.open("A", "no");
    bot.click("Accept trace");
    bot.click("Apply");
    bot.await("the remedy", checked::isDirty);
    save(checked);
    assertBytes(specification.replace("(f)", "(f) trace"), LEGACY, path("a.aslk"));
  }

  private void editAndSave(Path file, String text, Charset charset) throws Exception {
    ITextEditor editor = open(Files.write(file, text.getBytes(charset)));
    assertTrue(bot.ui(() -> Bot.document(editor).get()).contains("Überdruck"), file::toString);
    replace(editor, "old", "été");
    save(editor);
    assertBytes(text.replace("old", "été"), charset, file);
    bot.ui(() -> bot.page().closeEditor(editor, false));
  }

  private Path path(String name) {
    return sandbox.project().getFile(name).getLocation().toPath();
  }

  private ITextEditor open(Path file) throws Exception {
    sandbox.project().refreshLocal(IResource.DEPTH_INFINITE, null);
    return bot.ui(
        () -> {
          Views.open(file);
          return (ITextEditor) bot.page().getActiveEditor();
        });
  }

  private void replace(ITextEditor editor, String old, String text) throws BadLocationException {
    bot.ui(
        () -> {
          IDocument document = Bot.document(editor);
          document.replace(document.get().indexOf(old), old.length(), text);
          return null;
        });
  }

  private void save(ITextEditor editor) {
    assertTrue(bot.ui(() -> bot.page().saveEditor(editor, false)));
  }

  private static void assertBytes(String text, Charset charset, Path file) throws IOException {
    assertEquals(
        new String(text.getBytes(charset), ISO_8859_1),
        Files.readString(file, ISO_8859_1),
        file::toString);
  }
}
