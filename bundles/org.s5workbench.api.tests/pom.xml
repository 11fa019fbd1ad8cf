<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.s5workbench</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <!-- No bundle names this one as a friend, and it runs without a workbench. -->
  <artifactId>org.s5workbench.api.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
</project>
