package org.s5workbench.cli;

import org.s5workbench.project.Overrides;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import picocli.CommandLine.Option;

/** The options that stand in for, or override, a project's settings. */
final class SettingOptions {
  @Option(
      names = "--cpu",
      paramLabel = "CPU",
      description =
          "110S, 928, 928B, 945, 948, 95U or 944; or the name on the cabinet, such as S5-155U.")
  private CpuProfile cpu;

  @Option(
      names = "--mnemonics",
      paramLabel = "en|de",
      description = "The language of operations and operands.")
  private Mnemonics mnemonics;

  @Option(
      names = "--code-page",
      paramLabel = "PAGE",
      description =
          "The character set of the texts in STEP 5's files: 437 (the usual one), 850, 852, 855, 857, 860, 865, 866, 936 (GBK), 1250, 1251, 1252 or 1254.")
  private CodePage codePage;

  @Option(
      names = "--encoding",
      paramLabel = "PAGE",
      description =
          "The code page of text files that are not Unicode, where their letters leave that open.")
  private CodePage encoding;

  Overrides overrides() {
    return Overrides.NONE
        .withCpu(cpu)
        .withMnemonics(mnemonics)
        .withCodePage(codePage)
        .withEncoding(encoding);
  }
}
