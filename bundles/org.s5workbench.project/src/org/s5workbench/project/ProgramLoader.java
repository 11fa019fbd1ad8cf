package org.s5workbench.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.s5workbench.analysis.warnings.Warning;
import org.s5workbench.formats.DecodedText;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ProgramExtras;
import org.s5workbench.formats.ProgramFile;
import org.s5workbench.formats.ProgramTexts;
import org.s5workbench.formats.ReadResult;
import org.s5workbench.formats.S5dFiles;
import org.s5workbench.formats.SymbolFiles;
import org.s5workbench.project.internal.ForeignListing;
import org.s5workbench.project.internal.PrinterCodes;
import org.s5workbench.project.internal.TypedListing;
import org.s5workbench.step5.AnnotatedBlock;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Disassembler;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.Symbols;

/** Reads a project folder, a listing or an S5D file into a {@link LoadedProgram}. */
final class ProgramLoader {

  private final Overrides overrides;

  ProgramLoader(Overrides overrides) {
    this.overrides = overrides;
  }

  static boolean isS5d(Path file, byte[] bytes) {
    return UserFiles.hasExtension(file, "s5d") || S5dFiles.looksLikeS5d(bytes);
  }

  LoadedProgram load(Path path) throws ProjectException {
    if (Files.isDirectory(path)) {
      return projectInRack(ProjectFolder.open(path));
    }
    byte[] bytes = UserFiles.read(path);
    if (SymbolFiles.isNamedLikeOne(path.toString()) || UserFiles.hasExtension(path, "s5test")) {
      throw new ProjectException(
          path,
          "not-a-program",
          "this is no program; give a project folder, a listing or an S5D file");
    }
    try {
      return isS5d(path, bytes) ? programFile(path, bytes) : listing(path, bytes);
    } catch (FormatException e) {
      throw new ProjectException(e.problem());
    }
  }

  LoadedProgram projectInRack(ProjectFolder folder) throws ProjectException {
    LoadedProgram program = project(folder);
    return program.in(new RackReader(folder, program.text().cpu()).read());
  }

  LoadedProgram project(ProjectFolder folder) throws ProjectException {
    List<Source> sources = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Path file : folder.listingFiles()) {
      try {
        String text = UserFiles.readText(file, overrides, problems::add);
        sources.add(new Source(file.toString(), text, mnemonics(folder)));
        TypedListing.addressesIn(file.toString(), text, Problem.Severity.WARNING)
            .ifPresent(problems::add);
      } catch (ProjectException e) {
        problems.add(e.problem());
      }
    }
    return new LoadedProgram(
            settingsOf(folder, problems).plus(sources), folder.extras(), problems, false)
        .without(warningsOff(folder));
  }

  private static List<Warning> warningsOff(ProjectFolder folder) {
    return folder.settings().getWarningsOff().stream()
        .flatMap(id -> Warning.ofId(id).stream())
        .toList();
  }

  private Mnemonics mnemonics(ProjectFolder folder) {
    return overrides.mnemonics().orElse(folder.mnemonics());
  }

  private ProgramText settingsOf(ProjectFolder folder, List<Problem> problems)
      throws ProjectException {
    String symbolFile = folder.root().resolve(ProjectFolder.SYMBOLS).toString();
    return new ProgramText(
            overrides.cpu().orElse(folder.cpu()),
            overrides.codePage().orElse(folder.settings().getCodePage()))
        .with(Symbols.of(symbolFile, folder.symbolTable(overrides, problems::add)));
  }

  private LoadedProgram listing(Path file, byte[] bytes) throws ProjectException {
    DecodedText decoded = new TextReader(overrides).decode(file, PrinterCodes.dropFrom(bytes));
    String content = decoded.text();
    if (ForeignListing.recognizes(content)) {
      throw new ProjectException(
          file,
          "needs-import",
          "this is a STEP 5 print or an .AWL export; 's5 import' makes a project of it");
    }
    List<Problem> problems = new ArrayList<>(decoded.problems());
    Optional<Path> root = ProjectFolder.enclosing(file);
    Problem.Severity severity =
        root.isPresent() ? Problem.Severity.WARNING : Problem.Severity.ERROR;
    TypedListing.addressesIn(file.toString(), content, severity).ifPresent(problems::add);
    if (root.isPresent()) {
      ProjectFolder folder = ProjectFolder.open(root.get());
      var source = new Source(file.toString(), content, mnemonics(folder));
      return new LoadedProgram(
              settingsOf(folder, problems).plus(List.of(source)),
              ProgramExtras.NONE,
              problems,
              false)
          .in(RackPlan.alone(folder))
          .without(warningsOff(folder))
          // The other listings of the project may write them.
          .without(List.of(Warning.FLAG_NEVER_WRITTEN));
    }
    var source = new Source(file.toString(), content, overrides.mnemonicsOrDefault());
    ProgramText text =
        new ProgramText(overrides.cpu().orElse(CpuProfile.USUAL), overrides.codePageOrDefault())
            .plus(List.of(source));
    return new LoadedProgram(text, ProgramExtras.NONE, problems, false);
  }

  private LoadedProgram programFile(Path file, byte[] bytes) throws FormatException {
    CodePage codePage = overrides.codePageOrDefault();
    Mnemonics mnemonics = overrides.mnemonicsOrDefault();
    ReadResult<ProgramFile> read = S5dFiles.read(file.toString(), bytes, codePage);
    List<AnnotatedBlock> blocks = read.content().blocks();
    Function<CpuProfile, ProgramText> textFor =
        cpu -> {
          List<Source> sources = new ArrayList<>();
          new Disassembler(cpu, mnemonics, codePage, Symbols.NONE)
              .disassemble(blocks)
              .forEach(
                  (id, listing) ->
                      sources.add(
                          new Source(
                              file + "[" + id.type() + id.number() + "]", listing, mnemonics)));
          return new ProgramText(cpu, codePage).plus(sources);
        };
    ProgramText text = overrides.cpu().map(textFor).orElseGet(() -> CpuProposal.choose(textFor));
    List<Problem> problems = new ArrayList<>(read.problems());
    if (overrides.codePage().isEmpty()) {
      ProgramTexts.betterPage(file.toString(), read.content(), codePage)
          .ifPresent(better -> problems.addAll(better.problems()));
    }
    return new LoadedProgram(text, read.content().extras(), problems, overrides.cpu().isEmpty());
  }
}
