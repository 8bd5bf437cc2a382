<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>orthobend</groupId>
    <artifactId>orthobend-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../maven</relativePath>
  </parent>
  <artifactId>orthobend</artifactId>
  <description>Orthogonal graph drawing with the fewest possible bends</description>

  <properties>
    <folder>java</folder>
  </properties>

  <build>
    <resources>
      <!-- The native library, the licences and ProGuard's rules. -->
      <resource>
        <directory>${cmake.build}/bindings/java/resources</directory>
        <excludes><exclude>META-INF/maven/**</exclude></excludes>
      </resource>
    </resources>
  </build>
</project>
