package org.s5workbench.debug.ui.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.debug.internal.table.LineEdits;
import org.s5workbench.debug.internal.table.TableLine;
import org.s5workbench.debug.internal.table.TableWatch;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.Icons;
import org.s5workbench.debug.ui.internal.SimpleAction;
import org.s5workbench.model.text.Lines;
import org.s5workbench.sim.Place;
import org.s5workbench.step5.NotationException;
import org.s5workbench.ui.forms.SourceFormEditor;
import org.s5workbench.ui.forms.grid.GridColumn;
import org.s5workbench.ui.forms.grid.GridModel;

/** The lines of a variable table with their values, and one more for a new variable. */
final class TableRows implements GridModel {
  static final int OPERAND = 0;
  static final int FORMAT = 2;
  static final int STATUS = 3;
  static final int VALUE = 4;
  static final int WRITER = 5;
  static final int COMMENT = 6;
  static final List<GridColumn> COLUMNS =
      List.of(
          new GridColumn("Operand", 13, true),
          new GridColumn("Also", 9, false),
          new GridColumn("Format", 5, true),
          new GridColumn("Status", 10, false),
          new GridColumn("Control", 7, true),
          new GridColumn("Last written by", 14, false),
          new GridColumn("Comment", 10, true));

  private final SourceFormEditor editor;
  private List<TableLine> lines = List.of();
  private Map<TableLine, TableWatch.Status> statuses = Map.of();
  private ProgramMap saved;

  /** Null while the project is not running. */
  S5Thread cpu;

  TableRows(SourceFormEditor editor) {
    this.editor = editor;
  }

  void read() {
    lines = TableLine.allOf(editor.document().get());
  }

  List<TableLine> lines() {
    return lines;
  }

  TableLine line(int row) {
    return row < lines.size() ? lines.get(row) : TableLine.BLANK;
  }

  /** False if they are as before. */
  boolean show(Map<TableLine, TableWatch.Status> now) {
    Map<TableLine, TableWatch.Status> before = statuses;
    statuses = now;
    return !now.equals(before);
  }

  Optional<TableWatch.Status> status(int row) {
    return Optional.ofNullable(statuses.get(line(row)));
  }

  Optional<ProgramMap> map() {
    if (cpu != null) {
      return Optional.of(cpu.map());
    }
    S5Projects.lastProgram(editor.file().getProject())
        .filter(program -> saved == null || saved.program() != program)
        .ifPresent(program -> saved = new ProgramMap(program));
    return Optional.ofNullable(saved);
  }

  private LineEdits edits() {
    return new LineEdits(map());
  }

  @Override
  public int rowCount() {
    return lines.size() + 1;
  }

  @Override
  public String text(int row, int column) {
    TableLine line = line(row);
    return switch (column) {
      case OPERAND -> line.operand();
      case FORMAT -> line.format();
      case STATUS ->
          fault(row).orElseGet(() -> status(row).map(TableWatch.Status::value).orElse(""));
      case VALUE -> line.value();
      case WRITER -> status(row).map(this::writer).orElse("");
      case COMMENT -> line.comment();
      default -> edits().otherName(line);
    };
  }

  private String writer(TableWatch.Status status) {
    if (status.writer().isEmpty()) {
      return "";
    }
    Optional<Place> place = status.writer().get().place();
    return place.isPresent()
        ? cpu.map().name(place.get())
        : status.held() ? "the hold" : "not the program";
  }

  Optional<String> fault(int row) {
    try {
      edits().check(line(row));
      return status(row)
          .filter(it -> !it.readable() && !it.value().isEmpty())
          .map(TableWatch.Status::value);
    } catch (NotationException e) {
      return Optional.of(e.getMessage());
    }
  }

  @Override
  public void set(int row, int column, String typed) throws NotationException {
    String text = typed.replaceAll("[\\t\\r\\n]", " ").strip();
    TableLine old = line(row);
    TableLine line =
        switch (column) {
          case OPERAND -> edits().withOperand(old, text);
          case FORMAT -> edits().withFormat(old, text.toUpperCase(Locale.ROOT));
          case VALUE -> new TableLine(old.operand(), old.format(), text, old.comment());
          default -> new TableLine(old.operand(), old.format(), old.value(), text);
        };
    if (column != COMMENT) {
      edits().check(line);
    }
    replace(row, row + 1, List.of(line));
  }

  /** The other lines stay as they are written. */
  void replace(int from, int to, List<TableLine> others) {
    String text = editor.document().get();
    List<String> all = new ArrayList<>(text.lines().toList());
    List<String> part = all.subList(Math.min(from, all.size()), Math.min(to, all.size()));
    part.clear();
    others.forEach(line -> part.add(line.toString()));
    String end = Lines.lineBreak(text);
    editor.edit(all.stream().map(line -> line + end).collect(Collectors.joining()));
    read();
  }

  @Override
  public List<IAction> choices(int row, int column) {
    if (column != FORMAT) {
      return List.of();
    }
    return edits().formats(line(row)).stream()
        .<IAction>map(letters -> new SimpleAction(letters, () -> setFormat(row, letters)))
        .toList();
  }

  private void setFormat(int row, String letters) {
    try {
      set(row, FORMAT, letters);
    } catch (NotationException e) {
      Cpus.refuse(e.getMessage());
    }
  }

  @Override
  public Image icon(int row) {
    if (fault(row).isPresent()) {
      return PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK);
    }
    return status(row)
        .filter(TableWatch.Status::readable)
        .map(
            it ->
                it.held()
                    ? "hold"
                    : switch (it.value()) {
                      case "0" -> "lamp-off";
                      case "1" -> "lamp-on";
                      default -> "word";
                    })
        .map(Icons::image)
        .orElse(null);
  }

  @Override
  public boolean isFaint(int row) {
    return line(row).isRemark();
  }
}
