<?xml version="1.0" encoding="UTF-8"?>
<!-- Maven 3.8 silently ignores an annotated component that was compiled for Java 17. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.AbstractMavenLifecycleParticipant</role>
      <role-hint>boost-test</role-hint>
      <implementation>dev.boostbridge.maven.LifecycleParticipant</implementation>
    </component>
  </components>
</component-set>
