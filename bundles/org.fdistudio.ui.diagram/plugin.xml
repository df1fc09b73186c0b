<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.fdistudio.ui.diagram.plant" name="Plant Diagram" category="org.fdistudio.ui.views"
          class="org.fdistudio.ui.diagram.PlantView" icon="icons/plant.svg"/>
    <view id="org.fdistudio.ui.diagram.diagnoser" name="Diagnoser" category="org.fdistudio.ui.views"
          class="org.fdistudio.ui.diagram.DiagnoserView" icon="icons/diagnoser.svg"/>
  </extension>
</plugin>
