package org.s5workbench.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.s5workbench.model.Cpu;
import org.s5workbench.model.ParameterSet;
import org.s5workbench.model.Rack;
import org.s5workbench.model.S5Factory;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.parameters.RackConflict;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Modules;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Listings;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;

/** What stands around a program's CPU: its partners and the I/O modules. Immutable. */
public final class RackPlan {
  /** One CPU, and every address answers. */
  public static final RackPlan ALONE =
      new RackPlan(
          0,
          List.of(),
          List.of(),
          null,
          List.of(),
          Problem.inFile(Problem.Severity.WARNING, "", ""),
          Mnemonics.ENGLISH);

  private final int place;
  private final List<Path> partnerFolders;
  private final List<LoadedProgram> partners;
  private final List<List<ParameterSet>> partnerSets;
  private final Modules modules;
  private final List<Problem> problems;
  private final Problem rackLine;
  private final Mnemonics mnemonics;

  /**
   * @param rackLine where a problem of the rack as a whole is shown
   */
  RackPlan(
      int place,
      List<Path> partnerFolders,
      List<LoadedProgram> partners,
      Modules modules,
      List<Problem> problems,
      Problem rackLine,
      Mnemonics mnemonics) {
    this.mnemonics = mnemonics;
    this.place = place;
    this.partnerFolders = List.copyOf(partnerFolders);
    this.partners = List.copyOf(partners);
    this.modules = modules;
    this.problems = List.copyOf(problems);
    this.rackLine = rackLine;
    partnerSets = partners.stream().map(RackPlan::parameterSets).toList();
  }

  static RackPlan alone(ProjectFolder folder) {
    return new RackPlan(
        0,
        List.of(),
        List.of(),
        folder.settings().getRack().getModules(),
        List.of(),
        ALONE.rackLine,
        folder.mnemonics());
  }

  /** Compiles only the listings that hold a parameter block. */
  private static List<ParameterSet> parameterSets(LoadedProgram partner) {
    ProgramText text = partner.text();
    Predicate<Listings.Part> isParameterBlock =
        part -> ParameterCodec.of(text.cpu(), part.block()).isPresent();
    List<Source> sources =
        text.sources().stream()
            .filter(source -> Listings.split(source.text()).stream().anyMatch(isParameterBlock))
            .toList();
    return ParameterBlock.sets(
        ParameterBlock.of(
            new StlCompiler().compile(new ProgramText(text.cpu(), text.codePage()).plus(sources))));
  }

  /** The place of the program's own CPU, from 0 at the left. It is 0 while there are problems. */
  public int place() {
    return place;
  }

  /** The programs of the other CPUs, from the left; none while there are {@link #problems}. */
  public List<LoadedProgram> partners() {
    return partners;
  }

  /** The folders that the settings name as partners, whether or not they can be read. */
  public List<Path> partnerFolders() {
    return partnerFolders;
  }

  /** Empty if every address answers. */
  public Optional<Modules> modules() {
    return Optional.ofNullable(modules);
  }

  /** Why the rack cannot be put together, as warnings: the program itself can still be built. */
  public List<Problem> problems() {
    return problems;
  }

  /** Whether a module answers for a byte that DB 1 lists. */
  public boolean answers(ByteList list, int address) {
    return modules == null
        || switch (list) {
          case INPUTS -> modules.hasInput(address);
          case OUTPUTS -> modules.hasOutput(address);
          case FLAG_INPUTS, FLAG_OUTPUTS -> true;
        };
  }

  /** The bytes that the other CPUs have in this list of their DB 1. */
  public synchronized Set<Integer> listedByPartners(ByteList list) {
    return partnerSets.stream()
        .flatMap(List::stream)
        .flatMap(set -> list.in(set).stream())
        .collect(Collectors.toSet());
  }

  /** Where the own CPU, with these parameter sets, does not go with its partners. */
  public synchronized List<RackConflict> conflicts(CpuProfile profile, List<ParameterSet> sets) {
    Rack rack = S5Factory.eINSTANCE.createRack();
    for (int i = 0; i < partners.size(); i++) {
      rack.getCpus().add(cpu(partners.get(i).text().cpu(), partnerSets.get(i)));
    }
    rack.getCpus().add(place, cpu(profile, sets));
    return RackConflict.in(rack, mnemonics).stream()
        .filter(conflict -> conflict.cpu() == place)
        .toList();
  }

  private static Cpu cpu(CpuProfile profile, List<ParameterSet> sets) {
    Cpu cpu = S5Factory.eINSTANCE.createCpu();
    cpu.setProfile(profile);
    cpu.getParameterSets().addAll(EcoreUtil.copyAll(sets));
    return cpu;
  }

  Problem warning(Message message) {
    return rackLine.with(rackLine.severity(), message);
  }
}
