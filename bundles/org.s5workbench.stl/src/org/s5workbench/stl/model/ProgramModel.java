package org.s5workbench.stl.model;

import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.model.Block;
import org.s5workbench.model.S5Factory;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.Symbols;

/** The resolved model of a compiled program. Each listing is parsed when it is first asked for. */
public final class ProgramModel implements Surroundings {
  private static final Map<Program, ProgramModel> SHARED =
      CacheBuilder.newBuilder().weakKeys().softValues().<Program, ProgramModel>build().asMap();

  private final Program program;
  private final SymbolTable symbolTable;
  private final Map<Source, ListingModel> listings = new ConcurrentHashMap<>();

  /** A model of one's own, to be changed. Its symbol table has the program's valid lines only. */
  public ProgramModel(Program program) {
    this(program, tableOf(program.symbols()));
  }

  /**
   * @param symbolTable the one that the program's symbols were read from
   */
  public ProgramModel(Program program, SymbolTable symbolTable) {
    this.program = program;
    this.symbolTable = symbolTable;
  }

  /** The model that all readers of this program share. Nobody may change it. */
  public static ProgramModel of(Program program) {
    return SHARED.computeIfAbsent(program, ProgramModel::new);
  }

  private static SymbolTable tableOf(Symbols symbols) {
    SymbolTable table = S5Factory.eINSTANCE.createSymbolTable();
    table.setMnemonics(Mnemonics.ENGLISH);
    for (Symbols.Entry entry : symbols.entries()) {
      while (table.getLines().size() < entry.line() - 1) {
        table.getLines().add(S5Factory.eINSTANCE.createSymbolGap());
      }
      Symbol symbol = S5Factory.eINSTANCE.createSymbol();
      symbol.setOperand(entry.operand().toString());
      symbol.setName(entry.name());
      symbol.setComment(entry.comment());
      table.getLines().add(symbol);
    }
    return table;
  }

  /** Of a listing of the program, or of another that refers to it, such as a scenario's. */
  public ListingModel listing(Source source) {
    return listings.computeIfAbsent(source, key -> new ListingModel(source, this));
  }

  public Block block(CompiledBlock block) {
    return (Block) listing(block.source()).objectAt(block.lineRange().first()).orElseThrow();
  }

  /** The object that gives these words; for those that a line only implies, that line's object. */
  public EObject objectOf(CompiledBlock block, CodeLine code) {
    return listing(block.source()).objectAt(code.line()).orElseThrow();
  }

  @Override
  public Optional<Block> block(BlockId id) {
    return program.block(id).map(this::block);
  }

  @Override
  public List<BlockId> blockIds() {
    return program.blocks().stream().map(CompiledBlock::id).toList();
  }

  @Override
  public SymbolTable symbolTable() {
    return symbolTable;
  }

  @Override
  public Resolver resolver(Mnemonics mnemonics) {
    return Resolver.of(program, mnemonics);
  }
}
