package org.s5workbench.sim.internal.machine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.sim.Notice;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.decoding.Architecture;
import org.s5workbench.sim.internal.decoding.Dialect;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.memory.BlockCode;
import org.s5workbench.sim.internal.memory.BlockStore;
import org.s5workbench.sim.internal.memory.Counters;
import org.s5workbench.sim.internal.memory.MemoryMap;
import org.s5workbench.sim.internal.memory.Ram;
import org.s5workbench.sim.internal.memory.Timers;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Instruction;

/** The hardware of one CPU: the state that statements act on. A system program drives it. */
public final class Machine {
  public final Architecture architecture;
  public final Dialect dialect;
  public final MemoryMap map;
  public final Bus bus;

  /** The place in the rack, from 0. */
  public final int slot;

  public final Ram ram;
  public final BlockStore blocks;
  public final Timers timers;
  public final Counters counters;
  public final OperandAccess operands;
  public final AbsoluteMemory memory;
  public final IntegralParameters actuals;
  public final Map<BlockId, IntegralBlock> integralBlocks = new HashMap<>();

  public CallStack stack;

  /** The simulated time in nanoseconds. */
  public long now;

  public long statements;

  /** The statement begun last, after any substitution. */
  public Statement statement;

  /** Between IA and RA. */
  public boolean interruptsDisabled;

  /** The word of SIM and LIM: a 1 allows. */
  public int interruptMask = -1;

  /** False between IAE and RAE. */
  public boolean addressingMonitored = true;

  /** Between BAS and BAF. */
  public boolean outputsBlocked;

  /** The call path of an STP that takes effect at the end of the cycle; otherwise null. */
  public List<Place> stopRequest;

  /** The bits of a floating-point result that are kept. */
  public int floatMask = -1;

  /** What a block call takes beyond its time in the operation table. */
  public int callNanos;

  /** Whether the system program takes over at the next block call or block end. */
  public boolean yieldAtBoundary;

  private boolean yielding;
  private FaultEvent event;
  private final Set<Notice> notices;

  public Machine(Architecture architecture, RackSlot place) {
    this.architecture = architecture;
    this.dialect = architecture.dialect;
    this.map = architecture.map;
    this.bus = place.bus();
    this.slot = place.index();
    this.notices = place.notices();
    ram = new Ram(map.size());
    blocks = new BlockStore(ram, map, architecture.layout);
    timers = new Timers(ram, map.base(Area.T));
    counters = new Counters(ram, map.base(Area.C));
    operands = new OperandAccess(this);
    memory = new AbsoluteMemory(this);
    actuals = new IntegralParameters(this);
    stack = new CallStack(dialect.nesting);
  }

  /** Executes a statement that another one has substituted. */
  public void execute(Statement substituted) {
    statement = substituted;
    now += substituted.nanos;
    substituted.semantics.execute(this, stack.level, substituted);
  }

  public void beginTurn() {
    yielding = false;
  }

  /** Builds a block into the CPU. */
  public void install(BlockType type, int number, IntegralBlock block) {
    integralBlocks.put(new BlockId(type, number), block);
  }

  /** Gives the system program its turn after this statement. */
  public void yieldTurn() {
    yielding = true;
  }

  public boolean isYielding() {
    return yielding;
  }

  /** Marks a block call or block end. */
  public void boundary() {
    stack.level.atBoundary = true;
    yielding |= yieldAtBoundary;
  }

  /** Notes a fault of the running statement, which goes on. Only the first fault is kept. */
  public void report(Fault fault, int value, Object... details) {
    raise(new FaultEvent(fault, value, statement, List.of(details)));
  }

  /** The same for a fault that ends the statement: throw the result. */
  public StatementFailure fail(Fault fault, int value, Object... details) {
    report(fault, value, details);
    return StatementFailure.INSTANCE;
  }

  public void raise(FaultEvent raised) {
    if (event == null) {
      event = raised;
    }
    yielding = true;
  }

  /** Whether the running statement has met a timeout; an addressing error lets it finish. */
  public boolean hasTimedOut() {
    return event != null && event.fault() != Fault.ADDRESSING;
  }

  /** Gives the fault that has been noted, and forgets it. Null if there is none. */
  public FaultEvent takeFault() {
    FaultEvent taken = event;
    event = null;
    return taken;
  }

  /** Tells the user of something that cannot be simulated. */
  public void notice(String message) {
    Optional<Place> place =
        Optional.ofNullable(stack.frame).map(frame -> new Place(frame.code.id, frame.current));
    notices.add(new Notice(slot, place, message));
  }

  public void noticeForeign(BlockCode code) {
    notice(code.id + " holds no STEP 5 code and cannot be simulated; its call is left out");
  }

  /** Runs a block in the base level. False if it is not loaded. */
  public boolean start(String levelName, BlockType type, int number) {
    BlockCode code = runnable(type, number);
    stack.level.begin(levelName, number, 0);
    if (code != null) {
      begin(code);
    }
    return code != null;
  }

  /** Nests a level that runs this block. False if it is not loaded, or the stack is full. */
  public boolean interrupt(String levelName, BlockType type, int number, int priority) {
    BlockCode code = runnable(type, number);
    if (code == null) {
      return false;
    }
    if (stack.isFull()) {
      raise(FaultEvent.of(Fault.BLOCK_STACK, 0, dialect.nesting));
      return false;
    }
    stack.pushLevel();
    stack.level.begin(levelName, number, priority);
    begin(code);
    return true;
  }

  private BlockCode runnable(BlockType type, int number) {
    BlockCode code = blocks.code(type, number);
    if (code != null && code.foreign) {
      noticeForeign(code);
      return null;
    }
    return code;
  }

  /** Pushes a block, and passes over the head of an FB or FX. */
  public BlockFrame begin(BlockCode code) {
    BlockFrame frame = stack.push(code);
    if (code.id.type().isFunction()) {
      skipJump(frame);
    }
    return frame;
  }

  /**
   * Takes the jump that STEP 5 puts before a function block's head and before the actual parameters
   * of a call. It takes time, but is no statement of the user's. Gives the words passed over.
   */
  public int skipJump(BlockFrame frame) {
    int from = frame.next;
    frame.next = frame.code.behindJump(from);
    if (frame.next == from) {
      return 0;
    }
    int word = frame.code.word(from);
    now += architecture.decode(word).nanos;
    return word - Instruction.JUMP - 1;
  }

  /** Sets the levels and blocks aside, and goes on with none. */
  public CallStack suspend() {
    CallStack suspended = stack;
    stack = new CallStack(dialect.nesting);
    event = null;
    yielding = true;
    return suspended;
  }

  /** The words of the open data block that lie in memory. A program can set DBA and DBL freely. */
  public int openDataWords() {
    BlockFrame frame = stack.frame;
    return frame.data < 0 ? 0 : Math.min(frame.dataWords, (ram.bytes.length - frame.data) / 2);
  }

  /** Undoes IA, SIM, IAE, BAS and STP. */
  public void resetControls() {
    interruptsDisabled = false;
    interruptMask = -1;
    addressingMonitored = true;
    outputsBlocked = false;
    stopRequest = null;
  }

  /** Clears all memory, blocks included. */
  public void erase() {
    blocks.ids().forEach(blocks::delete);
    ram.clear(0, ram.bytes.length);
  }

  public void clearImages() {
    clear(Area.I, 0, Bus.DIGITAL_BYTES);
    clear(Area.Q, 0, Bus.DIGITAL_BYTES);
  }

  /** Clears that many bytes of an area, from one of its bytes on. */
  public void clear(Area area, int firstByte, int bytes) {
    ram.clear(map.base(area) + firstByte, bytes);
  }

  /** A word of the RS area. */
  public int systemData(int word) {
    return ram.word(map.base(Area.RS) + 2 * word);
  }

  public void setSystemData(int word, int value) {
    ram.setWord(map.base(Area.RS) + 2 * word, value);
  }
}
