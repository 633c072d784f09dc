<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.mereo</groupId>
    <artifactId>mereo-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>mereo-page</artifactId>
  <description>The web page of the server: static files, and the libraries they use</description>

  <properties>
    <module.name>dev.mereo.page</module.name>
    <libraries>${project.build.outputDirectory}/dev/mereo/page/web/lib</libraries>
  </properties>

  <build>
    <plugins>
      <!-- As dependencies, the WebJars would bring hundreds of files that the page never loads. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <overWriteReleases>true</overWriteReleases>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>codemirror</artifactId>
                  <version>5.65.19</version>
                  <includes>**/LICENSE,**/lib/codemirror.*,**/sparql/sparql.js,**/edit/matchbrackets.js</includes>
                  <outputDirectory>${libraries}/codemirror</outputDirectory>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.RegExpFileMapper">
                      <pattern>LICENSE$</pattern>
                      <replacement>LICENSE.txt</replacement>
                    </fileMapper>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>leaflet</artifactId>
                  <version>1.9.4</version>
                  <includes>**/LICENSE,**/dist/leaflet.js,**/dist/leaflet.css</includes>
                  <outputDirectory>${libraries}/leaflet</outputDirectory>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.RegExpFileMapper">
                      <pattern>LICENSE$</pattern>
                      <replacement>LICENSE.txt</replacement>
                    </fileMapper>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
