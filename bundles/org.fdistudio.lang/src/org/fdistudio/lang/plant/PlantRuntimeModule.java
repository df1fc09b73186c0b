package org.fdistudio.lang.plant;

import com.google.inject.Binder;
import org.fdistudio.lang.syntax.CommonBindings;

/** The generated bindings, with those that both languages replace. */
public class PlantRuntimeModule extends AbstractPlantRuntimeModule {
  @Override
  public void configure(Binder binder) {
    CommonBindings.install(binder, super::configure);
  }
}
