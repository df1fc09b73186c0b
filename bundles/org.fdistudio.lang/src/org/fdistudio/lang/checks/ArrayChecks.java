package org.fdistudio.lang.checks;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.aslk.aslk.FaultDecl;
import org.fdistudio.lang.aslk.aslk.Specification;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Binders;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.IndexDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.syntax.Nodes;

/** An index stands only after an array, and a binder only where it can stand for many. */
final class ArrayChecks {
  private final Names names;
  private final DiagnosticList report;

  ArrayChecks(Program program, DiagnosticList report) {
    this.names = program.names();
    this.report = report;
  }

  void check(EObject element) {
    if (element instanceof IndexDecl binder) {
      binder(binder);
    } else if (element instanceof FaultDecl fault) {
      Reference path = fault.getMark().getPath();
      if (path.getSegments().size() > 1 || path.getSegments().get(0).getIndex() != null) {
        report.error(
            Codes.WRONG_KIND,
            path,
            "a fault with a condition is a new one, so it is declared by one name, not by a path");
      }
    } else if (element instanceof Reference reference && Names.declaredBy(reference) == null) {
      List<Declaration> path = names.resolve(reference);
      for (int i = 0; i < path.size(); i++) {
        if (names.smvPlace(path.get(i)).isEmpty()) {
          indexing(reference.getSegments().get(i), path.get(i));
        }
      }
    }
  }

  private void indexing(Segment segment, Declaration target) {
    boolean indexed = segment.getIndex() != null || segment.getBinder() != null;
    IndexDecl binder = Binders.of(target);
    boolean alarm = target instanceof AlarmDecl;
    String problem = null;
    if (indexed && binder == null) {
      problem = alarm ? "is one alarm, and takes no index" : "is no array, and takes no index";
    } else if (!indexed && binder != null) {
      problem =
          alarm
              ? "is a family of alarms; choose one by its index in brackets"
              : "is an array; choose an element by its index in brackets" + orAll(segment, binder);
    }
    if (problem != null) {
      report.error(
          Codes.BOUND,
          Nodes.nameSource(segment),
          Wording.name(target.getName()) + " " + problem + inBackticks(segment, target));
    } else if (indexed && binder.isFaults() && !isPath(segment.getIndex())) {
      report.error(
          Codes.WRONG_KIND,
          segment,
          "the index of " + Wording.name(target.getName()) + " is the path of a fault");
    } else if (target instanceof IndexDecl index && EcoreUtil.isAncestor(index, segment)) {
      report.error(Codes.CYCLE, segment, "an index cannot be used in its own range");
    }
  }

  private static boolean isPath(Expression index) {
    return Nodes.bare(index) instanceof Reference;
  }

  private static String orAll(Segment segment, IndexDecl binder) {
    return Binders.mayBind((Reference) segment.eContainer())
        ? ", or all of them with [" + Nodes.text(binder) + "]"
        : "";
  }

  private String inBackticks(Segment segment, Declaration target) {
    return names.imported(target).isPresent()
        ? "; an imported name that has brackets is written `" + Nodes.text(segment) + "`"
        : "";
  }

  private void binder(IndexDecl binder) {
    EObject holder = binder.eContainer();
    if (holder instanceof Segment segment && !Binders.mayBind((Reference) segment.eContainer())) {
      report.error(
          Codes.BOUND,
          binder,
          "one element is needed here; for all or some of them, write all("
              + Nodes.text(binder)
              + ": ...) or some(...)");
    } else if (binder.isFaults()
        && !(EcoreUtil.getRootContainer(binder) instanceof Specification)) {
      report.error(Codes.BOUND, binder, "only a specification can range over the faults");
    } else if (binder.isFaults() && holder instanceof Segment) {
      report.error(
          Codes.BOUND,
          binder,
          "only an alarm, a condition, 'all', 'some', 'count' and 'sum' can range over the faults");
    }
  }
}
