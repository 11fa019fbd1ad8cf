package org.s5workbench.stl.internal.ide;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.s5workbench.model.FormalParameter;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.Operation;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.TokenKind;

/** Proposes what fits the CPU, the mnemonics and the place in a listing. */
public final class Completion {
  public static final String OPERATION = ContentAssistEntry.KIND_METHOD;
  public static final String OPERAND = ContentAssistEntry.KIND_UNIT;
  public static final String SYMBOL = ContentAssistEntry.KIND_VARIABLE;
  public static final String BLOCK = ContentAssistEntry.KIND_MODULE;
  public static final String LABEL = ContentAssistEntry.KIND_REFERENCE;
  public static final String PARAMETER = ContentAssistEntry.KIND_FIELD;
  public static final String KEYWORD = ContentAssistEntry.KIND_KEYWORD;

  public static final String TEMPLATE = ContentAssistEntry.KIND_SNIPPET;

  private static final Pattern DECLARED_TYPE = Pattern.compile("[^:]*:\\s*\\S+\\s+(.*)");
  private static final Pattern DATA_FORMAT = Pattern.compile("\\s*\\d+\\s*:\\s*([A-Za-z]*)");
  private static final Pattern WITH_OPERAND = Pattern.compile("(\\S+)\\s+(.*)");

  private final ScannedListing listing;
  private final Scope scope;
  private final Mnemonics mnemonics;
  private final int offset;
  private final ListingLine line;
  private final EditedPart part;
  private final String before;

  private Completion(ScannedListing listing, Scope scope, int offset) {
    this.listing = listing;
    this.scope = scope;
    this.offset = offset;
    mnemonics = scope.mnemonics();
    line = listing.lineAt(offset);
    part = EditedPart.around(listing, scope, line);
    before = listing.text().substring(line.start(), offset);
  }

  /**
   * An entry's proposal replaces its prefix. Its further replacements count in the text as it is,
   * and its edit positions in the text as it will be.
   */
  public static List<ContentAssistEntry> at(ScannedListing listing, Scope scope, int offset) {
    return new Completion(listing, scope, offset).propose().toList();
  }

  /** A symbol is also found without its hyphen or by its address, and a block by its name. */
  public static boolean matches(ContentAssistEntry entry, String typed) {
    String wanted = compact(typed);
    String label = compact(entry.getLabel());
    boolean marked = List.of(SYMBOL, LABEL, PARAMETER).contains(entry.getKind());
    boolean described = List.of(SYMBOL, BLOCK).contains(entry.getKind());
    if (OPERATION.equals(entry.getKind()) && !typed.equals(typed.stripTrailing())) {
      return false;
    }
    return label.startsWith(wanted)
        || marked && label.startsWith(wanted, 1)
        || described && compact(entry.getDescription()).startsWith(wanted);
  }

  static String compact(String text) {
    return text.replace(" ", "").replace("\t", "").replace("'", "").toUpperCase(Locale.ROOT);
  }

  private Proposals propose() {
    if (line.token(TokenKind.COMMENT, TokenKind.REMARK)
        .filter(t -> t.start() < offset)
        .isPresent()) {
      return new Proposals("");
    }
    BlockType type = part.id().map(BlockId::type).orElse(null);
    if (type == null) {
      return blockTypes();
    } else if (type.isData()) {
      return dataFormats();
    } else if (part.objectAt(line) instanceof FormalParameter) {
      return declarationTypes();
    }
    return line.token(TokenKind.COLON)
        .filter(colon -> colon.end() <= offset)
        .map(colon -> statement(type, listing.text().substring(colon.end(), offset).stripLeading()))
        .orElseGet(() -> keywords(type));
  }

  private Proposals statement(BlockType type, String typed) {
    Optional<FunctionHead.Parameter> parameter = part.parameterAt(part.objectAt(line));
    if (parameter.isPresent()) {
      return operands(typed).actualFor(parameter.get().type());
    }
    Predicate<Operation> fits =
        op -> op.existsOn(scope.cpu()) && (type.isFunction() || op.isBasicOn(scope.cpu()));
    Matcher parts = WITH_OPERAND.matcher(typed);
    if (parts.matches()) {
      return operands(parts.group(2))
          .of(
              OperationTable.withMnemonic(parts.group(1), mnemonics).stream()
                  .filter(fits)
                  .toList());
    }
    var proposals = new Proposals(typed);
    OperationTable.all().stream()
        .filter(fits)
        .collect(
            Collectors.groupingBy(
                op -> op.action().mnemonic(mnemonics), TreeMap::new, Collectors.toList()))
        .forEach((mnemonic, operations) -> addOperation(proposals, mnemonic, operations));
    Templates.propose(listing, scope, offset, proposals);
    return proposals;
  }

  private OperandCompletion operands(String typed) {
    return new OperandCompletion(part, line, new Proposals(typed));
  }

  private void addOperation(Proposals proposals, String mnemonic, List<Operation> operations) {
    boolean alone =
        operations.stream().allMatch(op -> op.shape().equals(new OperandShape.Fixed("")));
    String help =
        operations.stream()
            .map(op -> op.action().help())
            .distinct()
            .collect(Collectors.joining(" / "));
    proposals.add(OPERATION, alone ? mnemonic : "%-3s ".formatted(mnemonic), help);
  }

  private Proposals blockTypes() {
    var proposals = new Proposals(before.stripLeading());
    for (BlockType type : BlockType.values()) {
      scope
          .cpu()
          .programmable(type)
          .ifPresent(
              range -> proposals.add(KEYWORD, type + " ", type.description() + ", " + range));
    }
    return proposals;
  }

  private Proposals keywords(BlockType type) {
    var proposals = new Proposals(before.stripLeading());
    List<ListingLine> above =
        listing.blockAround(line).stream().filter(other -> other.index() < line.index()).toList();
    if (type.isFunction() && above.stream().noneMatch(other -> other.has(TokenKind.COLON))) {
      if (above.stream().noneMatch(other -> other.has(TokenKind.NAME_KEYWORD))) {
        proposals.add(KEYWORD, "NAME: ", "the name of this function block");
      }
      proposals.add(KEYWORD, "DECL: ", "a formal parameter");
    }
    long segments = above.stream().filter(other -> other.has(TokenKind.SEGMENT_START)).count();
    proposals.add(KEYWORD, "SEGMENT " + (segments + 1) + " ", "a new segment");
    return proposals;
  }

  private Proposals declarationTypes() {
    Matcher typed = DECLARED_TYPE.matcher(before);
    if (!typed.matches()) {
      return new Proposals("");
    }
    var proposals = new Proposals(typed.group(1));
    for (ParameterType type : ParameterType.values()) {
      String takes = Descriptions.actualsOf(type, scope);
      if (!takes.isEmpty()) {
        proposals.add(KEYWORD, type.text(mnemonics), "takes " + takes);
      }
    }
    return proposals;
  }

  private Proposals dataFormats() {
    Matcher typed = DATA_FORMAT.matcher(before);
    if (!typed.matches()) {
      return new Proposals("");
    }
    var proposals = new Proposals(typed.group(1));
    for (ConstantFormat format : ConstantFormat.values()) {
      if (format.isDataFormat()) {
        String equals = line.has(TokenKind.FORMAT) ? "" : " = ";
        proposals.add(OPERAND, format.letters(mnemonics) + equals, format.allowed());
      }
    }
    return proposals;
  }
}
