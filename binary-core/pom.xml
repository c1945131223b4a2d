<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.repx</groupId>
    <artifactId>repx-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>binary-core</artifactId>
  <description>The aligned binary format .repb, its metadata and retargeting.</description>

  <dependencies>
    <dependency>
      <groupId>dev.repx</groupId>
      <artifactId>repx-core</artifactId>
    </dependency>
  </dependencies>
</project>
