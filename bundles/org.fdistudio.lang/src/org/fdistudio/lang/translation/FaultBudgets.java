package org.fdistudio.lang.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.ImportedNames;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;

/** Finds the faults that {@code assume at most n faults of} counts. */
final class FaultBudgets {
  private final Context context;
  private final Environment overFaults;

  /** The faults in and below each instance; null until a budget names one. */
  private Map<Name, List<Integer>> byOwner;

  FaultBudgets(Context context, Environment overFaults) {
    this.context = context;
    this.overFaults = overFaults;
  }

  /** Returns the indices of the faults that some paths stand for, ascending. */
  List<Integer> among(List<Reference> paths) {
    Set<Integer> counted = new TreeSet<>();
    for (Reference path : paths) {
      context.paths.each(path, overFaults, bound -> counted.addAll(counted(path, bound)));
    }
    return List.copyOf(counted);
  }

  private List<Integer> counted(Reference path, Environment here) {
    Plant plant = here.specified().plant();
    if (context.names.target(path).orElseThrow() instanceof InstanceDecl instance) {
      Name owner =
          context
              .names
              .imported(instance)
              .map(ImportedNames.Meaning::path)
              .orElseGet(() -> context.paths.locate(path, here).name());
      List<Integer> below = below(owner);
      if (below.isEmpty()) {
        context.report.warning(
            Codes.EMPTY_BUDGET,
            Nodes.source(path),
            "no fault is declared in or below "
                + Wording.quoted(owner.written())
                + ", so it adds nothing to this budget; name the faults themselves");
      }
      return below;
    }
    int event = context.paths.eventOrFault(path, here);
    if (!plant.isFault(event)) {
      throw here.frame()
          .error(
              Codes.WRONG_KIND,
              path,
              Nodes.quoted(path)
                  + " is no fault; a line 'fault "
                  + Nodes.text(path)
                  + "' makes it one");
    }
    return List.of(event);
  }

  private List<Integer> below(Name owner) {
    if (byOwner == null) {
      byOwner = new HashMap<>();
      for (Index fault : overFaults.specified().faults()) {
        List<String> segments = fault.fault().segments();
        for (int depth = 1; depth < segments.size(); depth++) {
          byOwner
              .computeIfAbsent(new Name(segments.subList(0, depth)), key -> new ArrayList<>())
              .add(fault.value());
        }
      }
    }
    return byOwner.getOrDefault(owner, List.of());
  }
}
