package org.s5workbench.analysis.references;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.s5workbench.analysis.code.OpenBlocks;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.code.Access;

/**
 * One use of an operand.
 *
 * @param accesses of an actual parameter, all that the called block does with it: none if it is
 *     never used, both reading and writing if the block's code is not known
 * @param isParameter whether the operand is an actual parameter
 */
public record Reference(Site site, Target target, Set<Access> accesses, boolean isParameter) {
  /** Data words by their block after all other operands; unknown ones last among their like. */
  public static final Comparator<Reference> BY_OPERAND =
      Comparator.comparing(
              (Reference found) ->
                  found.target.dataBlocks().known().stream().findFirst().orElse(null),
              Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(
              found -> found.operand().orElse(null),
              Comparator.nullsLast(Comparator.naturalOrder()));

  /** How a reference bears on an address that is looked for. */
  public enum Match {
    EXACT,
    /** It names another operand that shares bits with the address. */
    OVERLAPPING,
    /** Its operand or data block is chosen at run time. */
    POSSIBLE
  }

  public boolean reads() {
    return accesses.contains(Access.READ) || accesses.contains(Access.SCAN);
  }

  public boolean writes() {
    for (Access access : accesses) {
      if (access.writes()) {
        return true;
      }
    }
    return false;
  }

  /** Empty if it is not known. */
  public Optional<Operand> operand() {
    return target instanceof Target.Direct direct
        ? Optional.of(direct.operand())
        : Optional.empty();
  }

  /** As in {@code assign} or {@code parameter read, set}. */
  public String kind() {
    String all = accesses.stream().sorted().map(Access::toString).collect(Collectors.joining(", "));
    return isParameter ? "parameter " + (all.isEmpty() ? "unused" : all) : all;
  }

  /** As in {@code write (overlaps)}: the kind, and how it bears on an address that it matches. */
  public String kind(Optional<Address> wanted) {
    if (target instanceof Target.Unknown) {
      return kind() + " (unknown)";
    }
    return kind()
        + switch (wanted.flatMap(this::match).orElse(Match.EXACT)) {
          case EXACT -> "";
          case OVERLAPPING -> wanted.get().operand().block().isPresent() ? "" : " (overlaps)";
          case POSSIBLE -> " (possibly)";
        };
  }

  /** Empty if it cannot touch the address. A data block matches the uses of its words, too. */
  public Optional<Match> match(Address address) {
    Operand wanted = address.operand();
    Optional<BlockId> whole = wanted.block().filter(block -> block.type().isData());
    if (whole.isPresent() && touches(Area.D)) {
      return inBlock(whole.get(), operand().isPresent() ? Match.OVERLAPPING : Match.POSSIBLE);
    }
    Optional<Match> match = matchOperand(wanted);
    return address.dataBlock().isPresent()
        ? match.flatMap(found -> inBlock(address.dataBlock().get(), found))
        : match;
  }

  private Optional<Match> matchOperand(Operand wanted) {
    if (!touches(Extent.spaceOf(wanted.area()))) {
      return Optional.empty();
    }
    if (target instanceof Target.Direct direct) {
      return Optional.of(direct.operand().equals(wanted) ? Match.EXACT : Match.OVERLAPPING)
          .filter(match -> Extent.of(direct.operand()).overlaps(Extent.of(wanted)));
    }
    return Optional.of(Match.POSSIBLE);
  }

  private Optional<Match> inBlock(BlockId block, Match match) {
    OpenBlocks open = target.dataBlocks();
    return open.mayBe(block)
        ? Optional.of(open.only().isPresent() ? match : Match.POSSIBLE)
        : Optional.empty();
  }

  /** Whether it may reach into this {@link Extent#space}. */
  public boolean touches(Area space) {
    if (target instanceof Target.Unknown unknown) {
      return unknown.areas().isEmpty()
          ? space.bits() > 0 || accesses.contains(Access.CALL)
          : unknown.areas().stream().anyMatch(area -> touches(area, space));
    }
    return touches(((Target.Direct) target).operand().area(), space);
  }

  /** Reading P reads the terminals behind I, and writing P writes Q as well. */
  private boolean touches(Area area, Area space) {
    Area own = Extent.spaceOf(area);
    if (own == Area.PY) {
      return space == Area.PY || space == Area.I && reads() || space == Area.Q && writes();
    }
    return own == space || space == Area.PY && (own == Area.I || own == Area.Q);
  }
}
