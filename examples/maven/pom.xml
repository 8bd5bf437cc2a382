<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>draw</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <!-- Each brings orthobend:orthobend, and its host. -->
  <dependencies>
    <dependency>
      <groupId>orthobend</groupId>
      <artifactId>orthobend-jgrapht</artifactId>
      <version>0.2.0</version>
    </dependency>
    <dependency>
      <groupId>orthobend</groupId>
      <artifactId>orthobend-elk</artifactId>
      <version>0.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>.</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
      </plugin>
      <!-- mvn compile exec:exec -Dprogram=DrawElk. In a JVM of its own, as ELK searches the class path. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <executable>java</executable>
          <arguments><argument>-cp</argument><classpath/><argument>${program}</argument></arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
