package org.fdistudio.codegen.psa;

import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fdistudio.codegen.text.Identifiers;
import org.fdistudio.model.Event;
import org.fdistudio.model.input.UserText;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.words.FaultTrees;
import org.fdistudio.words.Phrases;

/**
 * Writes a tree for each feared event: an OR of its cut sets, each an AND of its faults. The format
 * allows few characters in a name, so an attribute keeps the name that the model has.
 */
public final class OpenPsaWriter {
  private static final int LONGEST_NAME = 80;

  private final FaultTrees trees;
  private final Writer out;
  private final Identifiers names = new Identifiers(List.of());
  private final Map<Integer, String> basicEvents = new TreeMap<>();

  private OpenPsaWriter(FaultTrees trees, Writer out) {
    this.trees = trees;
    this.out = out;
  }

  /** Writes the whole file. */
  public static void write(FaultTrees trees, Writer out) throws IOException {
    new OpenPsaWriter(trees, out).model();
  }

  private void model() throws IOException {
    line(0, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    line(0, "<!-- " + Phrases.GENERATED + " -->");
    line(0, "<opsa-mef>");
    label(1, trees.plant().name() + ". " + String.join(" ", trees.scope()));
    for (CutSets.Tree tree : trees.found().trees()) {
      tree(tree);
    }
    if (!basicEvents.isEmpty()) {
      line(1, "<model-data>");
      for (Map.Entry<Integer, String> event : basicEvents.entrySet()) {
        basicEvent(trees.plant().events().get(event.getKey()), event.getValue());
      }
      line(1, "</model-data>");
    }
    line(0, "</opsa-mef>");
  }

  private void tree(CutSets.Tree tree) throws IOException {
    String top = name(tree.feared().name());
    line(1, "<define-fault-tree name=\"" + top + "\">");
    List<String> causes = new ArrayList<>();
    for (CutSets.CutSet set : tree.sets()) {
      List<String> faults = set.faults().stream().map(this::reference).toList();
      if (faults.size() == 1 && !set.recurs()) {
        causes.add(faults.get(0));
      } else {
        // No other name has a hyphen.
        String gate = top + "-" + (causes.size() + 1);
        line(2, "<define-gate name=\"" + gate + "\">");
        label(3, FaultTrees.remark(set));
        formula("and", faults, true);
        line(2, "</define-gate>");
        causes.add("<gate name=\"" + gate + "\"/>");
      }
    }
    line(2, "<define-gate name=\"" + top + "\">");
    describe(tree.feared().name(), tree.feared().description());
    formula("or", causes, false);
    line(2, "</define-gate>");
    line(1, "</define-fault-tree>");
  }

  /** The format wants two arguments at least for a connective. */
  private void formula(String connective, List<String> arguments, boolean ofNone)
      throws IOException {
    if (arguments.size() < 2) {
      line(3, arguments.isEmpty() ? "<constant value=\"" + ofNone + "\"/>" : arguments.get(0));
      return;
    }
    line(3, "<" + connective + ">");
    for (String argument : arguments) {
      line(4, argument);
    }
    line(3, "</" + connective + ">");
  }

  private String reference(int fault) {
    String path = trees.plant().events().get(fault).name().toString();
    return "<basic-event name=\"" + basicEvents.computeIfAbsent(fault, f -> name(path)) + "\"/>";
  }

  private void basicEvent(Event fault, String name) throws IOException {
    line(2, "<define-basic-event name=\"" + name + "\">");
    describe(fault.name().toString(), fault.details().description());
    if (fault.details().rate().isPresent()) {
      line(3, "<exponential>");
      line(4, "<float value=\"" + FaultTrees.rate(fault) + "\"/>");
      line(
          4,
          trees
              .risk()
              .map(risk -> "<float value=\"" + risk.hours().toPlainString() + "\"/>")
              .orElse("<system-mission-time/>"));
      line(3, "</exponential>");
    }
    line(2, "</define-basic-event>");
  }

  private void describe(String path, String description) throws IOException {
    label(3, description);
    String value = XmlEscapers.xmlAttributeEscaper().escape(UserText.line(path));
    line(3, "<attributes><attribute name=\"path\" value=\"" + value + "\"/></attributes>");
  }

  private void label(int depth, String text) throws IOException {
    String plain = UserText.line(text).strip();
    if (!plain.isEmpty()) {
      line(depth, "<label>" + XmlEscapers.xmlContentEscaper().escape(plain) + "</label>");
    }
  }

  private String name(String path) {
    String plain = Identifiers.ascii(path, LONGEST_NAME);
    return names.fresh(Character.isDigit(plain.charAt(0)) ? "_" + plain : plain);
  }

  private void line(int depth, String text) throws IOException {
    out.write("  ".repeat(depth) + text + "\n");
  }
}
