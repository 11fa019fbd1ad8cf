package org.s5workbench.project.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import org.s5workbench.model.Project;
import org.s5workbench.model.text.TextModel;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.SettingsFile;

/** The model of s5project.ini, tied to its text. */
public final class SettingsText extends TextModel<Project> {
  private final Project project;
  private final SettingLines asRead;

  public SettingsText(String fileName, String text) throws ProjectException {
    this(text, SettingsFile.parse(fileName, text));
  }

  /** The project must be as the text gives it. */
  public SettingsText(String text, Project project) {
    this(text, project, project);
  }

  /** A model that may differ from its text already. */
  public SettingsText(String text, Project asRead, Project project) {
    super(text);
    this.project = project;
    this.asRead = values(asRead);
  }

  /** In the usual spelling, so that another spelling of the same value is no change. */
  private static SettingLines values(Project project) {
    return new SettingLines(SettingsFile.toText(project));
  }

  @Override
  public Project root() {
    return project;
  }

  @Override
  protected List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    text().lines().forEach(line -> lines.add(new Line(project, lines.size(), line)));
    var written = new SettingLines(text());
    SettingLines wanted = values(project);
    for (SettingLines.Line value : wanted.all()) {
      if (!asRead
          .find(value.key())
          .map(SettingLines.Line::value)
          .equals(Optional.of(value.value()))) {
        written
            .find(value.key())
            .ifPresentOrElse(
                old ->
                    lines.set(
                        old.number() - 1,
                        new Line(project, old.number() - 1, with(old.match(), value.value()))),
                () -> lines.add(new Line(project, Line.NEW, value.key() + " = " + value.value())));
      }
    }
    for (SettingLines.Line old : written.all()) {
      if (wanted.find(old.key()).isEmpty() && asRead.find(old.key()).isPresent()) {
        lines.removeIf(line -> line.origin() == old.number() - 1);
      }
    }
    return lines;
  }

  private String with(MatchResult old, String value) {
    return text().substring(old.start(), old.start(3))
        + (old.group(2) == null ? " = " : "")
        + value;
  }
}
