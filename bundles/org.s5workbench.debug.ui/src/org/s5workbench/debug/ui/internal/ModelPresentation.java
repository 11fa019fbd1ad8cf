package org.s5workbench.debug.ui.internal;

import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.IValueDetailListener;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.s5workbench.debug.internal.breakpoints.ErrorBreakpoint;
import org.s5workbench.debug.internal.breakpoints.S5LineBreakpoint;
import org.s5workbench.debug.internal.breakpoints.S5Watchpoint;
import org.s5workbench.debug.internal.inspect.HaltRule;
import org.s5workbench.debug.internal.inspect.Row;
import org.s5workbench.debug.internal.model.BlockFrame;
import org.s5workbench.debug.internal.model.Labels;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.model.S5Value;
import org.s5workbench.debug.internal.model.S5Variable;
import org.s5workbench.debug.internal.model.SystemFrame;
import org.s5workbench.sim.Mode;
import org.s5workbench.ui.S5Icon;

/** Labels, images and editors for the elements of the debug model. */
public final class ModelPresentation extends LabelProvider implements IDebugModelPresentation {
  private static final String STL_EDITOR = "org.s5workbench.ui.editor.stl";

  @Override
  public String getText(Object element) {
    if (element instanceof S5Target target) {
      return Labels.of(target);
    } else if (element instanceof S5Thread thread) {
      return Labels.of(thread);
    } else if (element instanceof BlockFrame frame) {
      return Labels.of(frame);
    } else if (element instanceof SystemFrame frame) {
      return frame.getName();
    } else if (element instanceof S5LineBreakpoint breakpoint) {
      return Labels.of(breakpoint);
    } else if (element instanceof S5Watchpoint watchpoint) {
      return Labels.of(watchpoint);
    } else if (element instanceof S5Variable variable) {
      return variable.getName() + " = " + variable.getValue().getValueString();
    } else if (element instanceof S5Value value) {
      return value.getValueString();
    }
    return element instanceof ErrorBreakpoint ? "Any CPU error or STOP" : null;
  }

  @Override
  public Image getImage(Object element) {
    if (element instanceof S5Variable variable) {
      return imageOf(variable.kind());
    } else if (element instanceof BlockFrame frame) {
      return S5Icon.of(frame.place().block().type()).image();
    } else if (element instanceof S5Thread thread) {
      return imageOf(thread);
    } else if (element instanceof S5Target || element instanceof SystemFrame) {
      return Icons.image("cpu");
    }
    return element instanceof IBreakpoint breakpoint ? imageOf(breakpoint) : null;
  }

  private static Image imageOf(S5Thread thread) {
    if (thread.mode() == Mode.STOP || thread.trouble().isPresent()) {
      return Icons.image("stop");
    }
    return Icons.image(thread.isSuspended() ? "halted" : "lamp-on");
  }

  private static Image imageOf(IBreakpoint breakpoint) {
    boolean enabled = breakpoint.getMarker().getAttribute(IBreakpoint.ENABLED, false);
    if (breakpoint instanceof S5LineBreakpoint line) {
      return enabled && !line.rule().equals(HaltRule.ALWAYS) ? Icons.image("conditional") : null;
    }
    if (breakpoint instanceof S5Watchpoint) {
      return Icons.image(enabled ? "watchpoint" : "watchpoint-disabled");
    }
    return Icons.image(enabled ? "stop" : "stop-disabled");
  }

  private static Image imageOf(Row.Kind kind) {
    return switch (kind) {
      case CPU -> Icons.image("cpu");
      case NOTE -> Icons.image("halted");
      case STOP -> Icons.image("stop");
      case REGISTER -> Icons.image("register");
      case CURRENT -> Icons.image("current");
      case DATA_BLOCK -> S5Icon.DB.image();
      case PARAMETER -> S5Icon.PARAMETER.image();
      case OPERAND -> S5Icon.OPERAND.image();
    };
  }

  @Override
  public void computeDetail(IValue value, IValueDetailListener listener) {
    S5Value own = (S5Value) value;
    listener.detailComputed(value, Labels.details(own.row(), own.target()));
  }

  @Override
  public void setAttribute(String attribute, Object value) {}

  @Override
  public IEditorInput getEditorInput(Object element) {
    Object resource = element instanceof S5LineBreakpoint breakpoint ? breakpoint.file() : element;
    return resource instanceof IFile file ? new FileEditorInput(file) : null;
  }

  @Override
  public String getEditorId(IEditorInput input, Object element) {
    return STL_EDITOR;
  }
}
