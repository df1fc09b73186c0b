<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.fdistudio.ui.editor.plant" name="FDI plant" file-extensions="plant"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
    <content-type id="org.fdistudio.ui.editor.specification" name="FDI specification" file-extensions="aslk"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
    <content-type id="org.fdistudio.ui.editor.automaton" name="Automaton" file-extensions="fsm,gen"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
    <content-type id="org.fdistudio.ui.editor.smv" name="SMV model" file-extensions="smv"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
    <content-type id="org.fdistudio.ui.editor.module" name="Supremica module" file-extensions="wmod"
        base-type="org.eclipse.core.runtime.xml"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.fdistudio.ui.editor.plant" name="Plant Editor" default="true"
        icon="icons/plant.svg" class="org.fdistudio.ui.editor.ModelEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.fdistudio.ui.editor.plant"/>
    </editor>
    <editor id="org.fdistudio.ui.editor.specification" name="Specification Editor" default="true"
        icon="icons/specification.svg" class="org.fdistudio.ui.editor.ModelEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.fdistudio.ui.editor.specification"/>
    </editor>
    <editor id="org.fdistudio.ui.editor.smv" name="SMV Editor" default="true"
        icon="icons/plant.svg" class="org.fdistudio.ui.editor.SmvEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.fdistudio.ui.editor.smv"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.fdistudio.ui.editor.LiveValidation"/>
  </extension>
  <extension id="problem" name="FDI Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.fdistudio.ui.editor.problem" class="org.fdistudio.ui.editor.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.fdistudio.ui.editor.renameImports" name="Update imports"
        class="org.fdistudio.ui.editor.ImportUpdates$OnRename">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IResource"/>
        </with>
      </enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.fdistudio.ui.editor.moveImports" name="Update imports"
        class="org.fdistudio.ui.editor.ImportUpdates$OnMove">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IResource"/>
        </with>
      </enablement>
    </moveParticipant>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.fdistudio.ui.editor.references" name="References" icon="icons/definition.svg"
        category="org.eclipse.ui" class="org.fdistudio.ui.editor.ReferencesView"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.fdistudio.ui.editor.wizards" name="FDI"/>
    <wizard id="org.fdistudio.ui.editor.newProject" name="FDI Project" icon="icons/instance.svg" project="true"
        category="org.fdistudio.ui.editor.wizards" class="org.fdistudio.ui.editor.wizards.NewProjectWizard"/>
    <wizard id="org.fdistudio.ui.editor.newPlant" name="Plant" icon="icons/plant.svg"
        category="org.fdistudio.ui.editor.wizards" class="org.fdistudio.ui.editor.wizards.NewPlantWizard"/>
    <wizard id="org.fdistudio.ui.editor.newSpecification" name="Specification" icon="icons/specification.svg"
        category="org.fdistudio.ui.editor.wizards" class="org.fdistudio.ui.editor.wizards.NewSpecificationWizard"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.fdistudio.ui.perspective">
      <newWizardShortcut id="org.fdistudio.ui.editor.newProject"/>
      <newWizardShortcut id="org.fdistudio.ui.editor.newPlant"/>
      <newWizardShortcut id="org.fdistudio.ui.editor.newSpecification"/>
      <view id="org.fdistudio.ui.editor.references" relative="org.eclipse.ui.views.ProblemView"
          relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.fdistudio.ui.context" name="Working on FDI Models" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.fdistudio.ui.editor.context" name="Editing FDI Models" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.fdistudio.ui.editor.active">
      <with variable="activeEditor">
        <instanceof value="org.fdistudio.ui.editor.ModelEditor"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.fdistudio.ui.editor.source" name="FDI Source"/>
    <command id="org.fdistudio.ui.editor.openDeclaration" name="Open Declaration"
        description="Go to where the name at the caret is declared"
        categoryId="org.fdistudio.ui.editor.source" defaultHandler="org.fdistudio.ui.editor.SourceCommands"/>
    <command id="org.fdistudio.ui.editor.findReferences" name="Find References"
        description="List the places that name what is at the caret"
        categoryId="org.fdistudio.ui.editor.source" defaultHandler="org.fdistudio.ui.editor.SourceCommands"/>
    <command id="org.fdistudio.ui.editor.quickOutline" name="Quick Outline"
        description="Go to a declaration of this file by typing its name"
        categoryId="org.fdistudio.ui.editor.source" defaultHandler="org.fdistudio.ui.editor.SourceCommands"/>
    <command id="org.fdistudio.ui.editor.matchingBracket" name="Go to Matching Bracket"
        description="Go to the partner of the bracket beside the caret"
        categoryId="org.fdistudio.ui.editor.source" defaultHandler="org.fdistudio.ui.editor.SourceCommands"/>
    <command id="org.fdistudio.ui.editor.rename" name="Rename"
        description="Rename what is at the caret, in every file"
        categoryId="org.fdistudio.ui.editor.source" defaultHandler="org.fdistudio.ui.editor.SourceCommands"/>
    <command id="org.fdistudio.ui.editor.toggleComment" name="Toggle Comment"
        description="Comment the selected lines out or in"
        categoryId="org.fdistudio.ui.editor.source" defaultHandler="org.fdistudio.ui.editor.SourceCommands"/>
    <command id="org.fdistudio.ui.editor.format" name="Format"
        description="Lay out the file"
        categoryId="org.fdistudio.ui.editor.source" defaultHandler="org.fdistudio.ui.editor.SourceCommands"/>
    <command id="org.fdistudio.ui.editor.restoreExamples" name="Restore Examples"
        description="Put the examples back as they were shipped"
        categoryId="org.eclipse.ui.category.file" defaultHandler="org.fdistudio.ui.editor.wizards.RestoreExamples"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F3" commandId="org.fdistudio.ui.editor.openDeclaration" contextId="org.fdistudio.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="org.fdistudio.ui.editor.findReferences" contextId="org.fdistudio.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+O" commandId="org.fdistudio.ui.editor.quickOutline" contextId="org.fdistudio.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+P" commandId="org.fdistudio.ui.editor.matchingBracket" contextId="org.fdistudio.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.fdistudio.ui.editor.rename" contextId="org.fdistudio.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.fdistudio.ui.editor.toggleComment" contextId="org.fdistudio.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.fdistudio.ui.editor.toggleComment" contextId="org.fdistudio.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.fdistudio.ui.editor.format" contextId="org.fdistudio.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.fdistudio.ui.editor.menu" label="Source" mnemonic="S">
        <visibleWhen>
          <reference definitionId="org.fdistudio.ui.editor.active"/>
        </visibleWhen>
        <command commandId="org.fdistudio.ui.editor.openDeclaration"/>
        <command commandId="org.fdistudio.ui.editor.findReferences"/>
        <command commandId="org.fdistudio.ui.editor.quickOutline"/>
        <command commandId="org.fdistudio.ui.editor.matchingBracket"/>
        <separator name="change" visible="true"/>
        <command commandId="org.fdistudio.ui.editor.rename"/>
        <command commandId="org.fdistudio.ui.editor.toggleComment"/>
        <command commandId="org.fdistudio.ui.editor.format"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#org.fdistudio.ui.editor.model?after=group.open">
      <command commandId="org.fdistudio.ui.editor.openDeclaration"/>
      <command commandId="org.fdistudio.ui.editor.findReferences"/>
      <command commandId="org.fdistudio.ui.editor.quickOutline"/>
      <command commandId="org.fdistudio.ui.editor.rename"/>
      <command commandId="org.fdistudio.ui.editor.toggleComment"/>
      <command commandId="org.fdistudio.ui.editor.format"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.fdistudio.ui.editor.restoreExamples" label="Restore Examples..."/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.fdistudio.ui.editor.problem.error" super="org.eclipse.ui.workbench.texteditor.error"/>
    <type name="org.fdistudio.ui.editor.problem.warning" super="org.eclipse.ui.workbench.texteditor.warning"/>
    <type name="org.fdistudio.ui.editor.occurrence"/>
    <type name="org.fdistudio.ui.editor.run.faulty"/>
    <type name="org.fdistudio.ui.editor.run.rival"/>
    <type name="org.fdistudio.ui.editor.verdict.holds"/>
    <type name="org.fdistudio.ui.editor.verdict.doubtful"/>
    <type name="org.fdistudio.ui.editor.verdict.fails"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.fdistudio.ui.editor.occurrence" label="Occurrences of a name"
        verticalRulerPreferenceKey="fdiOccurrenceInMargin" verticalRulerPreferenceValue="false"
        overviewRulerPreferenceKey="fdiOccurrenceInOverview" overviewRulerPreferenceValue="true"
        textPreferenceKey="fdiOccurrenceInText" textPreferenceValue="false"
        highlightPreferenceKey="fdiOccurrenceHighlighted" highlightPreferenceValue="true"
        colorPreferenceKey="fdiOccurrenceColor" colorPreferenceValue="226,226,226" presentationLayer="1"/>
    <specification annotationType="org.fdistudio.ui.editor.run.faulty" label="Run with the fault" icon="icons/faulty.svg"
        verticalRulerPreferenceKey="fdiFaultyInMargin" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="fdiFaultyInOverview" overviewRulerPreferenceValue="true"
        textPreferenceKey="fdiFaultyInText" textPreferenceValue="true"
        colorPreferenceKey="fdiFaultyColor" colorPreferenceValue="213,94,0" presentationLayer="3"
        textStylePreferenceKey="fdiFaultyStyle" textStylePreferenceValue="BOX"/>
    <specification annotationType="org.fdistudio.ui.editor.run.rival" label="Rival run" icon="icons/rival.svg"
        verticalRulerPreferenceKey="fdiRivalInMargin" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="fdiRivalInOverview" overviewRulerPreferenceValue="true"
        textPreferenceKey="fdiRivalInText" textPreferenceValue="true"
        colorPreferenceKey="fdiRivalColor" colorPreferenceValue="0,114,178" presentationLayer="4"
        textStylePreferenceKey="fdiRivalStyle" textStylePreferenceValue="UNDERLINE"/>
    <specification annotationType="org.fdistudio.ui.editor.verdict.holds" label="Realizable alarm" icon="icons/holds.svg"
        verticalRulerPreferenceKey="fdiHoldsInMargin" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="fdiHoldsInOverview" overviewRulerPreferenceValue="false"
        textPreferenceKey="fdiHoldsInText" textPreferenceValue="false"
        colorPreferenceKey="fdiHoldsColor" colorPreferenceValue="0,158,115" presentationLayer="2"/>
    <specification annotationType="org.fdistudio.ui.editor.verdict.doubtful" label="Doubtful alarm" icon="icons/doubtful.svg"
        verticalRulerPreferenceKey="fdiDoubtfulInMargin" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="fdiDoubtfulInOverview" overviewRulerPreferenceValue="false"
        textPreferenceKey="fdiDoubtfulInText" textPreferenceValue="false"
        colorPreferenceKey="fdiDoubtfulColor" colorPreferenceValue="230,159,0" presentationLayer="2"/>
    <specification annotationType="org.fdistudio.ui.editor.verdict.fails" label="Unrealizable alarm" icon="icons/fails.svg"
        verticalRulerPreferenceKey="fdiFailsInMargin" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="fdiFailsInOverview" overviewRulerPreferenceValue="false"
        textPreferenceKey="fdiFailsInText" textPreferenceValue="false"
        colorPreferenceKey="fdiFailsColor" colorPreferenceValue="213,94,0" presentationLayer="2"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
</plugin>
