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
</project>
