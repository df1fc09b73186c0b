<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fdistudio</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.fdistudio.cli</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- Also builds target/fdi.jar: this bundle and what it needs, merged. The signatures are dropped,
       because Java verifies signed jars at every start and keeps them out of a class data archive. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <excludeTransitive>true</excludeTransitive>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <overWriteSnapshots>true</overWriteSnapshots>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="target/merged"/>
                <unzip dest="target/merged">
                  <fileset dir="target/dependency"/>
                  <patternset excludes="META-INF/*.MF,META-INF/*.SF,META-INF/*.RSA,**/module-info.class,plugin.*,META-INF/NOTICE*,OSGI-OPT/**,log4j.properties"/>
                </unzip>
                <!-- EMF reads its messages from plugin.properties, and several jars have one, as they have a notice. -->
                <concat destfile="target/merged/plugin.properties" fixlastline="true" encoding="ISO-8859-1">
                  <zipentry zipfile="target/dependency/org.eclipse.emf.common.jar" name="plugin.properties"/>
                  <zipentry zipfile="target/dependency/org.eclipse.emf.ecore.jar" name="plugin.properties"/>
                </concat>
                <concat destfile="target/merged/META-INF/NOTICE" fixlastline="true" encoding="UTF-8">
                  <restrict>
                    <archives>
                      <zips>
                        <fileset dir="target/dependency"/>
                      </zips>
                    </archives>
                    <name name="META-INF/NOTICE*"/>
                  </restrict>
                </concat>
                <delete file="target/fdi.jar"/>
                <jar destfile="target/fdi.jar" duplicate="fail">
                  <manifest>
                    <attribute name="Main-Class" value="org.fdistudio.cli.Main"/>
                    <attribute name="Implementation-Version" value="${unqualifiedVersion}"/>
                  </manifest>
                  <fileset dir="target/classes"/>
                  <fileset dir="target/merged"/>
                </jar>
                <delete dir="target/dependency"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
