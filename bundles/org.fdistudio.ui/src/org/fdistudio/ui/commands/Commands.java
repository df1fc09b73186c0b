package org.fdistudio.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.fdistudio.formats.FileKind;
import org.fdistudio.ui.check.AnalysisView;
import org.fdistudio.ui.check.CutSetsView;
import org.fdistudio.ui.check.DiagnosabilityView;
import org.fdistudio.ui.check.FmeaView;
import org.fdistudio.ui.check.IsolationView;
import org.fdistudio.ui.check.SensorsView;
import org.fdistudio.ui.check.SizeView;
import org.fdistudio.ui.check.ValidationView;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.parts.CurrentModel;
import org.fdistudio.ui.parts.Views;
import org.fdistudio.ui.simulator.SimulatorView;

/** Handles the commands of the FDI menu. They stay enabled, and say so if they lack a model. */
public final class Commands extends AbstractHandler {
  private static final String PREFIX = "org.fdistudio.ui.";

  @Override
  public Object execute(ExecutionEvent event) {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    String command = event.getCommand().getId().substring(PREFIX.length());
    List<Path> selected = selectedFiles(event);
    if (command.equals("convert")) {
      convert(page, selected.isEmpty() ? Models.edited(page).stream().toList() : selected);
    } else {
      run(page, command, selected.stream().findFirst());
    }
    return null;
  }

  /** Runs the command with a short name on a chosen file, or else on the current model. */
  public static void run(IWorkbenchPage page, String command, Optional<Path> chosen) {
    Optional<Path> model = chosen.or(() -> CurrentModel.of(page));
    if (command.equals("verify") && model.isEmpty() && CurrentModel.editsDiagnoser(page)) {
      model = Models.edited(page);
    }
    if (model.isEmpty()) {
      MessageDialog.openInformation(page.getWorkbenchWindow().getShell(), "FDI", CurrentModel.NONE);
      return;
    }
    Path file = model.get();
    chosen.filter(FileKind::isModel).ifPresent(Views::open);
    switch (command) {
      case "synthesize" -> new SynthesizeDialog(page, file).open();
      case "verify" -> new VerifyDialog(page, file).open();
      case "report" -> new ReportDialog(page, file).open();
      case "simulate" -> SimulatorView.start(page, file);
      case "check" -> analyse(page, DiagnosabilityView.ID, file);
      case "validate" -> analyse(page, ValidationView.ID, file);
      case "isolate" -> analyse(page, IsolationView.ID, file);
      case "findCutSets" -> analyse(page, CutSetsView.ID, file);
      case "tabulateFailures" -> analyse(page, FmeaView.ID, file);
      case "findSensors" -> analyse(page, SensorsView.ID, file);
      case "measure" -> analyse(page, SizeView.ID, file);
      default -> throw new IllegalArgumentException("no command " + command);
    }
  }

  private static void analyse(IWorkbenchPage page, String view, Path file) {
    Views.show(page, view, AnalysisView.class, shown -> shown.analyse(file));
  }

  private static void convert(IWorkbenchPage page, List<Path> files) {
    if (!files.isEmpty() && files.stream().allMatch(FileKind::isAutomata)) {
      new ConvertDialog(page, files).open();
    } else {
      MessageDialog.openInformation(
          page.getWorkbenchWindow().getShell(),
          "FDI",
          "Open an automata file (.fsm, .gen or .wmod) first, or use the context menu of several.");
    }
  }

  /** Returns the files whose context menu was used. */
  private static List<Path> selectedFiles(ExecutionEvent event) {
    return HandlerUtil.getActiveMenuSelection(event) instanceof IStructuredSelection selection
        ? Stream.of(selection.toArray())
            .flatMap(element -> Stream.ofNullable(Adapters.adapt(element, IFile.class)))
            .flatMap(file -> Models.path(file).stream())
            .toList()
        : List.of();
  }
}
