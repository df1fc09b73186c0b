package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.Languages;
import org.fdistudio.lang.aslk.aslk.AslkPackage;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.names.ValueType;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.PlantFactory;
import org.fdistudio.lang.plant.plant.PlantPackage;
import org.fdistudio.lang.plant.plant.Reference;
import org.junit.jupiter.api.Test;

/** An addition to a grammar is given a meaning, and never falls into another's. */
class GrammarTest {
  private final Program program = Program.of(Languages.files(Map.of()).open(Texts.PLANT, ""));

  private static List<EClass> classes() {
    return Stream.of(PlantPackage.eINSTANCE, AslkPackage.eINSTANCE)
        .flatMap(all -> EcoreUtil2.typeSelect(all.getEClassifiers(), EClass.class).stream())
        .toList();
  }

  private static Reference in(EReference feature) {
    EObject holder = EcoreUtil.create(feature.getEContainingClass());
    Reference reference = PlantFactory.eINSTANCE.createReference();
    holder.eSet(feature, feature.isMany() ? List.of(reference) : reference);

    return reference;
  }

  @Test
  void everyExpressionHasATypeAndEveryPlaceForOneARole() {
    for (EClass type : classes()) {
      if (type.getEAllSuperTypes().contains(PlantPackage.Literals.EXPRESSION)) {
        assertNotNull(program.types().of((Expression) EcoreUtil.create(type)));
      }
      for (EReference feature : type.getEReferences()) {
        if (PlantPackage.Literals.EXPRESSION.isSuperTypeOf(feature.getEReferenceType())) {
          assertNotNull(program.names().role(in(feature)));
        }
      }
    }
  }

  @Test
  void aNewFeatureDoesNotTakeTheMeaningOfItsNamesake() {
    Reference known = in(PlantPackage.Literals.ANY__LOW);
    assertEquals(ValueType.INT, program.types().expected(known));
    EReference namesake = EcoreUtil.copy(PlantPackage.Literals.ANY__LOW);
    EClass holder = EcoreFactory.eINSTANCE.createEClass();
    holder.getEStructuralFeatures().add(namesake);
    EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(holder);
    assertThrows(IllegalArgumentException.class, () -> program.types().expected(in(namesake)));
  }
}
