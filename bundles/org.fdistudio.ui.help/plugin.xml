<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- A workbench has one help system, so this bundle is part of our own product alone. -->
<plugin>
  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.fdistudio.ui.help.ManualHelp"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F1" commandId="org.eclipse.ui.help.dynamicHelp" contextId="org.eclipse.ui.contexts.dialogAndWindow"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
