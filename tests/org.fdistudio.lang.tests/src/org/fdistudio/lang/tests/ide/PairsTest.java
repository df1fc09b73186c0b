package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Pairs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          min|          ¦ ( ¦ min()
          f(a|)         ¦ [ ¦ f(a[])
          import |      ¦ " ¦ import ""
          on | -> B     ¦ ` ¦ on `` -> B
          plant P |     ¦ { ¦ plant P {}
          not |a        ¦ ( ¦ not (a
          min|, 2)      ¦ ( ¦ min(, 2)
          // a |        ¦ ( ¦ // a (
          "a |"         ¦ ( ¦ "a ("
          import "a|    ¦ " ¦ import "a"
          import "a|"   ¦ " ¦ import "a"
          min(a|)       ¦ ) ¦ min(a)
          min((a|)      ¦ ) ¦ min((a))
          P {~  a~  |~} ¦ } ¦ P {~  a~}
          P { S {~ |~}  ¦ } ¦ P { S {~ }~}
          """)
  void typingKeepsThePairsWhole(String before, char typed, String after) {
    int caret = before.indexOf('|');
    String text = before.replace("|", "").replace('~', '\n');
    Edit edit = Pairs.type(text, caret, typed).orElse(Edit.insert(caret, "" + typed));
    assertEquals(after.replace('~', '\n'), Edit.apply(text, List.of(edit)));
  }

  @Test
  void onlyAPairOfItsOwnIsEmpty() {
    assertTrue(Pairs.isInEmptyPair("f()", 2));
    assertTrue(Pairs.isInEmptyPair("\"\"", 1));
    assertFalse(Pairs.isInEmptyPair("f(()", 3));
    assertFalse(Pairs.isInEmptyPair("\"a\"\"b\"", 3));
  }
}
