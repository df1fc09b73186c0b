package org.fdistudio.lang.syntax;

import com.google.inject.Binder;
import com.google.inject.util.Modules;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.naming.SimpleNameProvider;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResource;

/** The Xtext services that both languages replace. */
public final class CommonBindings {
  private CommonBindings() {}

  /** Installs a language's generated bindings, with these in their place. */
  public static void install(Binder binder, com.google.inject.Module generated) {
    binder.install(Modules.override(generated).with(CommonBindings::replace));
  }

  private static void replace(Binder binder) {
    binder.bind(XtextResource.class).to(ModelResource.class);
    binder.bind(IValueConverterService.class).to(ValueConverters.class);
    binder.bind(IQualifiedNameProvider.class).to(SimpleNameProvider.class);
    binder.bind(IQualifiedNameConverter.class).to(WholeNames.class);
    binder.bind(ISyntaxErrorMessageProvider.class).to(SyntaxMessages.class);
    binder.bind(ILinkingDiagnosticMessageProvider.class).to(SilentLinking.class);
    binder.bind(NodeModelBuilder.class).to(NestingGuard.class);
  }

  /** A cross-reference is one segment of a path, whatever dots its backticks hold. */
  static final class WholeNames extends IQualifiedNameConverter.DefaultImpl {
    @Override
    public QualifiedName toQualifiedName(String name) {
      return QualifiedName.create(name);
    }
  }

  /** Leaves unresolved names to the validator, which can say what was meant. */
  static final class SilentLinking extends LinkingDiagnosticMessageProvider {
    @Override
    public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
      return null;
    }
  }
}
