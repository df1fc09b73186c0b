<?xml version="1.0" encoding="UTF-8"?>
<!-- It cannot require Sirius, which is not on Maven Central, so its description does. -->
<feature id="org.fdistudio.sirius.feature" label="FDI Studio Sirius Viewpoint (needs Sirius)" version="0.2.0.qualifier"
    provider-name="FDI Studio">
  <description>Draws a plant's transition systems and structure in Sirius, read-only. Install Sirius 7.4 or newer as well: without it, this does nothing.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">FDI Studio is available under the Eclipse Public License 2.0.</license>
  <requires>
    <import feature="org.fdistudio.feature" version="0.2.0" match="equivalent"/>
  </requires>
  <plugin id="org.fdistudio.sirius" version="0.0.0"/>
</feature>
