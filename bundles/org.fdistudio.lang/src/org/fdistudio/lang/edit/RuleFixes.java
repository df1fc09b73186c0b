package org.fdistudio.lang.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.aslk.aslk.AslkPackage;
import org.fdistudio.lang.aslk.aslk.Count;
import org.fdistudio.lang.aslk.aslk.Specification;
import org.fdistudio.lang.aslk.aslk.Temporal;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.names.Binders;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.names.Types;
import org.fdistudio.lang.names.ValueType;
import org.fdistudio.lang.plant.plant.Any;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.Chain;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.EventDecl;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.IndexDecl;
import org.fdistudio.lang.plant.plant.LiteralDecl;
import org.fdistudio.lang.plant.plant.Parenthesized;
import org.fdistudio.lang.plant.plant.PlantDecl;
import org.fdistudio.lang.plant.plant.Prefix;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.plant.plant.StateDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Name;

/** Mends text that parses and whose names are found, but that breaks a rule of the language. */
final class RuleFixes extends Fixes {
  RuleFixes(Document document, Diagnostic problem) {
    super(document, problem);
  }

  @Override
  void find() {
    switch (problem.code()) {
      case Codes.NO_INITIAL_STATE -> marked(Body.class).ifPresent(this::initialState);
      case Codes.PLANT_COUNT -> marked(PlantDecl.class).ifPresent(this::component);
      case Codes.UNUSED_EVENT -> marked(EventDecl.class).ifPresent(this::transition);
      case Codes.NOT_CONSTANT -> marked(DefDecl.class).ifPresent(this::definition);
      case Codes.CHAINED_COMPARISON -> exactly(Chain.class).ifPresent(this::conjunction);
      case Codes.TYPE -> exactly(Expression.class).ifPresent(this::convert);
      case Codes.BOUND -> bound();
      case Codes.LASTING_CONDITION -> rises();
      case Codes.ALWAYS_PRECEDENCE -> parentheses();
      default -> throw new IllegalArgumentException(problem.code());
    }
  }

  /** Returns the element whose text is marked, where an operand starts at the same place. */
  private <T extends EObject> Optional<T> exactly(Class<T> type) {
    return Stream.iterate(
            marked(EObject.class).orElse(null), next -> next != null, EObject::eContainer)
        .filter(element -> type.isInstance(element) && Placement.span(element).equals(span))
        .map(type::cast)
        .findFirst();
  }

  private Optional<Token> keyword(EObject element, String keyword) {
    return document.tokens().stream()
        .filter(token -> token.is(keyword) && Placement.span(element).touches(token.end()))
        .findFirst();
  }

  private void initialState(Body body) {
    Declarations.members(body, StateDecl.class).stream()
        .limit(QuickFixes.MOST_CHOICES)
        .forEach(
            state ->
                offer(
                    "Make " + Name.quote(state.getName()) + " the initial state",
                    Edit.insert(Placement.span(state).start(), "initial ")));
  }

  private void component(PlantDecl plant) {
    var header =
        new Span(Placement.span(plant).start(), keyword(plant, "plant").orElseThrow().end());
    offer("Make " + Name.quote(plant.getName()) + " a component", new Edit(header, "component"));
  }

  private void transition(EventDecl event) {
    String name = Placement.everyElement(event);
    offer("Let " + name + " happen in every state", member(Declarations.body(event), "on " + name));
  }

  private void definition(DefDecl constant) {
    String instead = constant.eContainer() instanceof Specification ? "condition" : "def";
    keyword(constant, "const")
        .ifPresent(word -> offer("Declare it with " + instead, new Edit(word.span(), instead)));
  }

  private void conjunction(Chain chain) {
    List<Expression> operands = chain.getOperands();
    List<Edit> edits = new ArrayList<>();
    for (Expression middle : operands.subList(1, operands.size() - 1)) {
      edits.add(Edit.insert(Placement.span(middle).end(), " and " + Nodes.text(middle)));
    }
    boolean underOperator =
        chain.eContainer() instanceof Prefix
            || chain.eContainer() instanceof Temporal
            || (chain.eContainer() instanceof Chain outer
                && outer.getOperators().get(0).matches("since|until"));
    if (underOperator) {
      edits.add(Edit.insert(span.start(), "("));
      edits.add(Edit.insert(span.end(), ")"));
    }
    offer("Join the comparisons with and", edits);
  }

  private void convert(Expression expression) {
    ValueType actual = document.program().types().of(expression);
    ValueType expected = document.program().types().expected(expression);
    String text = span.in(document.text());
    if (expression instanceof Any) {
      change(span, "any");
    } else if (actual.equals(ValueType.BOOL) && expected.equals(ValueType.INT)) {
      change(span, "(if " + text + " then 1 else 0)");
    } else if (actual.equals(ValueType.INT) && expected.equals(ValueType.BOOL)) {
      compare(expression, text + " != 0");
    } else if (actual.enumeration() != null && expected.equals(ValueType.BOOL)) {
      for (LiteralDecl literal :
          actual.enumeration().getLiterals().stream().limit(QuickFixes.MOST_CHOICES).toList()) {
        boolean shared = document.names().literals(literal.getName()).size() > 1;
        compare(
            expression,
            text + " == " + (shared ? actual + "." : "") + Name.quote(literal.getName()));
      }
    }
  }

  private void compare(Expression operand, String comparison) {
    boolean compared = operand.eContainer() instanceof Chain outer && Types.compares(outer);
    change(span, compared ? "(" + comparison + ")" : comparison);
  }

  private void bound() {
    Optional<Count> count = marked(Count.class);
    Optional<Segment> array = marked(Segment.class).filter(this::lacksIndex);
    if (array.isPresent()) {
      index(array.get());
    } else if (count.isEmpty()) {
      marked(AlarmDecl.class)
          .filter(alarm -> alarm.getDelay() == null && pattern(alarm).equals(span))
          .ifPresent(
              alarm -> {
                offer(
                    "Add a delay of 3 steps",
                    Edit.insert(Placement.span(alarm.getCondition()).end(), ", 3"));
                change(span, "FiniteDel");
              });
    } else if (count.get().eContainer() instanceof AlarmDecl alarm
        && alarm.getPattern().equals("ExactDel")) {
      change(pattern(alarm), "BoundDel");
    } else if (count.get().eContainer() instanceof Temporal temporal
        && Placement.span(count.get()).equals(span)) {
      int inside = keyword(temporal, "[").orElseThrow().end();
      var sign = new Span(inside, span.start());
      offer(
          temporal.isAtMost() ? "Remove <=" : "Insert <=",
          new Edit(sign, temporal.isAtMost() ? "" : "<="));
    }
  }

  private boolean lacksIndex(Segment segment) {
    return segment.getIndex() == null
        && segment.getBinder() == null
        && document.names().binder(segment).isPresent();
  }

  /** The array's own range is offered only where its names are seen, which the edit must show. */
  private void index(Segment segment) {
    IndexDecl binder = document.names().binder(segment).orElseThrow();
    boolean many = Binders.mayBind((Reference) segment.eContainer());
    if (!binder.isFaults()) {
      String text =
          span.in(document.text()) + "[" + Nodes.text(many ? binder : binder.getLow()) + "]";
      Document edited = document.edited(List.of(new Edit(span, text)));
      var written = new Span(span.start(), span.start() + text.length());
      var after = new Lines(edited.text());
      if (edited.workspace().diagnostics(edited.file()).stream()
          .noneMatch(left -> left.isError() && after.span(left.source()).meets(written))) {
        change(span, text);
      }
    }
  }

  private static Span pattern(AlarmDecl alarm) {
    return Span.of(Nodes.source(alarm, AslkPackage.Literals.ALARM_DECL__PATTERN));
  }

  private void rises() {
    document
        .element(span.start(), AlarmDecl.class)
        .map(AlarmDecl::getCondition)
        .ifPresent(
            condition -> {
              String text = span.in(document.text());
              boolean atom = condition instanceof Reference || condition instanceof Parenthesized;
              offer(
                  "Count from the step at which it becomes true: add rises",
                  new Edit(span, atom ? "rises " + text : "rises (" + text + ")"));
            });
  }

  private void parentheses() {
    for (Token token : document.tokens()) {
      if (span.touches(token.start()) && token.is("always")) {
        Temporal always = document.element(token.start(), Temporal.class).orElseThrow();
        Span operand = Span.of(Nodes.source(always.getOperand()));
        offer(
            "Put the whole implication under always",
            Edit.insert(operand.start(), "("),
            Edit.insert(span.end(), ")"));
        offer(
            "Keep the meaning, and show it with parentheses",
            Edit.insert(token.start(), "("),
            Edit.insert(operand.end(), ")"));
        return;
      }
    }
  }
}
