package org.fdistudio.ui;

import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;

/** Lets F9 and Shift+F9 work in every view while the FDI perspective is in front. */
final class PerspectiveKeys extends Expression {
  private static final String ACTIVE = ISources.ACTIVE_WORKBENCH_WINDOW_ACTIVE_PERSPECTIVE_NAME;

  private PerspectiveKeys() {}

  static void install() {
    PlatformUI.getWorkbench()
        .getService(IContextService.class)
        .activateContext("org.fdistudio.ui.context", new PerspectiveKeys());
  }

  @Override
  public EvaluationResult evaluate(IEvaluationContext context) {
    return EvaluationResult.valueOf(
        "org.fdistudio.ui.perspective".equals(context.getVariable(ACTIVE)));
  }

  @Override
  public void collectExpressionInfo(ExpressionInfo info) {
    info.addVariableNameAccess(ACTIVE);
  }
}
