package org.fdistudio.example;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;
import org.fdistudio.model.result.Outcome;

/** A pump that hums until it seizes, and then rattles. The seizure itself is not seen. */
public final class Pump {
  private static final int HUM = 0;
  private static final int RATTLE = 1;
  private static final int SEIZE = 2;

  private Pump() {}

  /** Prints whether the seizure is diagnosable, and the size of the diagnoser. */
  public static void main(String[] args) {
    System.out.println(analyse());
  }

  static String analyse() {
    Alarm seized = Alarm.finite("Seized", new Expr.Fired(SEIZE), Source.NONE);
    Problem problem = Problem.of(plant(), List.of()).withAlarms(List.of(seized));
    var analysis = new Analysis(problem, Options.DEFAULT.withTimeout(Duration.ofMinutes(1)));
    if (analysis.check().get(0) instanceof Outcome.Decided outcome) {
      return outcome.verdict().word() + ", " + analysis.synthesize().states() + " states";
    }
    return "undecided";
  }

  private static Plant plant() {
    List<Event> events =
        List.of(
            new Event(Name.of("hum"), Event.Kind.OBSERVABLE, false, Source.NONE),
            new Event(Name.of("rattle"), Event.Kind.OBSERVABLE, false, Source.NONE),
            new Event(Name.of("seize"), Event.Kind.FAULT, false, Source.NONE));
    var states = new Type.Enumeration("", List.of("Running", "Seized"));
    var state = new Variable(Name.of("state"), states, 0, 0, 0, Source.NONE);
    var body =
        new Instance(
            Name.ROOT,
            "Pump",
            -1,
            0,
            List.of(0),
            List.of(),
            List.of(HUM, RATTLE, SEIZE),
            List.of(step(0, HUM, 0), step(0, SEIZE, 1), step(1, RATTLE, 1)),
            Optional.empty(),
            Source.NONE);
    return new Plant(
        "Pump",
        false,
        List.of(body),
        List.of(state),
        events,
        List.of(),
        List.of(),
        List.of(),
        Source.NONE);
  }

  private static Transition step(int from, int event, int to) {
    return new Transition(event, from, to, Expr.TRUE, List.of(), "", "", Source.NONE);
  }
}
