package org.fdistudio.lang.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.Languages;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.aslk.aslk.AslkPackage;
import org.fdistudio.lang.aslk.aslk.RecoveryDecl;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.model.result.Remedy;

/**
 * A remedy as a change to the text of a specification. The author's condition and comments stay.
 *
 * @param before the text that the edits fit
 */
public record RemedyEdit(Path file, String before, List<Edit> edits) {
  /**
   * Returns the change, unless the problem has no specification.
   *
   * @param written the line that the remedy adds, or else the alarm's new pattern
   * @param texts gives a file's text, as it was when the problem was loaded
   */
  public static Optional<RemedyEdit> of(
      Problem problem, Alarm alarm, Remedy remedy, String written, Function<Path, String> texts) {
    Path file = Path.of(problem.source().file());
    if (!FileKind.SPECIFICATION.matches(file)) {
      return Optional.empty();
    } else if (addsLine(remedy)) {
      return Optional.of(append(file, texts.apply(file), written));
    }
    Path home = Path.of(alarm.source().file());
    // The members of a family share one pattern, so another pattern takes an alarm of its own.
    boolean shared =
        (alarm.index().isPresent() || alarm.fault().isPresent())
            && remedy instanceof Remedy.ChangePattern;
    if (shared || !FileKind.SPECIFICATION.matches(home)) {
      String line = "alarm " + Name.quote(freeName(problem, alarm)) + " = " + written;
      return Optional.of(append(file, texts.apply(file), line));
    }
    ModelResource parsed = Languages.files(Map.of()).open(home, texts.apply(home));
    AlarmDecl declaration =
        EcoreUtil2.typeSelect(parsed.root().getElements(), AlarmDecl.class).stream()
            .filter(each -> each.getName().equals(alarm.declaredName()))
            .findFirst()
            .orElseThrow();
    List<Edit> edits =
        remedy instanceof Remedy.ChangePattern change
            ? changePattern(declaration, change.changed(), new ExprPrinter(problem.plant()))
            : List.of(acceptTrace(declaration));
    return Optional.of(new RemedyEdit(home, parsed.text(), edits));
  }

  /** Returns the change that adds an offered rule, given as it is written, or makes one quicker. */
  public static RemedyEdit of(
      Problem problem, RecoveryAdvice.Offer offer, String written, Function<Path, String> texts) {
    if (offer.replaces().isEmpty()) {
      Path file = Path.of(problem.source().file());
      return append(file, texts.apply(file), written);
    }
    Path home = Path.of(offer.replaces().get().source().file());
    ModelResource parsed = Languages.files(Map.of()).open(home, texts.apply(home));
    RecoveryDecl rule =
        EcoreUtil2.typeSelect(parsed.root().getElements(), RecoveryDecl.class).stream()
            .filter(each -> each.getName().equals(offer.rule().name()))
            .findFirst()
            .orElseThrow();
    String within = new ExprPrinter(problem.plant()).print(offer.rule().within().orElseThrow());
    return new RemedyEdit(
        home, parsed.text(), List.of(new Edit(Placement.span(rule.getWithin()), within)));
  }

  /** Returns the text with the edits made. */
  public String after() {
    return Edit.apply(before, edits);
  }

  static boolean addsLine(Remedy remedy) {
    return remedy instanceof Remedy.Observe || remedy instanceof Remedy.Assume;
  }

  private static RemedyEdit append(Path file, String text, String line) {
    String end = new Lines(text).separator();
    String gap = text.endsWith(end) ? end : end + end;
    return new RemedyEdit(file, text, List.of(Edit.insert(text.length(), gap + line + end)));
  }

  private static String freeName(Problem problem, Alarm alarm) {
    List<String> taken = problem.alarms().stream().map(Alarm::declaredName).toList();
    String name =
        alarm.declaredName()
            + "_"
            + alarm
                .fault()
                .map(fault -> Drafts.identifier(fault.toString()))
                .orElse(Integer.toString(alarm.index().orElse(0)));
    while (taken.contains(name)) {
      name += "_";
    }
    return name;
  }

  private static List<Edit> changePattern(AlarmDecl alarm, Alarm changed, ExprPrinter printer) {
    Span pattern = Span.of(Nodes.source(alarm, AslkPackage.Literals.ALARM_DECL__PATTERN));
    int close = keyword(alarm, ")").orElseThrow().start();
    var delay = new Span(keyword(alarm, ",").map(Span::start).orElse(close), close);
    return List.of(
        new Edit(pattern, changed.kind().keyword()),
        new Edit(delay, changed.delay().map(d -> ", " + printer.print(d)).orElse("")));
  }

  private static Edit acceptTrace(AlarmDecl alarm) {
    return keyword(alarm, "system")
        .map(asked -> new Edit(asked, "trace"))
        .orElseGet(() -> Edit.insert(patternEnd(alarm), " trace"));
  }

  private static int patternEnd(AlarmDecl alarm) {
    return (alarm.getPhase() == null
            ? keyword(alarm, ")").orElseThrow()
            : Placement.span(alarm.getPhase()))
        .end();
  }

  /** Finds a keyword of the element's own rule, and so none in its name or its condition. */
  private static Optional<Span> keyword(EObject element, String keyword) {
    for (INode child : NodeModelUtils.getNode(element).getChildren()) {
      if (child.getGrammarElement() instanceof Keyword found && found.getValue().equals(keyword)) {
        return Optional.of(new Span(child.getTotalOffset(), child.getTotalEndOffset()));
      }
    }
    return Optional.empty();
  }
}
