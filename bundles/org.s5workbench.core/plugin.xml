<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="nature" name="S5 project" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="org.s5workbench.core.internal.S5Nature"/>
    </runtime>
    <builder id="org.s5workbench.core.builder"/>
  </extension>
  <extension id="builder" name="S5 program check" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="org.s5workbench.core.internal.S5Builder"/>
    </builder>
  </extension>
  <extension id="problem" name="S5 Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
    <attribute name="id"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.s5workbench.stl" name="STEP 5 statement list" base-type="org.eclipse.core.runtime.text"
        file-extensions="stl" default-charset="UTF-8" priority="high"/>
    <content-type id="org.s5workbench.projectText" name="S5 project text" base-type="org.eclipse.core.runtime.text"
        file-names="s5project.ini,symbols.tsv" file-extensions="s5var" default-charset="UTF-8"/>
    <content-type id="org.s5workbench.scenario" name="S5 scenario" base-type="org.eclipse.core.runtime.text"
        file-extensions="s5test" default-charset="UTF-8" priority="high"/>
  </extension>
</plugin>
