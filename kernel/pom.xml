<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.axlat</groupId>
    <artifactId>axlat</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>axlat-kernel</artifactId>
  <name>axlat kernel</name>

  <dependencies>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <version>3.2</version>
    </dependency>
  </dependencies>
</project>
