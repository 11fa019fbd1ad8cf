package org.s5workbench.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.s5workbench.analysis.warnings.Warning;
import org.s5workbench.formats.SeqStyle;
import org.s5workbench.model.Cpu;
import org.s5workbench.model.Project;
import org.s5workbench.model.S5Factory;
import org.s5workbench.project.model.SettingLines;
import org.s5workbench.project.model.SettingLines.Line;
import org.s5workbench.project.model.SettingsText;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Modules;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Problem;

/** Reads and writes a project's settings, which are lines of {@code key = value}. */
public final class SettingsFile {
  public static final String NAME = "s5project.ini";

  /** The version of the project format that this release writes, and the newest that it reads. */
  public static final int FORMAT_VERSION = 1;

  private static final String VERSION = "[1-9]\\d{0,8}";

  private static final String FORMAT = "format";
  private static final String CPU = "cpu";
  private static final String MNEMONICS = "mnemonics";
  private static final String CODE_PAGE = "code-page";
  static final String RACK = "rack";
  private static final String IO = "io";
  private static final String WARNINGS_OFF = "warnings-off";
  private static final String PROGRAM_FILE = "program-file";
  private static final String SYMBOL_FILE = "symbol-file";
  private static final String SYMBOL_MNEMONICS = "symbol-file-mnemonics";
  private static final String SYMBOL_STYLE = "symbol-file-style";
  private static final List<String> KEYS =
      List.of(
          FORMAT,
          CPU,
          MNEMONICS,
          CODE_PAGE,
          RACK,
          IO,
          WARNINGS_OFF,
          PROGRAM_FILE,
          SYMBOL_FILE,
          SYMBOL_MNEMONICS,
          SYMBOL_STYLE);

  private final String fileName;
  private final SettingLines lines;

  private SettingsFile(String fileName, String text) {
    this.fileName = fileName;
    lines = new SettingLines(text);
  }

  /** The settings of a new project. */
  public static Project create(CpuProfile cpu, Mnemonics mnemonics, CodePage codePage) {
    Project project = S5Factory.eINSTANCE.createProject();
    project.setFormatVersion(FORMAT_VERSION);
    project.setMnemonics(mnemonics);
    project.setCodePage(codePage);
    project.setRack(S5Factory.eINSTANCE.createRack());
    project.getRack().getCpus().add(S5Factory.eINSTANCE.createCpu());
    project.getRack().getCpus().get(0).setProfile(cpu);
    return project;
  }

  public static Project parse(String fileName, String text) throws ProjectException {
    return new SettingsFile(fileName, text).project();
  }

  /** Whether the text is that of a project from a later release, which must stay untouched. */
  public static boolean isNewer(String text) {
    return new SettingLines(text).find(FORMAT).filter(SettingsFile::isNewer).isPresent();
  }

  private static boolean isNewer(Line format) {
    return format.value().matches(VERSION) && Integer.parseInt(format.value()) > FORMAT_VERSION;
  }

  /** The CPU whose program the project is. */
  public static Cpu ownCpu(Project project) {
    return project.getRack().getCpus().stream()
        .filter(cpu -> cpu.getFolder() == null)
        .findFirst()
        .orElseThrow();
  }

  /** The text of a new file. */
  public static String toText(Project project) {
    Map<String, String> values = values(project);
    return KEYS.stream()
        .filter(key -> values.get(key) != null)
        .map(key -> key + " = " + values.get(key) + "\n")
        .collect(Collectors.joining("", "# S5 Workbench project\n", ""));
  }

  /** Changes only the lines whose settings differ, and so keeps comments and layout. */
  public static String edit(String text, Project project) throws ProjectException {
    return new SettingsText(text, parse(NAME, text), project).write();
  }

  /** A setting that needs no line is null. */
  private static Map<String, String> values(Project project) {
    Map<String, String> values = new HashMap<>();
    values.put(FORMAT, String.valueOf(FORMAT_VERSION));
    values.put(CPU, ownCpu(project).getProfile().code());
    values.put(MNEMONICS, project.getMnemonics().code());
    values.put(CODE_PAGE, project.getCodePage().code());
    values.put(RACK, RackLine.format(project.getRack().getCpus()));
    Modules modules = project.getRack().getModules();
    values.put(IO, modules == null ? null : modules.format(project.getMnemonics()));
    List<String> off = project.getWarningsOff();
    values.put(WARNINGS_OFF, off.isEmpty() ? null : String.join(", ", off));
    values.put(PROGRAM_FILE, project.getProgramFile());
    values.put(SYMBOL_FILE, project.getSymbolFile());
    Mnemonics symbolMnemonics = project.getSymbolFileMnemonics();
    values.put(SYMBOL_MNEMONICS, symbolMnemonics == null ? null : symbolMnemonics.code());
    values.put(SYMBOL_STYLE, project.getSymbolFileStyle());
    return values;
  }

  private Project project() throws ProjectException {
    // The version comes first: a newer file may well have keys that are unknown here.
    checkVersion();
    Set<String> seen = new HashSet<>();
    for (Line line : lines.all()) {
      if (!KEYS.contains(line.key())) {
        throw fault(
            line,
            "unknown-setting",
            "'%s' is not a setting; allowed are %s",
            line.key(),
            String.join(", ", KEYS));
      } else if (!seen.add(line.key())) {
        throw fault(line, "setting-twice", "%s is set twice", line.key());
      }
    }
    Project project =
        create(
            value(CPU, CpuProfile::ofCode, CpuProfile.codes())
                .orElseThrow(() -> missing("cpu = 948")),
            value(MNEMONICS, Mnemonics::ofCode, "en, de")
                .orElseThrow(() -> missing("mnemonics = en")),
            value(CODE_PAGE, CodePage::ofCode, CodePage.codes()).orElse(CodePage.DOS_437));
    project.setProgramFile(
        value(PROGRAM_FILE, SettingsFile::plainName, "file names without a folder").orElse(null));
    project.setSymbolFile(
        value(SYMBOL_FILE, SettingsFile::plainName, "file names without a folder").orElse(null));
    project.setSymbolFileMnemonics(
        value(SYMBOL_MNEMONICS, Mnemonics::ofCode, "en, de").orElse(null));
    project.setSymbolFileStyle(read(SYMBOL_STYLE, text -> SeqStyle.parse(text).toText()));
    Optional.ofNullable(read(WARNINGS_OFF, SettingsFile::warningIds))
        .ifPresent(project.getWarningsOff()::addAll);
    Cpu own = ownCpu(project);
    List<Cpu> cpus = read(RACK, text -> RackLine.parse(text, own));
    if (cpus != null) {
      project.getRack().getCpus().clear();
      project.getRack().getCpus().addAll(cpus);
    }
    project.getRack().setModules(read(IO, text -> Modules.parse(text, project.getMnemonics())));
    return project;
  }

  private static List<String> warningIds(String text) throws NotationException {
    List<String> ids = new ArrayList<>();
    for (String id : text.split("[,\\s]+")) {
      if (!id.isEmpty()) {
        ids.add(
            Warning.ofId(id)
                .map(Warning::id)
                .orElseThrow(
                    () ->
                        new NotationException(
                            Message.of(
                                "unknown-warning",
                                "there is no warning '%s'; allowed are %s",
                                id,
                                Warning.ids()))));
      }
    }
    return ids;
  }

  private void checkVersion() throws ProjectException {
    Line line = lines.find(FORMAT).orElseThrow(() -> missing("format = " + FORMAT_VERSION));
    if (!line.value().matches(VERSION)) {
      throw fault(line, "invalid-format", "the format is a number from 1, not '%s'", line.value());
    }
    if (isNewer(line)) {
      throw fault(
          line,
          "newer-format",
          "the project has format %s, from a newer S5 Workbench; this one reads up to format %d",
          line.value(),
          FORMAT_VERSION);
    }
  }

  private interface Reader<T> {
    T read(String text) throws NotationException;
  }

  /** Null if the setting has no line. */
  private <T> T read(String key, Reader<T> reader) throws ProjectException {
    Line line = lines.find(key).orElse(null);
    try {
      return line == null ? null : reader.read(line.value());
    } catch (NotationException e) {
      throw new ProjectException(Problem.error(fileName, line.number(), e.reason()));
    }
  }

  /** The name of a file, or null if the settings cannot hold it. */
  static String nameOf(Path file) {
    return plainName(file.getFileName().toString().strip()).orElse(null);
  }

  private static Optional<String> plainName(String name) {
    return Optional.of(name).filter(text -> text.matches("(?!\\.+$)[^/\\\\:\\p{Cntrl}]+"));
  }

  private <T> Optional<T> value(String key, Function<String, Optional<T>> reader, String allowed)
      throws ProjectException {
    Line line = lines.find(key).orElse(null);
    if (line == null) {
      return Optional.empty();
    }
    return Optional.of(
        reader
            .apply(line.value())
            .orElseThrow(
                () ->
                    fault(
                        line,
                        "invalid-setting",
                        "%s cannot be '%s'; allowed are %s",
                        key,
                        line.value(),
                        allowed)));
  }

  private ProjectException fault(Line line, String id, String format, Object... arguments) {
    return new ProjectException(
        Problem.error(fileName, line.number(), Message.of(id, format, arguments)));
  }

  private ProjectException missing(String example) {
    Message message = Message.of("missing-setting", "a line such as '%s' is missing", example);
    return new ProjectException(Problem.error(fileName, 0, message));
  }
}
