package org.fdistudio.lang.aslk;

import com.google.inject.Binder;
import org.fdistudio.lang.syntax.CommonBindings;

/** The generated bindings, with those that both languages replace. */
public class AslkRuntimeModule extends AbstractAslkRuntimeModule {
  @Override
  public void configure(Binder binder) {
    CommonBindings.install(binder, super::configure);
  }
}
