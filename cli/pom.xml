<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.casca</groupId>
    <artifactId>casca</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>casca-cli</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.casca</groupId>
      <artifactId>casca-cosim</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.casca</groupId>
      <artifactId>casca-boards</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
