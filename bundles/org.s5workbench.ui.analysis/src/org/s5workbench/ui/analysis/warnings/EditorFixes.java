package org.s5workbench.ui.analysis.warnings;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;
import org.s5workbench.analysis.warnings.Warning;
import org.s5workbench.core.ProblemAnnotation;
import org.s5workbench.core.S5Projects;

/** Offers to turn off the warnings of a line in the editor, whose marks are not markers. */
public final class EditorFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument document = context.getSourceViewer().getDocument();
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    IFile file =
        buffer == null ? null : FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation());
    if (file == null || !S5Projects.isS5(file.getProject())) {
      return new ICompletionProposal[0];
    }
    return warningsAt(context.getSourceViewer(), context.getOffset()).stream()
        .map(warning -> new TurnOff(file.getProject(), warning))
        .toArray(ICompletionProposal[]::new);
  }

  private static Set<Warning> warningsAt(ISourceViewer viewer, int offset) {
    Set<Warning> warnings = EnumSet.noneOf(Warning.class);
    try {
      IRegion line = viewer.getDocument().getLineInformationOfOffset(offset);
      if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension2 model) {
        model
            .getAnnotationIterator(line.getOffset(), line.getLength(), true, true)
            .forEachRemaining(annotation -> warningOf(annotation).ifPresent(warnings::add));
      }
      return warnings;
    } catch (BadLocationException changedMeanwhile) {
      return Set.of();
    }
  }

  private static Optional<Warning> warningOf(Annotation annotation) {
    return annotation instanceof ProblemAnnotation mark
        ? Warning.ofId(mark.problem().id())
        : Optional.empty();
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return warningOf(annotation).isPresent();
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
