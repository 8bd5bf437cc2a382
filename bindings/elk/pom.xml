<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>orthobend</groupId>
    <artifactId>orthobend-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../maven</relativePath>
  </parent>
  <artifactId>orthobend-elk</artifactId>
  <description>An orthogonal layout algorithm for the Eclipse Layout Kernel</description>

  <properties>
    <folder>elk</folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>orthobend</groupId>
      <artifactId>orthobend</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.elk</groupId>
      <artifactId>org.eclipse.elk.core</artifactId>
      <version>0.9.1</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.elk</groupId>
      <artifactId>org.eclipse.elk.graph.json</artifactId>
      <version>0.9.1</version>
      <scope>test</scope>
    </dependency>
    <!-- ELK's engine looks its default algorithm up for each compound node that names none. -->
    <dependency>
      <groupId>org.eclipse.elk</groupId>
      <artifactId>org.eclipse.elk.alg.layered</artifactId>
      <version>0.9.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive><manifestEntries><Automatic-Module-Name>orthobend.elk</Automatic-Module-Name></manifestEntries></archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
