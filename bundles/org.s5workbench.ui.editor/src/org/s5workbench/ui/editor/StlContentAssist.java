package org.s5workbench.ui.editor;

import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessorExtension;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.s5workbench.stl.internal.ide.Completion;
import org.s5workbench.stl.internal.ide.LineLayout;

/** Offers proposals in listings and scenarios; by itself, once an operand starts with - or =. */
public final class StlContentAssist implements IContentAssistProcessorExtension {
  private static final Pattern BEFORE_SCENARIO_OPERAND =
      Pattern.compile("[^#=]*\\b(?:set|expect|status)\\s+");

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return LiveDocument.of(viewer, LiveScenario.class)
        .flatMap(LiveScenario::services)
        .map(scenario -> scenario.complete(viewer.getDocument().get(), offset))
        .orElseGet(
            () ->
                LiveListing.askAll(
                    viewer, (listing, scope) -> Completion.at(listing, scope, offset)))
        .stream()
        .map(entry -> new StlProposal(entry, offset))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean isCompletionProposalAutoActivation(char typed, ITextViewer viewer, int offset) {
    if (typed != '-' && typed != '=') {
      return false;
    }
    try {
      int start = viewer.getDocument().getLineInformationOfOffset(offset).getOffset();
      String before = viewer.getDocument().get(start, offset - start);
      return LineLayout.isBeforeOperand(before)
          || BEFORE_SCENARIO_OPERAND.matcher(before).matches();
    } catch (BadLocationException e) {
      return false;
    }
  }

  @Override
  public boolean isContextInformationAutoActivation(char typed, ITextViewer viewer, int offset) {
    return false;
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
