<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the archives into target/dist: one for each system whose product has been built. -->
<project name="archives" default="all" xmlns:if="ant:if">
  <property name="root" location="../.."/>
  <property name="launcher" location="../launcher"/>
  <property name="product" location="../org.fdistudio.product/target"/>
  <property name="dist" location="target/dist"/>
  <loadresource property="version">
    <string value="${full.version}"/>
    <filterchain>
      <replacestring from="-SNAPSHOT" to=""/>
    </filterchain>
  </loadresource>
  <property name="top" value="fdi-studio-${version}"/>

  <!-- What every archive has. -->
  <resources id="common">
    <zipfileset dir="${root}" includes="README.md,LICENSE,THIRD-PARTY.md,docs/**,examples/**" excludes="**/expected.json"/>
    <zipfileset dir="${root}/releng" includes="licenses/**"/>
    <mappedresources>
      <fileset file="${root}/bundles/org.fdistudio.cli/target/fdi.jar"/>
      <globmapper from="*" to="lib/*"/>
    </mappedresources>
  </resources>

  <macrodef name="unix">
    <attribute name="system"/>
    <attribute name="folder"/>
    <attribute name="opener"/>
    <sequential>
      <local name="built"/>
      <available property="built" file="${product}/products/fdistudio/@{folder}"/>
      <tar if:set="built" destfile="${dist}/${top}-@{system}.tar.gz" compression="gzip" longfile="gnu">
        <tarfileset dir="target/common" prefix="${top}"/>
        <tarfileset dir="${launcher}" includes="lib/launch.sh" prefix="${top}"/>
        <tarfileset file="${launcher}/fdi" prefix="${top}" filemode="755"/>
        <tarfileset file="${launcher}/fdi-studio" fullpath="${top}/@{opener}" filemode="755"/>
        <tarfileset dir="${product}/products/fdistudio/@{folder}" prefix="${top}/workbench"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="all">
    <delete dir="${dist}"/>
    <delete dir="target/common"/>
    <mkdir dir="${dist}"/>
    <copy todir="target/common">
      <resources refid="common"/>
    </copy>

    <unix system="linux-x86_64" folder="linux/gtk/x86_64" opener="fdi-studio"/>
    <unix system="macos-x86_64" folder="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse" opener="FDI Studio.command"/>
    <unix system="macos-aarch64" folder="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" opener="FDI Studio.command"/>

    <available property="windows" file="${product}/products/fdistudio/win32/win32/x86_64"/>
    <zip if:set="windows" destfile="${dist}/${top}-windows-x86_64.zip">
      <zipfileset dir="target/common" prefix="${top}"/>
      <zipfileset dir="${launcher}" includes="*.cmd" prefix="${top}"/>
      <zipfileset dir="${product}/products/fdistudio/win32/win32/x86_64" prefix="${top}/workbench"/>
    </zip>

    <zip destfile="${dist}/${top}-cli.zip">
      <zipfileset dir="target/common" prefix="${top}-cli"/>
      <zipfileset dir="${launcher}" includes="lib/launch.sh,fdi.cmd" prefix="${top}-cli"/>
      <zipfileset file="${launcher}/fdi" prefix="${top}-cli" filemode="755"/>
    </zip>

    <zip destfile="${dist}/${top}-update-site.zip" basedir="${product}/repository" compress="false"/>
  </target>
</project>
