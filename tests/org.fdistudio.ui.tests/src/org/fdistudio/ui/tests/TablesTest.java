package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Sorting and filtering a table of results. */
class TablesTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);

  @Test
  void aHeadingSortsAndTypingFilters() throws Exception {
    sandbox.copy("examples/light-bulb");
    IFile file =
        sandbox.file(
            "many.aslk",
            """
            import "model.plant"
            alarm A10 = FiniteDel(bulb.burn)
            alarm B = FiniteDel(bulb.burn) trace
            alarm A9 = FiniteDel(bulb.burn) trace
            """);
    results.run(file, "Check Diagnosability");
    results.line("2 of 3 alarms");
    Table table =
        bot.find(
            "the table",
            Table.class,
            t -> t.getItemCount() == 3 && t.getItem(0).getText().equals("A10"));
    bot.ui(
        () -> {
          table.select(1);
          return null;
        });
    for (String order : List.of("A9 A10 B", "B A10 A9", "A10 B A9", "A9 A10 B")) {
      bot.ui(
          () -> {
            table.getColumn(0).notifyListeners(SWT.Selection, new Event());
            assertEquals(order, names(table));
            assertEquals("B", table.getSelection()[0].getText());
            return null;
          });
    }

    results.tool("Filter the Rows");
    Text filter = bot.find("the filter", Text.class, text -> text.getMessage().equals("Filter"));
    bot.ui(
        () -> {
          filter.setText("YES a9");
          return null;
        });
    results.line("1 of 3 rows");
    assertEquals("A9", bot.ui(() -> names(table)));
    results.open("A9");
    results.line("A9 is confused");

    results.run(sandbox.project().getFile("used.aslk"), "Check Diagnosability");
    results.row("Burnt");
    results.noLine(" rows");
  }

  private static String names(Table table) {
    return Arrays.stream(table.getItems()).map(TableItem::getText).collect(Collectors.joining(" "));
  }
}
