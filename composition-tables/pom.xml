<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.mereo</groupId>
    <artifactId>mereo-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>mereo-composition-tables</artifactId>
  <description>RCC8 relations, their algebra, and the 24 GeoSPARQL properties</description>

  <properties>
    <module.name>dev.mereo.calculus</module.name>
  </properties>
</project>
