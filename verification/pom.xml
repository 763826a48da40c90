<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.axlat</groupId>
    <artifactId>axlat</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>axlat-verification</artifactId>
  <name>axlat verification</name>

  <dependencies>
    <dependency>
      <groupId>org.axlat</groupId>
      <artifactId>axlat-kernel</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
