<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.mereo</groupId>
    <artifactId>mereo-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>mereo-base</artifactId>
  <description>Cancellation, progress and limits on input, which all modules share</description>

  <properties>
    <module.name>dev.mereo.base</module.name>
  </properties>
</project>
