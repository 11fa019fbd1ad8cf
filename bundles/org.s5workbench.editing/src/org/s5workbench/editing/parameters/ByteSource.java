package org.s5workbench.editing.parameters;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.project.RackPlan;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.step5.Area;

/** Where a list of DB 1 can be filled from. */
public enum ByteSource {
  RACK("Fill from the rack") {
    @Override
    public boolean serves(ByteList list) {
      return list != ByteList.FLAG_OUTPUTS;
    }

    /** An output may have only one writer, and what the partners hand out can be read. */
    @Override
    Optional<Stream<Integer>> find(ByteList list, ProjectContext around) {
      RackPlan rack = around.rack();
      if (list == ByteList.FLAG_INPUTS) {
        return rack.partners().isEmpty()
            ? Optional.empty()
            : Optional.of(rack.listedByPartners(ByteList.FLAG_OUTPUTS).stream());
      }
      Set<Integer> taken = list == ByteList.OUTPUTS ? rack.listedByPartners(list) : Set.of();
      return rack.modules()
          .map(
              modules ->
                  IntStream.rangeClosed(0, list.area().lastAddress())
                      .boxed()
                      .filter(at -> rack.answers(list, at) && !taken.contains(at)));
    }

    @Override
    public String whyUnknown(ByteList list) {
      return "%s names no %s"
          .formatted(
              SettingsFile.NAME,
              list == ByteList.FLAG_INPUTS ? "other CPU that can be read" : "I/O modules");
    }
  },

  PROGRAM("Fill from what the program uses") {
    @Override
    public boolean serves(ByteList list) {
      return list.area() != Area.FY;
    }

    @Override
    Optional<Stream<Integer>> find(ByteList list, ProjectContext around) {
      return around
          .program()
          .filter(program -> !program.hasErrors())
          .map(program -> UsedBytes.of(program).in(list).stream());
    }

    @Override
    public String whyUnknown(ByteList list) {
      return "What the program uses is known only when it has been saved and built without errors";
    }
  };

  private final String label;

  ByteSource(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public abstract boolean serves(ByteList list);

  /** Why {@link #bytes} is empty for a list that this source serves. */
  public abstract String whyUnknown(ByteList list);

  abstract Optional<Stream<Integer>> find(ByteList list, ProjectContext around);

  /** In rising order. */
  public Optional<List<Integer>> bytes(ByteList list, ProjectContext around) {
    return serves(list)
        ? find(list, around).map(bytes -> bytes.sorted().toList())
        : Optional.empty();
  }
}
