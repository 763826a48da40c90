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

  <properties>
    <!-- 0 runs the loops as the launcher does. 2 checks their bounds, and takes longer. -->
    <vector.checks>0</vector.checks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.axlat</groupId>
      <artifactId>axlat-kernel</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- As in scripts/jvm.options, a hot loop waits for the JIT and does not crawl on. -->
          <argLine>${test.jvm} -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=${vector.checks} -XX:Tier3DelayOn=9999 -XX:CICompilerCount=3 -XX:-UseDynamicNumberOfCompilerThreads -XX:CompileCommand=quiet -XX:CompileCommand=BackgroundCompilation,*CompiledLoop*::run,false</argLine>
          <properties>
            <configurationParameters>junit.jupiter.execution.parallel.enabled = true</configurationParameters>
          </properties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
