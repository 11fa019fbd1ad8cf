<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.themes">
    <colorDefinition id="org.s5workbench.ui.forms.help" categoryId="org.eclipse.ui.workbenchMisc"
        label="Help text in S5 forms" value="100,100,100"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.s5workbench.ui.forms.parameters" name="CPU Parameter Editor"
        icon="platform:/plugin/org.s5workbench.ui/icons/parameter.svg"
        class="org.s5workbench.ui.forms.parameters.ParameterEditor"
        contributorClass="org.s5workbench.ui.forms.SourceFormContributor"/>
  </extension>
  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.s5workbench.ui.forms.listings"
        class="org.s5workbench.ui.forms.ListingAssociation"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.s5workbench.ui.forms.openDx0" name="Open CPU Parameters in DX 0"
        description="Opens DX 0 in its form, or offers to create it" categoryId="org.eclipse.ui.category.project"
        defaultHandler="org.s5workbench.ui.forms.parameters.OpenParametersHandler:DX0"/>
    <command id="org.s5workbench.ui.forms.openDb1" name="Open CPU Parameters in DB 1"
        description="Opens DB 1 in its form, or offers to create it" categoryId="org.eclipse.ui.category.project"
        defaultHandler="org.s5workbench.ui.forms.parameters.OpenParametersHandler:DB1"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:project?after=additions">
      <menu label="CP&amp;U Parameters">
        <command commandId="org.s5workbench.ui.forms.openDx0" label="D&amp;X 0"
            icon="platform:/plugin/org.s5workbench.ui/icons/dx.svg"/>
        <command commandId="org.s5workbench.ui.forms.openDb1" label="D&amp;B 1"
            icon="platform:/plugin/org.s5workbench.ui/icons/db.svg"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <menu label="CP&amp;U Parameters">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.projectNature" value="org.s5workbench.core.nature"/>
            </adapt>
          </iterate>
        </visibleWhen>
        <command commandId="org.s5workbench.ui.forms.openDx0" label="D&amp;X 0"
            icon="platform:/plugin/org.s5workbench.ui/icons/dx.svg"/>
        <command commandId="org.s5workbench.ui.forms.openDb1" label="D&amp;B 1"
            icon="platform:/plugin/org.s5workbench.ui/icons/db.svg"/>
      </menu>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.s5workbench.ui.forms.project" name="S5 Project Editor" filenames="s5project.ini" default="true"
        icon="platform:/plugin/org.s5workbench.ui/icons/project.svg"
        class="org.s5workbench.ui.forms.project.ProjectEditor"
        contributorClass="org.s5workbench.ui.forms.SourceFormContributor"/>
    <editor id="org.s5workbench.ui.forms.symbols" name="Symbol Table Editor" filenames="symbols.tsv" default="true"
        icon="platform:/plugin/org.s5workbench.ui/icons/symbol.svg"
        class="org.s5workbench.ui.forms.symbols.SymbolEditor"
        contributorClass="org.s5workbench.ui.forms.SourceFormContributor"/>
    <editor id="org.s5workbench.ui.forms.data" name="Data Block Editor"
        icon="platform:/plugin/org.s5workbench.ui/icons/db.svg"
        class="org.s5workbench.ui.forms.data.DataEditor"
        contributorClass="org.s5workbench.ui.forms.SourceFormContributor"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.s5workbench.ui.forms.symbolContext" name="Editing S5 Symbols" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
</plugin>
