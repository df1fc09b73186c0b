package org.fdistudio.cli.tests;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the readers find in other tools' files reaches the user. */
class OrdinaryFilesTest {
  @TempDir Path folder;

  @Test
  void eachAutomatonCountsAsOneInstance() throws IOException {
    Models.write(folder, "a.fsm", "1\nA 0 1\ngo A\n");
    Models.write(folder, "b.gen", "<Generator><A> go </A><T> 1 go 1 </T><I> 1 </I></Generator>");
    Models.write(folder, "both.aslk", "import \"a.fsm\" import \"b.gen\"");
    Answer.of(folder, "stats", "a.fsm", "--json")
        .includes(JsonParser.parseString("{instances: 1}"));
    Answer.of(folder, "stats", "a.fsm", "b.gen", "--json")
        .includes(JsonParser.parseString("{instances: 2}"));
    Answer.of(folder, "stats", "both.aslk", "--json")
        .includes(JsonParser.parseString("{instances: 2}"));
  }
}
