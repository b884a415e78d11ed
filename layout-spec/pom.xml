<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.gamut</groupId>
    <artifactId>gamut-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>gamut-layout-spec</artifactId>
  <name>Gamut layout</name>
  <description>The header and section directory of a Gamut index file.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- Its one package is exported to the engine alone, which Javadoc would leave out. -->
          <additionalOptions>--show-packages all</additionalOptions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
