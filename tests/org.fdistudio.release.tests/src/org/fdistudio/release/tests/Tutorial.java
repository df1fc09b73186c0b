package org.fdistudio.release.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A page of the manual as its reader types it.
 *
 * @param script a shell script, which stops at a command that exits otherwise than the page says
 * @param shown the lines that the page shows as output, in order
 */
record Tutorial(String script, List<String> shown) {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(\\w+)(?: file=(\\S+))?\n(.*?)^```$");
  private static final Pattern COMMAND = Pattern.compile("\\$ ([^#]*)(?:# exits with (\\d))?");

  static Tutorial of(String page) {
    var script = new StringBuilder("set -e\n");
    List<String> shown = new ArrayList<>();
    Matcher block = BLOCK.matcher(page);
    while (block.find()) {
      if (block.group(2) != null) {
        script.append("cat >%s <<'END'\n%sEND\n".formatted(block.group(2), block.group(3)));
      } else if (block.group(1).equals("sh")) {
        script.append(block.group(3));
      } else {
        for (String line : block.group(3).lines().toList()) {
          Matcher command = COMMAND.matcher(line);
          if (command.matches()) {
            String exit = command.group(2) == null ? "0" : command.group(2);
            script.append("e=0; %s || e=$?; [ $e = %s ]\n".formatted(command.group(1), exit));
          } else if (!line.isBlank() && !line.equals("...")) {
            shown.add(line.stripTrailing());
          }
        }
      }
    }
    return new Tutorial(script.toString(), shown);
  }

  /** Returns the first shown line that some output lacks in its place, and those after it. */
  List<String> missingFrom(String output) {
    int found = 0;
    for (String line : output.lines().toList()) {
      if (found < shown.size() && line.stripTrailing().equals(shown.get(found))) {
        found++;
      }
    }
    return shown.subList(found, shown.size());
  }
}
