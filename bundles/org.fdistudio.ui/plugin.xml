<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.fdistudio.ui.start.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="FDI Studio" application="org.fdistudio.ui.application">
      <property name="appName" value="FDI Studio"/>
      <property name="windowImages" value="icons/product16.svg,icons/product48.svg,icons/product128.svg"/>
      <property name="aboutImage" value="icons/product128.svg"/>
      <property name="aboutText" value="%aboutText"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.fdistudio.ui.Startup"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.fdistudio.ui.perspective" name="FDI" icon="icons/product16.svg" class="org.fdistudio.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.fdistudio.ui.views" name="FDI"/>
    <view id="org.fdistudio.ui.diagnosability" name="Diagnosability" category="org.fdistudio.ui.views"
        class="org.fdistudio.ui.check.DiagnosabilityView" icon="icons/check.svg"/>
    <view id="org.fdistudio.ui.pair" name="Critical Pair" category="org.fdistudio.ui.views"
        class="org.fdistudio.ui.pair.PairView" icon="icons/pair.svg"/>
    <view id="org.fdistudio.ui.simulator" name="Simulator" category="org.fdistudio.ui.views"
        class="org.fdistudio.ui.simulator.SimulatorView" icon="icons/simulate.svg"/>
    <view id="org.fdistudio.ui.isolation" name="Isolation" category="org.fdistudio.ui.views"
        class="org.fdistudio.ui.check.IsolationView" icon="icons/isolation.svg"/>
    <view id="org.fdistudio.ui.cutSets" name="Cut Sets" category="org.fdistudio.ui.views"
        class="org.fdistudio.ui.check.CutSetsView" icon="platform:/plugin/org.fdistudio.ui.common/icons/tree.svg"/>
    <view id="org.fdistudio.ui.fmea" name="FMEA" category="org.fdistudio.ui.views"
        class="org.fdistudio.ui.check.FmeaView" icon="icons/fmea.svg"/>
    <view id="org.fdistudio.ui.sensors" name="Sensor Sets" category="org.fdistudio.ui.views"
        class="org.fdistudio.ui.check.SensorsView" icon="icons/sensors.svg"/>
    <view id="org.fdistudio.ui.validation" name="Validation" category="org.fdistudio.ui.views"
        class="org.fdistudio.ui.check.ValidationView" icon="icons/validate.svg"/>
    <view id="org.fdistudio.ui.verification" name="Verification" category="org.fdistudio.ui.views"
        class="org.fdistudio.ui.check.VerificationView" icon="icons/verify.svg"/>
    <view id="org.fdistudio.ui.size" name="Plant Size" category="org.fdistudio.ui.views"
        class="org.fdistudio.ui.check.SizeView" icon="platform:/plugin/org.fdistudio.ui.common/icons/values.svg"/>
    <view id="org.fdistudio.ui.welcome" name="Welcome" category="org.fdistudio.ui.views"
        class="org.fdistudio.ui.WelcomeView" icon="icons/remedy.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.fdistudio.ui.commands" name="FDI"/>
    <command id="org.fdistudio.ui.check" name="Check Diagnosability" categoryId="org.fdistudio.ui.commands"
        description="Decide the diagnosability of each alarm, with critical pairs and remedies"
        defaultHandler="org.fdistudio.ui.commands.Commands"/>
    <command id="org.fdistudio.ui.synthesize" name="Synthesize FDI" categoryId="org.fdistudio.ui.commands"
        description="Write the diagnoser: as C or Java, as a model, or as a picture"
        defaultHandler="org.fdistudio.ui.commands.Commands"/>
    <command id="org.fdistudio.ui.simulate" name="Simulate" categoryId="org.fdistudio.ui.commands"
        description="Run the plant step by step, or replay a log, with the diagnoser beside it"
        defaultHandler="org.fdistudio.ui.commands.Commands"/>
    <command id="org.fdistudio.ui.isolate" name="Isolation Table" categoryId="org.fdistudio.ui.commands"
        description="Tabulate which faults are detected, isolated, or confused with others"
        defaultHandler="org.fdistudio.ui.commands.Commands"/>
    <command id="org.fdistudio.ui.findCutSets" name="Cut Sets" categoryId="org.fdistudio.ui.commands"
        description="Find the minimal sets of faults that lead to each feared event, as fault trees"
        defaultHandler="org.fdistudio.ui.commands.Commands"/>
    <command id="org.fdistudio.ui.tabulateFailures" name="FMEA" categoryId="org.fdistudio.ui.commands"
        description="Tabulate each fault's effects, its detection, and the recovery from it"
        defaultHandler="org.fdistudio.ui.commands.Commands"/>
    <command id="org.fdistudio.ui.findSensors" name="Minimal Sensor Sets" categoryId="org.fdistudio.ui.commands"
        description="Find every minimal set of events and sensors that the alarms need"
        defaultHandler="org.fdistudio.ui.commands.Commands"/>
    <command id="org.fdistudio.ui.validate" name="Validate Specification" categoryId="org.fdistudio.ui.commands"
        description="Check feared events, recovery rules, properties and expect lines"
        defaultHandler="org.fdistudio.ui.commands.Commands"/>
    <command id="org.fdistudio.ui.verify" name="Verify Diagnoser" categoryId="org.fdistudio.ui.commands"
        description="Check a given diagnoser against the alarms, properties and feared events"
        defaultHandler="org.fdistudio.ui.commands.Commands"/>
    <command id="org.fdistudio.ui.report" name="Export Review Report" categoryId="org.fdistudio.ui.commands"
        description="Write one self-contained HTML page for a design review"
        defaultHandler="org.fdistudio.ui.commands.Commands"/>
    <command id="org.fdistudio.ui.measure" name="Plant Size" categoryId="org.fdistudio.ui.commands"
        description="Give the plant's size, before assumptions"
        defaultHandler="org.fdistudio.ui.commands.Commands"/>
    <command id="org.fdistudio.ui.convert" name="Convert to a Plant" categoryId="org.fdistudio.ui.commands"
        description="Turn .fsm, .gen or .wmod files into one readable .plant file"
        defaultHandler="org.fdistudio.ui.commands.Commands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.fdistudio.ui.check" icon="icons/check.svg"/>
    <image commandId="org.fdistudio.ui.synthesize" icon="icons/synthesize.svg"/>
    <image commandId="org.fdistudio.ui.simulate" icon="icons/simulate.svg"/>
    <image commandId="org.fdistudio.ui.isolate" icon="icons/isolation.svg"/>
    <image commandId="org.fdistudio.ui.findCutSets" icon="platform:/plugin/org.fdistudio.ui.common/icons/tree.svg"/>
    <image commandId="org.fdistudio.ui.tabulateFailures" icon="icons/fmea.svg"/>
    <image commandId="org.fdistudio.ui.findSensors" icon="icons/sensors.svg"/>
    <image commandId="org.fdistudio.ui.validate" icon="icons/validate.svg"/>
    <image commandId="org.fdistudio.ui.verify" icon="icons/verify.svg"/>
    <image commandId="org.fdistudio.ui.measure" icon="platform:/plugin/org.fdistudio.ui.common/icons/values.svg"/>
    <image commandId="org.fdistudio.ui.report" icon="icons/report.svg"/>
    <image commandId="org.fdistudio.ui.convert" icon="platform:/plugin/org.fdistudio.ui.editor/icons/plant.svg"/>
  </extension>
  <!-- The C tools bind the same keys in every window, so ours hold only in our perspective or editor. -->
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F9" commandId="org.fdistudio.ui.check" contextId="org.fdistudio.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F9" commandId="org.fdistudio.ui.synthesize" contextId="org.fdistudio.ui.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <commonWizard type="new" wizardId="org.fdistudio.ui.editor.newPlant" menuGroupId="org.fdistudio">
      <enablement>
        <adapt type="org.eclipse.core.resources.IResource"/>
      </enablement>
    </commonWizard>
    <commonWizard type="new" wizardId="org.fdistudio.ui.editor.newSpecification" menuGroupId="org.fdistudio">
      <enablement>
        <adapt type="org.eclipse.core.resources.IResource"/>
      </enablement>
    </commonWizard>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.fdistudio.ui.preferences" name="FDI" class="org.fdistudio.ui.preferences.AnalysisPage"/>
    <page id="org.fdistudio.ui.preferences.colours" name="Colours" category="org.fdistudio.ui.preferences"
        class="org.fdistudio.ui.preferences.ColourPage"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.fdistudio.ui.inPerspective">
      <with variable="activeWorkbenchWindow.activePerspective">
        <equals value="org.fdistudio.ui.perspective"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.fdistudio.ui.menu" label="FDI" mnemonic="D">
        <command commandId="org.fdistudio.ui.check" mnemonic="C"/>
        <command commandId="org.fdistudio.ui.synthesize" mnemonic="S"/>
        <command commandId="org.fdistudio.ui.simulate" mnemonic="m"/>
        <separator name="org.fdistudio.ui.before.isolate" visible="true"/>
        <command commandId="org.fdistudio.ui.isolate" mnemonic="I"/>
        <command commandId="org.fdistudio.ui.findSensors" mnemonic="n"/>
        <command commandId="org.fdistudio.ui.validate" mnemonic="a"/>
        <command commandId="org.fdistudio.ui.verify" mnemonic="V"/>
        <separator name="org.fdistudio.ui.before.report" visible="true"/>
        <command commandId="org.fdistudio.ui.findCutSets" mnemonic="u"/>
        <command commandId="org.fdistudio.ui.tabulateFailures" mnemonic="F"/>
        <command commandId="org.fdistudio.ui.report" mnemonic="R"/>
        <separator name="org.fdistudio.ui.before.measure" visible="true"/>
        <command commandId="org.fdistudio.ui.measure" mnemonic="z"/>
        <command commandId="org.fdistudio.ui.convert" mnemonic="P"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?before=additions">
      <toolbar id="org.fdistudio.ui.toolbar" label="FDI">
        <command commandId="org.fdistudio.ui.check" label="Check" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.fdistudio.ui.inPerspective"/></visibleWhen>
        </command>
        <command commandId="org.fdistudio.ui.simulate" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.fdistudio.ui.inPerspective"/></visibleWhen>
        </command>
        <command commandId="org.fdistudio.ui.synthesize" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.fdistudio.ui.inPerspective"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#org.fdistudio.ui.editor.model?after=additions">
      <command commandId="org.fdistudio.ui.check"/>
      <command commandId="org.fdistudio.ui.synthesize"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="org.fdistudio.ui.popup" label="FDI" icon="icons/product16.svg">
        <command commandId="org.fdistudio.ui.check" mnemonic="C"/>
        <command commandId="org.fdistudio.ui.synthesize" mnemonic="S"/>
        <command commandId="org.fdistudio.ui.simulate" mnemonic="m"/>
        <separator name="org.fdistudio.ui.before.isolate" visible="true"/>
        <command commandId="org.fdistudio.ui.isolate" mnemonic="I"/>
        <command commandId="org.fdistudio.ui.findSensors" mnemonic="n"/>
        <command commandId="org.fdistudio.ui.validate" mnemonic="a"/>
        <command commandId="org.fdistudio.ui.verify" mnemonic="V"/>
        <separator name="org.fdistudio.ui.before.report" visible="true"/>
        <command commandId="org.fdistudio.ui.findCutSets" mnemonic="u"/>
        <command commandId="org.fdistudio.ui.tabulateFailures" mnemonic="F"/>
        <command commandId="org.fdistudio.ui.report" mnemonic="R"/>
        <separator name="org.fdistudio.ui.before.measure" visible="true"/>
        <command commandId="org.fdistudio.ui.measure" mnemonic="z"/>
        <visibleWhen>
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IFile">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="aslk"/>
                  <test property="org.eclipse.core.resources.extension" value="plant"/>
                  <test property="org.eclipse.core.resources.extension" value="fsm"/>
                  <test property="org.eclipse.core.resources.extension" value="gen"/>
                  <test property="org.eclipse.core.resources.extension" value="wmod"/>
                  <test property="org.eclipse.core.resources.extension" value="smv"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </menu>
      <command commandId="org.fdistudio.ui.convert" label="Convert to a Plant...">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IFile">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="fsm"/>
                  <test property="org.eclipse.core.resources.extension" value="gen"/>
                  <test property="org.eclipse.core.resources.extension" value="wmod"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=group.intro">
      <command commandId="org.eclipse.ui.views.showView" label="Welcome to FDI Studio" icon="icons/remedy.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.fdistudio.ui.welcome"/>
      </command>
    </menuContribution>
  </extension>
  <!-- What is hidden here is hidden in the FDI perspective alone. -->
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.fdistudio.ui.perspective">
      <newWizardShortcut id="org.eclipse.ui.wizards.new.folder"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.file"/>
      <viewShortcut id="org.eclipse.pde.runtime.LogView"/>
      <view id="org.eclipse.pde.runtime.LogView" relative="org.eclipse.ui.views.ProblemView" relationship="stack" visible="false"/>
      <view id="org.eclipse.search.ui.views.SearchView" relative="org.eclipse.ui.views.ProblemView" relationship="stack" visible="false"/>
      <view id="org.eclipse.team.ui.GenericHistoryView" relative="org.eclipse.ui.views.ProblemView" relationship="stack" visible="false"/>
      <hiddenMenuItem id="project"/>
      <hiddenMenuItem id="org.eclipse.e4.ui.importer.openDirectory.menu"/>
      <hiddenMenuItem id="openWorkspace"/>
      <hiddenMenuItem id="org.eclipse.ui.file.restartWorkbench"/>
      <hiddenMenuItem id="bookmark"/>
      <hiddenMenuItem id="addTask"/>
      <hiddenMenuItem id="goInto"/>
      <hiddenMenuItem id="goTo"/>
      <hiddenMenuItem id="showIn"/>
      <hiddenMenuItem id="openPerspective"/>
      <hiddenMenuItem id="editActionSets"/>
      <hiddenMenuItem id="savePerspective"/>
      <hiddenMenuItem id="closePerspective"/>
      <hiddenMenuItem id="closeAllPerspectives"/>
      <hiddenMenuItem id="nextPerspective"/>
      <hiddenMenuItem id="previousPerspective"/>
      <hiddenToolBarItem id="print"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoLastEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoNextEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.window.pinEditor"/>
    </perspectiveExtension>
  </extension>
  <!-- The activity is on by default, and so hides nothing in another Eclipse. Our product turns it off. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.fdistudio.ui.general" name="General Eclipse tools"/>
    <defaultEnablement id="org.fdistudio.ui.general"/>
    <activityPatternBinding activityId="org.fdistudio.ui.general"
        pattern="org\.eclipse\.team\.ui/.*([sS]ync|ProjectSet|Preferences|enabledModels|[pP]atch|ConfigureProject|actionSet|[tT]eamContent).*"/>
    <activityPatternBinding activityId="org.fdistudio.ui.general"
        pattern="org\.eclipse\.compare/.*PreferencePage"/>
    <activityPatternBinding activityId="org.fdistudio.ui.general"
        pattern="org\.eclipse\.ltk\.ui\.refactoring/.*property\.page"/>
    <activityPatternBinding activityId="org.fdistudio.ui.general"
        pattern=".*/org\.eclipse\.ui\.resourcePerspective"/>
    <activityPatternBinding activityId="org.fdistudio.ui.general"
        pattern=".*/org\.eclipse\.ui\.views\.(BookmarkView|TaskList|AllMarkersView|PropertySheet|minimap\.MinimapView)"/>
    <activityPatternBinding activityId="org.fdistudio.ui.general"
        pattern=".*/org\.eclipse\.ui\.internal\.introview"/>
    <activityPatternBinding activityId="org.fdistudio.ui.general"
        pattern=".*/org\.eclipse\.ui\.preferencePages\.(Globalization|Perspectives|LargeFileAssociations|Decorators|BuildOrder|LinkedResources|ContentTypes|Startup|Startup\.Workspaces|General\.LinkHandlers)"/>
    <activityPatternBinding activityId="org.fdistudio.ui.general"
        pattern=".*/org\.eclipse\.ui\.editors\.preferencePages\.(QuickDiff|Spelling|LinkedModePreferencePage|HyperlinkDetectorsPreferencePage)"/>
    <activityPatternBinding activityId="org.fdistudio.ui.general"
        pattern=".*/org\.eclipse\.ui\.propertypages\.project\..*"/>
    <activityPatternBinding activityId="org.fdistudio.ui.general"
        pattern=".*/org\.eclipse\.ui\.wizards\.(new\.project|import\.Preferences|export\.Preferences)"/>
    <activityPatternBinding activityId="org.fdistudio.ui.general"
        pattern=".*/org\.eclipse\.ui\.editors\.wizards\.UntitledTextFileWizard"/>
  </extension>
</plugin>
