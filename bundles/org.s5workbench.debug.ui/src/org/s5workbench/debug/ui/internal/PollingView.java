package org.s5workbench.debug.ui.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.ViewPart;
import org.s5workbench.debug.internal.model.S5Thread;

/** A view of the selected CPU, or of a hint while no simulator runs. */
public abstract class PollingView<T> extends ViewPart implements CpuPoller.Client<T> {
  private PageBook pages;
  private Composite idle;
  private Composite panel;
  private CpuPoller<T> poller;

  protected abstract void createPanel(Composite panel);

  /** Null when there is no CPU any more. */
  protected abstract void showCpu(S5Thread cpu);

  @Override
  public final void createPartControl(Composite parent) {
    pages = new PageBook(parent, SWT.NONE);
    idle = new Composite(pages, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 8).applyTo(idle);
    var hint = new Label(idle, SWT.WRAP);
    hint.setText(Cpus.NONE_RUNNING);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(hint);
    panel = new Composite(pages, SWT.NONE);
    poller = new CpuPoller<>(pages, this);
    createPanel(panel);
    follow(null);
  }

  @Override
  public final void follow(S5Thread cpu) {
    showCpu(cpu);
    pages.showPage(cpu == null ? idle : panel);
  }

  /** Null while no simulator runs. */
  protected final S5Thread cpu() {
    return poller.cpu();
  }

  @Override
  public void setFocus() {
    pages.setFocus();
  }
}
