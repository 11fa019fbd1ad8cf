package org.s5workbench.editing.parameters;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.s5workbench.model.ParameterSet;
import org.s5workbench.model.parameters.AddressListDb1;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.parameters.Decoded;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.parameters.ParameterInfo;
import org.s5workbench.parameters.RackConflict;
import org.s5workbench.parameters.Violation;
import org.s5workbench.step5.NotationException;

/** What a block's listing says, saved or not, and what it would be with a parameter changed. */
public final class ParameterDraft {
  private final BlockListing listing;
  private final ParameterCodec codec;
  private final boolean readable;
  private final Decoded decoded;
  private final List<RackConflict> conflicts;

  public ParameterDraft(BlockListing listing) {
    this.listing = listing;
    codec = listing.codec();
    readable = obstacle().isEmpty();
    ProjectContext around = listing.surroundings();
    decoded =
        isReadable()
            ? codec.decode(listing.words(), around.installation())
            : new Decoded(codec.defaults(), List.of());
    conflicts =
        around.rack().conflicts(codec.cpu(), List.of(decoded.set())).stream()
            .filter(conflict -> isReadable() && conflict.block().equals(codec.block()))
            .toList();
  }

  /**
   * The listing of a block that a project lacks. It changes nothing: the parameters have their
   * defaults, and an address list names the bytes that were in use without it.
   */
  public static String newListing(ParameterCodec codec, ProjectContext around) {
    ParameterSet set = codec.defaults();
    if (set instanceof AddressListDb1) {
      for (ByteList list : List.of(ByteList.INPUTS, ByteList.OUTPUTS)) {
        ByteSource.RACK
            .bytes(list, around)
            .or(() -> ByteSource.PROGRAM.bytes(list, around))
            .ifPresent(bytes -> set.eSet(list.attribute(), bytes));
      }
    }
    return BlockListing.allIn(codec.block() + "\n", around).get(0).with(codec.encode(set)).text();
  }

  public ParameterCodec codec() {
    return codec;
  }

  public ProjectContext surroundings() {
    return listing.surroundings();
  }

  /** The whole file. */
  public String text() {
    return listing.text();
  }

  /** Why no parameter can be read or changed. */
  public Optional<String> obstacle() {
    if (!listing.errors().isEmpty()) {
      return Optional.of(
          "The listing has errors. Correct them on the Source page to use the form.");
    }
    return codec.isPlainData(listing.words())
        ? Optional.of(
            "This DB 1 holds ordinary data, which parameters would move. To use the form, give the data another block and delete these rows.")
        : Optional.empty();
  }

  public boolean isReadable() {
    return readable;
  }

  public Object value(EAttribute attribute) {
    return decoded.set().eGet(attribute);
  }

  /** The listing's errors, or else what keeps the CPU from starting. */
  public List<Finding> findings() {
    return Stream.concat(
            listing.errors().stream()
                .map(error -> new Finding("Line " + error.line(), error.line(), error.message())),
            decoded.faults().stream()
                .map(
                    fault ->
                        new Finding(
                            "DW " + fault.word(), listing.lineOf(fault.word()), fault.message())))
        .toList();
  }

  /** A wrong value, forbidden combinations, and conflicts with the rack. */
  public List<String> errorsAt(EAttribute attribute) {
    return Stream.of(
            violations(decoded.set(), attribute),
            conflicts.stream()
                .filter(conflict -> conflict.attribute().equals(Optional.of(attribute)))
                .map(RackConflict::message),
            checks(attribute).flatMap(ListCheck::withoutModule).stream())
        .flatMap(messages -> messages)
        .toList();
  }

  /** What the CPU accepts at its start, but stumbles over later. */
  public Optional<String> warningAt(EAttribute attribute) {
    return checks(attribute).flatMap(ListCheck::usedButUnlisted);
  }

  private Optional<ListCheck> checks(EAttribute attribute) {
    return ByteList.of(attribute)
        .filter(list -> isReadable())
        .map(list -> new ListCheck(list, list.in(decoded.set()), surroundings()));
  }

  private Stream<String> violations(ParameterSet set, EAttribute attribute) {
    return codec.validate(set).stream()
        .filter(violation -> violation.attribute() == attribute)
        .map(Violation::message);
  }

  /**
   * The draft with one parameter as the user has typed it.
   *
   * @throws NotationException if the value is wrong, or the block cannot take it without loss
   */
  public ParameterDraft with(ParameterInfo parameter, String typed) throws NotationException {
    EAttribute attribute = parameter.attribute();
    ParameterSet wanted = EcoreUtil.copy(decoded.set());
    wanted.eSet(attribute, parameter.parse(typed));
    if (isReadable() && Objects.equals(wanted.eGet(attribute), value(attribute))) {
      return this;
    }
    if (isReadable()) {
      int[] words = codec.edit(listing.words(), wanted);
      var changed = new ParameterDraft(listing.with(words));
      if (Arrays.equals(words, changed.listing.words()) && changed.keeps(wanted, attribute)) {
        return changed;
      }
    }
    throw new NotationException(
        violations(wanted, attribute)
            .findFirst()
            .orElse(
                parameter.label()
                    + " cannot be changed until the block is corrected on the Source page"));
  }

  /** One parameter may imply another, but must not undo what the user has set. */
  private boolean keeps(ParameterSet wanted, EAttribute changed) {
    return codec.describe(wanted).stream()
        .filter(setting -> !setting.isDefault() || setting.parameter().attribute() == changed)
        .allMatch(
            setting -> Objects.equals(setting.value(), value(setting.parameter().attribute())));
  }
}
