package org.fdistudio.lang.plant.validation;

import org.eclipse.xtext.validation.Check;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.plant.plant.ModelFile;
import org.fdistudio.lang.translation.Diagnostics;
import org.fdistudio.model.Diagnostic;

/** Hands the errors and warnings of a file in either language to Xtext's validation. */
public class PlantValidator extends AbstractPlantValidator {
  /** Checks a whole file. */
  @Check
  public void checkFile(ModelFile root) {
    for (Diagnostic found : Diagnostics.of(Program.of(root.eResource()))) {
      int offset = Math.max(0, found.source().offset());
      int length = found.source().length();
      if (found.isError()) {
        acceptError(found.message(), root, offset, length, found.code());
      } else {
        acceptWarning(found.message(), root, offset, length, found.code());
      }
    }
  }
}
