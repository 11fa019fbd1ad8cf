package org.s5workbench.debug.ui.internal.cpu;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.s5workbench.debug.internal.engine.RackQueue;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.panel.CpuFacts;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.MessageLine;
import org.s5workbench.debug.ui.internal.PollingView;
import org.s5workbench.debug.ui.internal.SimpleAction;
import org.s5workbench.debug.ui.internal.ViewActions;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Restart;
import org.s5workbench.step5.BlockId;

/** The front plate of the selected CPU, and what a programmer can ask it. */
public final class CpuView extends PollingView<CpuFacts> {
  public static final String ID = "org.s5workbench.debug.ui.cpu";

  private static final String RESTART = "Cold Restart";
  private static final String RELEASE = "Release All";

  private Leds leds;
  private Switches switches;
  private MessageLine message;
  private FactTree facts;
  private CpuActions actions;

  @Override
  protected void createPanel(Composite panel) {
    GridLayoutFactory.fillDefaults().margins(4, 4).spacing(4, 4).applyTo(panel);
    leds = new Leds(panel);
    actions = new CpuActions(getViewSite(), this::cpu);
    switches = new Switches(panel, this::cpu, actions);
    message = new MessageLine(panel, this::followLink);
    facts = new FactTree(panel);
    facts
        .tree()
        .addListener(SWT.DefaultSelection, event -> facts.selectedBlock().ifPresent(this::open));
    ViewActions.setContextMenu(
        facts.tree(), menu -> facts.selectedBlock().ifPresent(block -> fill(menu, block)));
  }

  /** The tree gets the keyboard first, so that a stray key cannot work a switch. */
  @Override
  public void setFocus() {
    if (cpu() == null || !facts.tree().setFocus()) {
      super.setFocus();
    }
  }

  private void followLink(String link) {
    UserActions user = cpu().actions();
    Cpus.perform(cpu(), link.equals(RESTART) ? user.restart(Restart.COLD) : user.releaseAll());
  }

  private void fill(IMenuManager menu, BlockId block) {
    if (cpu().listings().fileOf(block).isPresent()) {
      menu.add(new SimpleAction("&Open", () -> open(block)));
      if (block.type().isData()) {
        menu.add(
            new SimpleAction(
                "&Copy Values into Project",
                () -> CopyBack.run(cpu(), block, getSite().getPage())));
      }
    }
    menu.add(new SimpleAction("Show in &Memory", () -> showInMemory(block)));
  }

  private void open(BlockId block) {
    Cpus.reveal(getSite().getPage(), cpu(), new Place(block, 0));
  }

  private void showInMemory(BlockId block) {
    try {
      MemoryMonitors.show(getSite().getPage(), cpu(), block.toString());
    } catch (CoreException e) {
      Cpus.refuse(e.getMessage());
    }
  }

  @Override
  protected void showCpu(S5Thread cpu) {
    actions.show(null);
    boolean several = cpu != null && cpu.target().threads().size() > 1;
    setPartName(several ? "CPU " + (cpu.index() + 1) : "CPU");
  }

  @Override
  public RackQueue.Request<CpuFacts> reader(S5Thread cpu) {
    return rack -> CpuFacts.read(rack, cpu.index(), cpu.map());
  }

  @Override
  public void show(CpuFacts state) {
    leds.show(state.leds());
    actions.show(state);
    switches.show(state);
    facts.show(state.facts());
    List<String> lines = new ArrayList<>();
    if (!state.pending().isEmpty()) {
      boolean wouldStart =
          state.power() && state.pending().stream().allMatch(it -> it.fault().isEmpty());
      lines.add(
          MessageLine.words(CpuFacts.advice(state.pending()))
              + (wouldStart ? " <a>" + RESTART + "</a>" : ""));
    }
    int held = state.held().values().size();
    if (held > 0) {
      lines.add(
          (held == 1 ? "1 value is" : held + " values are") + " held. <a>" + RELEASE + "</a>");
    }
    message.show(lines);
  }
}
