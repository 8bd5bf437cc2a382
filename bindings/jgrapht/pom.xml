<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>orthobend</groupId>
    <artifactId>orthobend-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../maven</relativePath>
  </parent>
  <artifactId>orthobend-jgrapht</artifactId>
  <description>Orthogonal drawings of JGraphT graphs</description>

  <properties>
    <folder>jgrapht</folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>orthobend</groupId>
      <artifactId>orthobend</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.2</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive><manifestEntries><Automatic-Module-Name>orthobend.jgrapht</Automatic-Module-Name></manifestEntries></archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
