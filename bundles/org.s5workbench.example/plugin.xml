<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.s5workbench.example.unusedSymbols" name="List Unused Symbols"
        defaultHandler="org.s5workbench.example.UnusedSymbolsHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.s5workbench.example.unusedSymbols">
        <visibleWhen>
          <iterate ifEmpty="false"><adapt type="org.eclipse.core.resources.IProject"/></iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
