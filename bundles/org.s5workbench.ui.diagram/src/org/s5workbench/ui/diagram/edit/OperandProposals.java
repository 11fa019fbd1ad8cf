package org.s5workbench.ui.diagram.edit;

import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalProvider;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.diagram.edit.Field;
import org.s5workbench.diagram.sheet.Sheet;
import org.s5workbench.stl.internal.ide.Completion;
import org.s5workbench.stl.internal.ide.ScannedListing;
import org.s5workbench.stl.internal.ide.Scope;
import org.s5workbench.stl.model.ListingText;

/** Proposes for a field what the text editor would, if the statement were typed above this line. */
record OperandProposals(Sheet sheet, int line, Field field) implements IContentProposalProvider {
  private static final int WIDTH = 460;
  private static final int HEIGHT = 200;

  /** Proposals pop up only for a symbol or parameter, so that Enter accepts a typed address. */
  void installOn(Text text) {
    var adapter =
        new ContentProposalAdapter(
            text,
            new TextContentAdapter(),
            this,
            KeyStroke.getInstance(SWT.CTRL, SWT.SPACE),
            new char[] {'-', '='});
    adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
    adapter.setPopupSize(new Point(WIDTH, HEIGHT));
  }

  @Override
  public IContentProposal[] getProposals(String contents, int position) {
    String text = sheet.source().text();
    int start = ListingText.of(sheet.source()).start(line);
    String before =
        text.substring(0, start) + field.lead() + contents.substring(0, position).stripLeading();
    var listing = new ScannedListing(before + "\n" + text.substring(start));
    var scope = new Scope(sheet.program(), sheet.source().mnemonics());
    return Completion.at(listing, scope, before.length()).stream()
        .map(
            entry ->
                new ContentProposal(
                    entry.getProposal().lines().findFirst().orElse(""),
                    entry.getLabel() + "    " + entry.getDescription(),
                    null))
        .toArray(IContentProposal[]::new);
  }
}
