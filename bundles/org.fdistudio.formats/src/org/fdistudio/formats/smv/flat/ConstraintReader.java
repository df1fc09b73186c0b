package org.fdistudio.formats.smv.flat;

import static org.fdistudio.formats.Quotes.quoted;
import static org.fdistudio.formats.smv.syntax.SmvErrors.wrong;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fdistudio.formats.smv.flat.Evaluator.Time;
import org.fdistudio.formats.smv.syntax.SmvModule;
import org.fdistudio.formats.smv.syntax.SmvModule.Moment;
import org.fdistudio.formats.smv.syntax.SmvModule.Section;
import org.fdistudio.formats.smv.syntax.SmvModule.Storage;
import org.fdistudio.formats.smv.syntax.Term;
import org.fdistudio.formats.smv.values.Logic;
import org.fdistudio.formats.smv.values.Operand;
import org.fdistudio.formats.smv.values.Operators;
import org.fdistudio.formats.smv.values.Reads;
import org.fdistudio.formats.smv.values.Value;
import org.fdistudio.formats.smv.values.Value.Scalar;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Constraint;
import org.fdistudio.model.Constraint.Kind;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Source;
import org.fdistudio.model.system.Formulas;

/** Turns the conditions and assignments of every instance into the constraints of a plant. */
final class ConstraintReader {
  private final Evaluator evaluator;
  private final Operators operators;
  private final List<Node> variables;
  private final Assignments assignments = new Assignments();
  private final List<Constraint> constraints = new ArrayList<>();

  ConstraintReader(Evaluator evaluator, Operators operators, List<Node> variables) {
    this.evaluator = evaluator;
    this.operators = operators;
    this.variables = variables;
  }

  void read(SmvModule.Statement statement, Node scope) {
    if (statement instanceof SmvModule.Assignment assignment) {
      Node target = target(assignment.target(), scope);
      assign(target, evaluator.operand(assignment.value(), scope, Time.NOW), assignment, scope);
    } else {
      condition((SmvModule.Condition) statement, scope);
    }
  }

  /** Returns all that has been read, and that frozen variables keep their values. */
  List<Constraint> finish() {
    assignments.checkCircles();
    for (Node node : variables) {
      if (node.meaning instanceof Node.Variable variable
          && variable.storage() == Storage.FROZENVAR) {
        int index = variable.index();
        Expr kept = Formulas.equal(new Expr.Next(index), new Expr.Var(index));
        constraints.add(new Constraint(Kind.STEP, kept, index, node.instance(), node.source));
      }
    }
    return List.copyOf(constraints);
  }

  private void condition(SmvModule.Condition condition, Node scope) {
    Section section = condition.section();
    Operand operand = evaluator.operand(condition.term(), scope, Time.NOW);
    Scalar truth = operators.choices().scalar(operand, Value.Sort.BOOLEAN);
    if (section != Section.TRANS) {
      restrict(truth.reads(), section.name(), section == Section.FAIRNESS, operand.source());
    }
    Kind kind =
        switch (section) {
          case INIT -> Kind.INITIAL;
          case INVAR -> Kind.INVARIANT;
          case TRANS -> Kind.STEP;
          case FAIRNESS -> Kind.FAIRNESS;
        };
    Expr checked = truth.failure().before(truth.expr());
    if (kind == Kind.FAIRNESS) {
      addErrorsOfFairness(truth, scope, operand.source());
      checked = truth.expr();
    }
    if (!Logic.is(checked, true)) {
      constraints.add(
          new Constraint(kind, checked, Constraint.GENERAL, scope.instance(), operand.source()));
    }
  }

  /** Fairness is asked only of runs, but its errors count in every reachable state. */
  private void addErrorsOfFairness(Scalar truth, Node scope, Source source) {
    if (truth.failure().isPossible()) {
      Kind kind = truth.reads().input().isPresent() ? Kind.STEP : Kind.INVARIANT;
      Expr check = truth.failure().before(Expr.TRUE);
      constraints.add(new Constraint(kind, check, Constraint.GENERAL, scope.instance(), source));
    }
  }

  private static void restrict(Reads reads, String place, boolean takesInputs, Source source) {
    if (reads.next().isPresent()) {
      throw wrong(
          source,
          place
              + " cannot use the 'next' on line "
              + reads.next().get().line()
              + "; that stands only in TRANS and on the right of 'next(x) :='");
    } else if (!takesInputs && reads.input().isPresent()) {
      throw wrong(
          source,
          place
              + " cannot read the input on line "
              + reads.input().get().line()
              + "; an IVAR is read only in TRANS, on the right of 'next(x) :=' and in fairness");
    }
  }

  private Node target(Term term, Node scope) {
    if (evaluator.paths().isLiteral(term, scope)) {
      throw wrong(term.source(), "this is a literal, and only a variable can be assigned");
    }
    Node target = evaluator.paths().find(term, scope).map(evaluator.paths()::referent).orElse(null);
    if (target == null) {
      throw wrong(
          term.source(),
          "on the left of ':=', an index follows an array, is constant and lies within its bounds");
    } else if (!(target.meaning instanceof Node.Variable || target.meaning instanceof Node.Array)) {
      throw wrong(
          term.source(), Paths.description(target) + ", and only a variable can be assigned");
    }
    return target;
  }

  private void assign(Node target, Operand value, SmvModule.Assignment assignment, Node scope) {
    Source source = assignment.source();
    Moment moment = assignment.moment();
    if (!(target.meaning instanceof Node.Variable variable)) {
      Value.Array array =
          Operators.like((Value.Array) evaluator.of(target, Time.NOW, source), value);
      int offset = 0;
      for (Node element : target.children.values()) {
        assign(element, new Operand(array.element(offset++), value.source()), assignment, scope);
      }
      return;
    }
    if (variable.storage() == Storage.IVAR) {
      throw wrong(source, quoted(target.name()) + " is an input, which is never assigned");
    } else if (variable.storage() == Storage.FROZENVAR && moment != Moment.INITIAL) {
      throw wrong(source, quoted(target.name()) + " is frozen, so only 'init' assigns it");
    }
    int index = variable.index();
    Expr assigned = moment == Moment.NEXT ? new Expr.Next(index) : new Expr.Var(index);
    Scalar condition =
        operators.assignment(
            new Operators.Target(target.name(), variable.domain(), assigned, source), value);
    if (moment != Moment.NEXT) {
      String place = moment == Moment.INITIAL ? "'init(x) :='" : "'x :='";
      restrict(condition.reads(), place, false, source);
    }
    assignments.add(target, moment, condition.reads(), source);
    Expr checked = condition.failure().before(condition.expr());
    if (condition.failure().isCertain()) {
      raise(checked);
    }
    Kind kind =
        switch (moment) {
          case INITIAL -> Kind.INITIAL;
          case NEXT -> Kind.STEP;
          case ALWAYS -> Kind.INVARIANT;
        };
    constraints.add(new Constraint(kind, checked, index, scope.instance(), source));
  }

  /** An error that no value avoids needs no analysis, and so shows in the editor. */
  private void raise(Expr failing) {
    IntUnaryOperator any = v -> ((Node.Variable) variables.get(v).meaning).domain().first();
    Arithmetic.over(any, any).value(failing);
  }
}
