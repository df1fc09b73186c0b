package org.fdistudio.lang.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.LiteralDecl;
import org.fdistudio.lang.plant.plant.Output;
import org.fdistudio.lang.plant.plant.PlantPackage;
import org.fdistudio.lang.plant.plant.StateDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.lang.text.Span;
import org.fdistudio.model.stack.DeepStack;

/**
 * An entry of a file's outline.
 *
 * @param detail such as its type; may be empty
 * @param whole all of its text, which holds {@code nameSpan}
 */
public record Outline(
    String name, Style style, String detail, Span whole, Span nameSpan, List<Outline> children) {
  /** Returns the entries at a file's top level. */
  public static List<Outline> of(Document document) {
    return DeepStack.call(() -> below(document, document.program().main().root()));
  }

  private static List<Outline> below(Document document, EObject owner) {
    List<Outline> entries = new ArrayList<>();
    for (Declaration declaration : Declarations.in(owner)) {
      if (declaration.getName() != null && !declaration.getName().isBlank()) {
        entries.add(
            new Outline(
                declaration.getName() + Signatures.shape(declaration),
                document.style(declaration),
                detail(document, declaration),
                Span.of(Nodes.source(declaration)),
                Span.of(Nodes.nameSource(declaration)),
                declaration instanceof Body || declaration instanceof EnumDecl
                    ? below(document, declaration)
                    : List.of()));
      }
    }
    for (EObject child : owner.eContents()) {
      if (child instanceof Output output
          && output.getAlarm() != null
          && !output.getAlarm().isBlank()) {
        entries.add(
            new Outline(
                output.getAlarm()
                    + (output.getIndex() == null
                        ? Signatures.shape(output)
                        : "[" + output.getIndex() + "]"),
                Style.ALARM,
                "",
                Span.of(Nodes.source(output)),
                Span.of(Nodes.source(output, PlantPackage.Literals.OUTPUT__ALARM)),
                List.of()));
      }
    }
    entries.sort(Comparator.comparingInt(entry -> entry.whole.start()));
    return entries;
  }

  private static String detail(Document document, Declaration declaration) {
    if (declaration instanceof StateDecl state && state.isInitial()) {
      return "initial";
    }
    return declaration instanceof LiteralDecl ? "" : Signatures.type(document, declaration);
  }
}
