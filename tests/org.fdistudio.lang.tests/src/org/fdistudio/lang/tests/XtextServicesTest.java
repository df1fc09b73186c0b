package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.fdistudio.lang.Languages;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.syntax.ModelResource;
import org.junit.jupiter.api.Test;

/** Xtext's own linker and validation give the answers that the loader gives. */
class XtextServicesTest {
  private static ModelResource open(String lines) {
    return Languages.files(Texts.overDoor(Texts.SPEC, lines)).open(Texts.SPEC);
  }

  private static List<Issue> issues(ModelResource file) {
    return file.getResourceServiceProvider()
        .getResourceValidator()
        .validate(file, CheckMode.ALL, CancelIndicator.NullImpl);
  }

  @Test
  void crossReferencesLeadIntoTheImportedFile() {
    ModelResource file = open("condition `a.b` = hinge.worn  assume `a.b`");
    EcoreUtil2.resolveLazyCrossReferences(file, CancelIndicator.NullImpl);
    List<Declaration> targets =
        EcoreUtil2.eAllOfType(file.root(), Segment.class).stream().map(Segment::getTarget).toList();
    assertEquals(
        List.of(Kind.INSTANCE, Kind.DEF, Kind.CONDITION), targets.stream().map(Kind::of).toList());
    assertEquals(Texts.PLANT, ModelResource.of(targets.get(1)).path());
    assertEquals(List.of(), issues(file));
  }

  @Test
  void validationReportsEachProblemOnceAndFollowsEdits() {
    ModelResource file = open("assume always rsut");
    assertEquals(
        List.of("unknown-name 2"),
        issues(file).stream().map(issue -> issue.getCode() + " " + issue.getLineNumber()).toList());
    file.update(file.text().indexOf("rsut"), 4, "rust => knock");
    assertEquals(List.of("always-precedence"), issues(file).stream().map(Issue::getCode).toList());
    file.update(file.text().length(), 0, " alrm A = ");
    assertEquals(List.of("syntax"), issues(file).stream().map(Issue::getCode).toList());
  }
}
