<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.fdistudio.feature" label="FDI Studio" version="0.2.0.qualifier" provider-name="FDI Studio">
  <description>Editors, diagrams and analyses for fault detection and identification.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">FDI Studio is available under the Eclipse Public License 2.0.</license>
  <plugin id="org.fdistudio.model" version="0.0.0"/>
  <plugin id="org.fdistudio.engine" version="0.0.0"/>
  <plugin id="org.fdistudio.formats" version="0.0.0"/>
  <plugin id="org.fdistudio.lang" version="0.0.0"/>
  <plugin id="org.fdistudio.diagram" version="0.0.0"/>
  <plugin id="org.fdistudio.words" version="0.0.0"/>
  <plugin id="org.fdistudio.codegen" version="0.0.0"/>
  <plugin id="org.fdistudio.report" version="0.0.0"/>
  <plugin id="org.fdistudio.tasks" version="0.0.0"/>
  <plugin id="org.fdistudio.ui.common" version="0.0.0"/>
  <plugin id="org.fdistudio.ui.editor" version="0.0.0"/>
  <plugin id="org.fdistudio.ui.diagram" version="0.0.0"/>
  <plugin id="org.fdistudio.ui" version="0.0.0"/>
</feature>
