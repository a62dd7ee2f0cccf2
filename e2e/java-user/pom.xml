<?xml version="1.0" encoding="UTF-8"?>
<!-- A TeaVM project of its own that uses Motes. After `mvn install` there, `mvn package` here writes target/app.js and app.wasm. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>app</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <motes.version>0.1.0</motes.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.motes</groupId>
      <artifactId>motes</artifactId>
      <version>${motes.version}</version>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-classlib</artifactId>
      <version>0.16.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>org.teavm</groupId>
        <artifactId>teavm-maven-plugin</artifactId>
        <version>0.16.0</version>
        <configuration>
          <mainClass>example.App</mainClass>
          <targetDirectory>${project.build.directory}</targetDirectory>
          <!-- Makes a null pointer an exception that can be caught. -->
          <strict>true</strict>
        </configuration>
        <executions>
          <execution>
            <id>javascript</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <targetFileName>app.js</targetFileName>
              <jsModuleType>ES2015</jsModuleType>
            </configuration>
          </execution>
          <execution>
            <id>webassembly</id>
            <goals>
              <goal>compile</goal>
              <goal>copy-webassembly-gc-runtime</goal>
            </goals>
            <configuration>
              <targetType>WEBASSEMBLY_GC</targetType>
              <targetFileName>app.wasm</targetFileName>
              <runtimeFileName>app.wasm-runtime.js</runtimeFileName>
              <modular>true</modular>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
