package org.fdistudio.lang.translation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.lang.aslk.aslk.FearedDecl;
import org.fdistudio.lang.aslk.aslk.RecoveryDecl;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instrumentation;
import org.fdistudio.model.Safety;
import org.fdistudio.model.View;

/** Translates a specification's recovery rules and feared events. */
final class SafetyTranslation {
  private final Context context;
  private final Environment here;
  private final View view;
  private final Set<Expr> seen = new HashSet<>();
  private final Set<Integer> clocks = new HashSet<>();
  private final Search unseen =
      new Search(part -> Exprs.operands(part).isEmpty() || Exprs.isTemporal(part), this::isKnown);

  private SafetyTranslation(Context context, Environment here, View view) {
    this.context = context;
    this.here = here;
    this.view = view;
    view.sensors().forEach(sensor -> seen.add(sensor.value()));
  }

  static Safety of(Context context, Environment here, View view, Instrumentation measured) {
    var safety = new SafetyTranslation(context, here, view);
    measured.clock().ifPresent(clock -> safety.clocks.add(clock.event()));
    context
        .translate(RecoveryDecl.class, safety::within)
        .forEach(within -> within.ifPresent(delay -> safety.clocks.add(delay.clock())));
    return new Safety(
        context.translate(RecoveryDecl.class, safety::rule),
        context.translate(FearedDecl.class, safety::feared));
  }

  private Optional<Delay> within(RecoveryDecl line) {
    return Optional.ofNullable(line.getWithin())
        .map(count -> context.expressions.delay(count, here));
  }

  private Safety.Feared feared(FearedDecl line) {
    return new Safety.Feared(
        line.getName(),
        Objects.requireNonNullElse(line.getDescription(), ""),
        context.expressions.of(line.getCondition(), here),
        Nodes.source(line));
  }

  private Safety.Rule rule(RecoveryDecl line) {
    List<Integer> commands = new ArrayList<>();
    for (Reference path : line.getCommands()) {
      context.paths.each(path, here, bound -> commands.add(command(path, bound)));
    }
    if (commands.isEmpty()) {
      throw here.frame()
          .error(
              Codes.RANGE,
              line.getCommands().get(0),
              "a rule needs a command, and this range is empty");
    }
    Expr trigger = context.expressions.of(line.getTrigger(), here);
    requireSeen(trigger, line.getTrigger());
    return new Safety.Rule(
        line.getName(),
        Objects.requireNonNullElse(line.getDescription(), ""),
        List.copyOf(commands),
        trigger,
        within(line),
        Nodes.source(line));
  }

  private int command(Reference path, Environment bound) {
    int event = context.paths.event(path, bound);
    if (!view.sees(event) || clocks.contains(event)) {
      String why =
          view.sees(event)
              ? " is a clock, and no rule can command time"
              : " is not observable, and a rule can command only what the diagnoser sees";
      throw here.frame().error(Codes.WRONG_KIND, path, Nodes.quoted(path) + why);
    }
    return event;
  }

  /** The rules run beside the diagnoser, and know no more of the plant than it does. */
  private void requireSeen(Expr trigger, Expression written) {
    Optional<Expr> part = unseen.in(trigger);
    if (part.isPresent()) {
      throw here.frame()
          .error(
              Codes.NOT_SEEN,
              written,
              "a rule's condition can read only alarms and sensors that are seen, as they are now, and this reads "
                  + Wording.quoted(new ExprPrinter(here.specified().plant()).print(part.get())));
    }
  }

  private boolean isKnown(Expr part) {
    boolean named = part instanceof Expr.Ref || Exprs.operands(part).isEmpty();
    return (named && seen.contains(part))
        || part instanceof Expr.Raised
        || part instanceof Expr.Truth
        || part instanceof Expr.Int
        || part instanceof Expr.Literal;
  }
}
