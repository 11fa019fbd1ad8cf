<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.s5workbench.feature" label="S5 Workbench" version="0.1.0.qualifier">
  <plugin id="org.s5workbench.step5" version="0.0.0"/>
  <plugin id="org.s5workbench.model" version="0.0.0"/>
  <plugin id="org.s5workbench.parameters" version="0.0.0"/>
  <plugin id="org.s5workbench.formats" version="0.0.0"/>
  <plugin id="org.s5workbench.stl" version="0.0.0"/>
  <plugin id="org.s5workbench.analysis" version="0.0.0"/>
  <plugin id="org.s5workbench.sim" version="0.0.0"/>
  <plugin id="org.s5workbench.project" version="0.0.0"/>
  <plugin id="org.s5workbench.diagram" version="0.0.0"/>
  <plugin id="org.s5workbench.notation" version="0.0.0"/>
  <plugin id="org.s5workbench.scenario" version="0.0.0"/>
  <plugin id="org.s5workbench.lsp" version="0.0.0"/>
  <plugin id="org.s5workbench.link" version="0.0.0"/>
  <plugin id="org.s5workbench.cli" version="0.0.0"/>
  <plugin id="org.s5workbench.editing" version="0.0.0"/>
  <plugin id="org.s5workbench.core" version="0.0.0"/>
  <plugin id="org.s5workbench.debug" version="0.0.0"/>
  <plugin id="org.s5workbench.ui" version="0.0.0"/>
  <plugin id="org.s5workbench.ui.editor" version="0.0.0"/>
  <plugin id="org.s5workbench.ui.forms" version="0.0.0"/>
  <plugin id="org.s5workbench.ui.diagram" version="0.0.0"/>
  <plugin id="org.s5workbench.ui.analysis" version="0.0.0"/>
  <plugin id="org.s5workbench.ui.link" version="0.0.0"/>
  <plugin id="org.s5workbench.debug.ui" version="0.0.0"/>
</feature>
