package org.s5workbench.parameters.internal;

import java.util.List;
import org.s5workbench.parameters.internal.dx0.Dx0Layout928;
import org.s5workbench.parameters.internal.dx0.Dx0Layout948;
import org.s5workbench.parameters.internal.list.AddressListLayout;
import org.s5workbench.parameters.internal.list.ListRules928;
import org.s5workbench.parameters.internal.list.ListRules948;
import org.s5workbench.parameters.internal.text.TextLayout;
import org.s5workbench.step5.CpuProfile;

/** The parameter blocks of each CPU. No other shared class names a CPU. */
public final class LayoutCatalog {
  private LayoutCatalog() {}

  /** DX 0 comes first. */
  public static List<Layout> of(CpuProfile cpu) {
    return switch (cpu) {
      case CPU_110S -> List.of();
      case CPU_928, CPU_928B ->
          List.of(new Dx0Layout928(cpu), new AddressListLayout(cpu, new ListRules928()));
      case CPU_948 -> List.of(new Dx0Layout948(), new AddressListLayout(cpu, new ListRules948()));
      case CPU_945 -> List.of(new TextLayout(cpu, true));
      case CPU_95U, CPU_944 -> List.of(new TextLayout(cpu, false));
    };
  }
}
