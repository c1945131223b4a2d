<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.repx</groupId>
    <artifactId>repx-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>repx-properties</artifactId>
  <description>Finds the properties of a class by reflection and accesses them fast.</description>
</project>
