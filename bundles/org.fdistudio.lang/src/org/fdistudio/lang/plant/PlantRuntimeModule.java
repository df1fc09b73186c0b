package org.fdistudio.lang.plant;

import com.google.inject.Binder;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.fdistudio.lang.plant.parser.antlr.PlantParser;
import org.fdistudio.lang.plant.parser.antlr.internal.InternalPlantParser;
import org.fdistudio.lang.syntax.CommonBindings;

/** The generated bindings, with those that both languages replace. */
public class PlantRuntimeModule extends AbstractPlantRuntimeModule {
  @Override
  public void configure(Binder binder) {
    CommonBindings.install(binder, super::configure);
  }

  @Override
  public Class<? extends IParser> bindIParser() {
    return Parser.class;
  }

  /** After two errors at one token ANTLR skips it, though it starts the next declaration. */
  static final class Parser extends PlantParser {
    @Override
    protected InternalPlantParser createParser(XtextTokenStream tokens) {
      return new InternalPlantParser(tokens, getGrammarAccess()) {
        @Override
        public void recover(IntStream stream, RecognitionException error) {
          state.lastErrorIndex = -1;
          super.recover(stream, error);
        }
      };
    }
  }
}
