package org.s5workbench.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.s5workbench.model.text.Edit;

/** What the edits keep of the way that a listing is written. */
class EditedTextTest {
  private static final Insert CONTACT = new Insert.Contact("I 1.0", false);

  private static Spot at(Sample sample, String operand) {
    return sample.drawing(Representation.LAD).spots().stream()
        .filter(
            spot -> spot.kind() == Spot.Kind.ELEMENT && spot.statement().operand().equals(operand))
        .findFirst()
        .orElseThrow();
  }

  private static String text(Sample sample, ListingChange change) {
    return Edit.apply(sample.block().source().text(), change.edits());
  }

  @Test
  void aBracketThatOpensARungGoesBelowItsRemarks() throws EditRefused {
    String head = "PB 1\n      :C   DB 10\n\n; The door\n";
    Sample sample = Sample.of(head + ":A I 0.0\n; The key\n:A I 0.1\n:= Q 0.0\n:BE\n");
    Spot door = at(sample, "I 0.0");
    ListingChange change = sample.edits().branch(door, door, CONTACT);
    assertEquals(
        head
            + "      :A(\n:O I 0.0\n      :O   I 1.0\n      :)\n; The key\n:A I 0.1\n:= Q 0.0\n:BE\n",
        text(sample, change));
    assertEquals(7, change.line());
  }

  @Test
  void theCommentOfADeletedBracketStays() throws EditRefused {
    Sample sample =
        Sample.of("PB 1\n:A( ; either\n:A I 0.0\n:O I 0.1 ; gone\n:)\n:A I 0.2\n:= Q 0.0\n:BE\n");
    assertEquals(
        "PB 1\n      ; either\n:A I 0.0\n:A I 0.2\n:= Q 0.0\n:BE\n",
        text(sample, sample.edits().delete(at(sample, "I 0.1"))));
  }

  @Test
  void aNegationKeepsTheOperandAsItIsWritten() throws EditRefused {
    Sample sample = Sample.of("PB 1\n\t:a\ti0.0\t;door\n:= Q 0.0\n:BE");
    assertEquals(
        "PB 1\n\t:AN\ti0.0\t;door\n:= Q 0.0\n:BE",
        text(sample, sample.edits().negate(at(sample, "I 0.0"))));
  }

  @Test
  void aHeadingWithTheNumberZeroIsLeftAlone() throws EditRefused {
    Sample sample = Sample.of("PB 1\nSEGMENT 0 Start\n:A   I 0.0\n:= Q 0.0\n:BE\n");
    assertEquals(
        "PB 1\nSEGMENT 0 Start\n:AN  I 0.0\n:= Q 0.0\n:BE\n",
        text(sample, sample.edits().negate(at(sample, "I 0.0"))));
  }

  @Test
  void theEditsCountInTheEditorsText() throws EditRefused {
    Sample sample = Sample.of("PB 1\n:A I 0.0\n:= Q 0.0\n:BE\n");
    String mixed = "PB 1\r\n:A I 0.0\n:= Q 0.0\r\n:BE\r\n";
    ListingChange change =
        new Edits(sample.program(), sample.block(), mixed).insert(at(sample, "I 0.0"), CONTACT);
    assertEquals(
        "PB 1\r\n:A I 0.0\n      :A   I 1.0\r\n:= Q 0.0\r\n:BE\r\n",
        Edit.apply(mixed, change.edits()));
    var outdated = new Edits(sample.program(), sample.block(), "; new\n" + mixed);
    assertThrows(EditRefused.class, () -> outdated.negate(at(sample, "I 0.0")));
  }

  @Test
  void aNewSegmentRenumbersThoseBelow() throws EditRefused {
    Sample sample =
        Sample.of(
            "PB 1\n:JU PB 2\n; two\nNETZWERK 2 Zwei ; alt\n:***\nSEGMENT\n:BE\nPB 0\nSEGMENT 1\n:BE\n");
    var block =
        sample.program().blocks().stream()
            .filter(it -> it.id().number() == 1)
            .findFirst()
            .orElseThrow();
    sample = new Sample(sample.program(), block);
    assertEquals(
        "PB 1\n:JU PB 2\n\nSEGMENT 2 'a; b'\n      :***\n; two\nNETZWERK 3 Zwei ; alt\n:***\nSEGMENT\n:BE\nPB 0\nSEGMENT 1\n:BE\n",
        text(sample, sample.edits().addSegment(sample.network(), "a; b")));
  }

  @Test
  void theLabelOfTheBlockEndStaysInItsSegment() throws EditRefused {
    Sample sample = Sample.of("FB 1\nNAME: X\n:JU =END\nEND :BE");
    assertEquals(
        "FB 1\nNAME: X\n:JU =END\nEND :***\n\nSEGMENT 2\n      :BE\n",
        text(sample, sample.edits().addSegment(sample.network(), "")));
  }

  @Test
  void anOperandCannotBringALineOfItsOwn() {
    Sample sample = Sample.of("PB 1\n:A I 0.0\n:= Q 0.0\n:BE\n");
    assertThrows(
        EditRefused.class,
        () -> sample.edits().changeOperand(at(sample, "Q 0.0"), "Q 0.1\n:S Q 0.2"));
  }
}
