<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.fdistudio.feature">
    <category name="fdistudio"/>
  </feature>
  <feature id="org.fdistudio.sirius.feature">
    <category name="fdistudio"/>
  </feature>
  <category-def name="fdistudio" label="FDI Studio"/>
</site>
