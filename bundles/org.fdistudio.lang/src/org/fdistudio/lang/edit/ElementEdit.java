package org.fdistudio.lang.edit;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.lang.names.Binders;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.EventDecl;
import org.fdistudio.lang.plant.plant.EventGroup;
import org.fdistudio.lang.plant.plant.IndexDecl;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.On;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.StateDecl;
import org.fdistudio.lang.plant.plant.Urgent;
import org.fdistudio.lang.plant.plant.VarDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;
import org.fdistudio.model.Source;

/**
 * Changes or deletes one declaration or transition, as a diagram's tools do. A change returns the
 * edits of each file, or refuses with an {@link InputException} that says why. An object serves for
 * one.
 */
public final class ElementEdit {
  private final Revision revision;
  private final EObject element;
  private final Placement placement;

  private ElementEdit(Revision revision, EObject element) {
    this.revision = revision;
    this.element = element;
    this.placement = Placement.in(element);
  }

  /** Starts an edit of what stands at a place that a loaded plant gives. */
  public static ElementEdit at(Workspace workspace, Source source) {
    Path file = Path.of(source.file());
    if (!FileKind.PLANT.matches(file)) {
      throw Revision.refusal(
          "This comes from " + file.getFileName() + ", and can be changed only there.");
    }
    var revision = new Revision(workspace.document(file));
    return new ElementEdit(
        revision,
        find(revision.document(), source.offset())
            .orElseThrow(() -> Revision.refusal("This is not in the text.")));
  }

  /** Starts an edit of a component that a document declares or imports. */
  public static ElementEdit ofComponent(Document document, String component) {
    return EcoreUtil2.typeSelect(document.names().topLevel(), ComponentDecl.class).stream()
        .filter(each -> each.getName().equals(component))
        .findFirst()
        .map(found -> at(document.workspace(), Nodes.source(found)))
        .orElseThrow(() -> Revision.refusal("There is no component '" + component + "'."));
  }

  private static Optional<EObject> find(Document document, int offset) {
    EObject found =
        offset >= 0 && offset < document.text().length()
            ? document.element(offset, EObject.class).orElse(null)
            : null;
    while (found != null && !(found instanceof On || found instanceof Declaration)) {
      found = found.eContainer();
    }
    return Optional.ofNullable(found).filter(element -> Placement.span(element).start() == offset);
  }

  /** Returns the name of a declaration. */
  public String name() {
    return declaration().getName();
  }

  /** Renames a declaration, in every file. */
  public Map<Path, List<Edit>> rename(String name) {
    return Revision.name(name).equals(name())
        ? Map.of()
        : Rename.edits(revision.document(), Nodes.nameSource(declaration()).offset(), name);
  }

  /**
   * Returns, on one line, what a transition has between {@code on} and its target, or a variable, a
   * def, a sensor or an instance after its name.
   */
  public String label() {
    var label = new StringBuilder();
    int end = -1;
    for (Token token : labelTokens()) {
      label.append(end < 0 || end == token.start() ? "" : " ").append(token.text());
      end = token.end();
    }
    return label.toString();
  }

  /**
   * Replaces the {@link #label}. Only the words that differ are touched, so line breaks around them
   * stay.
   */
  public Map<Path, List<Edit>> relabel(String typed) {
    String label = Revision.code(typed);
    List<Token> old = labelTokens();
    List<Token> wanted = Token.scan(label);
    if (wanted.isEmpty()) {
      throw Revision.refusal("The label cannot be empty.");
    }
    if (wanted.stream().map(Token::text).toList().equals(old.stream().map(Token::text).toList())) {
      return Map.of();
    }
    // One word that stays is replaced too at either end, so that the blanks beside the change are
    // the typed ones.
    int most = Math.min(old.size(), wanted.size()) - 1;
    int head = Math.min(most, Math.max(0, sharedStart(old, wanted) - 1));
    int tail =
        Math.min(
            most - head, Math.max(0, sharedStart(Lists.reverse(old), Lists.reverse(wanted)) - 1));
    Span replaced = stretch(old, head, tail);
    if (placement.hasComment(replaced)) {
      throw Revision.refusal("A comment stands in the part that changes. Change it in the text.");
    }
    String text = stretch(wanted, head, tail).in(label);
    Span whole = Placement.span(element);
    revision.edit(element, List.of(new Edit(replaced, text)));
    int end = whole.end() + text.length() - replaced.length();
    if (find(revision.document(), whole.start())
        .filter(now -> Placement.span(now).end() == end)
        .isEmpty()) {
      throw Revision.refusal(
          "A label is part of one declaration or transition, and cannot start another.");
    }
    return revision.finish();
  }

  /** Says in a few words what its {@link #label} consists of. */
  public String labelForm() {
    if (element instanceof On) {
      return "event when guard do variable := value";
    }
    String name =
        Binders.of(element) == null ? name() : "each " + Placement.everyElement(declaration());
    if (element instanceof InstanceDecl) {
      return "The component of " + name + ", with its arguments";
    }
    return (element instanceof VarDecl
            ? "The type and the initial value of "
            : "The expression of ")
        + name;
  }

  /** Makes a state the only initial one of its body. */
  public Map<Path, List<Edit>> makeInitial() {
    revision.edit(
        element,
        siblings().stream()
            .filter(state -> state.isInitial() != state.equals(element))
            .map(this::toggled)
            .toList());
    return revision.finish();
  }

  /** Adds a state to the initial ones, or takes it from them. */
  public Map<Path, List<Edit>> toggleInitial() {
    revision.edit(element, List.of(toggled(state())));
    return revision.finish();
  }

  /**
   * Deletes it. With a state go the transitions into it, and with an event those on it. If the only
   * initial state goes, the first that is left becomes initial.
   */
  public Map<Path, List<Edit>> delete() {
    requireSingle();
    List<Span> spans = new ArrayList<>();
    List<Edit> edits = new ArrayList<>();
    List<On> transitions = new ArrayList<>();
    if (element instanceof On transition) {
      transitions.add(transition);
    } else if (element instanceof EventDecl && element.eContainer() instanceof EventGroup group) {
      spans.addAll(without(group, group.getEvents(), element));
      for (Reference use : uses()) {
        if (use.eContainer() instanceof On on && on.getEvents().size() == 1) {
          transitions.add(on);
        } else if (use.eContainer() instanceof On on) {
          spans.addAll(placement.entry(on.getEvents(), use));
        } else if (use.eContainer() instanceof Urgent urgent) {
          spans.addAll(without(urgent, urgent.getEvents(), use));
        }
      }
    } else if (element instanceof ParameterDecl) {
      throw Revision.refusal("A parameter is deleted in the text, together with its arguments.");
    } else {
      spans.add(Placement.span(element));
      if (element instanceof StateDecl) {
        uses().stream()
            .filter(use -> use.eContainer() instanceof On on && use.equals(on.getTarget()))
            .forEach(use -> transitions.add((On) use.eContainer()));
        List<StateDecl> left = siblings().stream().filter(state -> !state.equals(element)).toList();
        if (!left.isEmpty() && left.stream().noneMatch(StateDecl::isInitial)) {
          edits.add(toggled(left.get(0)));
        }
      }
    }
    transitions.forEach(transition -> spans.add(withEmptiedBraces(transition, transitions)));
    // A removal may end where the insertion is, so the insertion comes last among equals.
    edits.addAll(0, placement.removal(spans));
    revision.edit(element, edits);
    return revision.finish();
  }

  /** A picture shows the elements apart, so deleting one must not take the others with it. */
  private void requireSingle() {
    if (Binders.of(element) != null) {
      throw Revision.refusal(
          "This is one element of "
              + Placement.everyElement(declaration())
              + ". Change the range, or delete the whole array, in the text.");
    } else if (element instanceof On on
        && !revision.document().names().bindingPaths(on).isEmpty()) {
      throw Revision.refusal(
          "This transition is written once for a range of events. Edit its label to change the range, or delete it in the text.");
    }
  }

  private List<Span> without(EObject line, List<? extends EObject> entries, EObject entry) {
    return entries.size() == 1 ? List.of(Placement.span(line)) : placement.entry(entries, entry);
  }

  private Span withEmptiedBraces(On transition, List<On> gone) {
    if (transition.eContainer() instanceof StateDecl state
        && gone.containsAll(state.getTransitions())) {
      Span whole = Placement.span(state);
      var braces = new Span(placement.first(whole, "{").orElseThrow().start(), whole.end());
      if (!placement.hasComment(braces)) {
        return braces;
      }
    }
    return Placement.span(transition);
  }

  private List<Reference> uses() {
    Names names = revision.document().names();
    return EcoreUtil2.getAllContentsOfType(Declarations.body(element), Reference.class).stream()
        .filter(use -> names.target(use).equals(Optional.of(element)))
        .toList();
  }

  private Edit toggled(StateDecl state) {
    List<Token> words = placement.tokens(Placement.span(state));
    int start = words.get(0).start();
    return state.isInitial()
        ? new Edit(new Span(start, words.get(1).start()), "")
        : Edit.insert(start, "initial ");
  }

  private List<Token> labelTokens() {
    List<Token> code =
        placement.tokens(Placement.span(element)).stream()
            .filter(token -> token.type() != Token.Type.COMMENT)
            .toList();
    if (element instanceof On) {
      return code.stream().skip(1).takeWhile(token -> !token.is("->")).toList();
    } else if (element instanceof VarDecl
        || element instanceof DefDecl
        || element instanceof InstanceDecl) {
      int name = Span.of(Nodes.nameSource(declaration())).end();
      IndexDecl binder = Binders.of(element);
      // The name is followed by ':' or '=', and a binder by ']' before that.
      int head = binder == null ? name : Placement.span(binder).end();
      return code.stream()
          .filter(token -> token.start() >= head)
          .skip(binder == null ? 1 : 2)
          .toList();
    }
    throw Revision.refusal("This has a name, but no label.");
  }

  private static int sharedStart(List<Token> one, List<Token> other) {
    int count = 0;
    while (count < Math.min(one.size(), other.size())
        && one.get(count).is(other.get(count).text())) {
      count++;
    }
    return count;
  }

  private static Span stretch(List<Token> tokens, int head, int tail) {
    return new Span(tokens.get(head).start(), tokens.get(tokens.size() - 1 - tail).end());
  }

  private List<StateDecl> siblings() {
    return Declarations.members(Declarations.body(state()), StateDecl.class);
  }

  private StateDecl state() {
    if (element instanceof StateDecl state) {
      return state;
    }
    throw Revision.refusal("This is not a state.");
  }

  private Declaration declaration() {
    if (element instanceof Declaration declaration) {
      return declaration;
    }
    throw Revision.refusal("A transition has no name.");
  }
}
