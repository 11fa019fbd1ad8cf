package org.s5workbench.sim.internal.cpu948;

import java.util.List;
import java.util.stream.IntStream;
import org.s5workbench.model.parameters.AddressListDb1;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.sim.internal.functions.DataField;
import org.s5workbench.sim.internal.machine.IntegralBlock;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.system.ProcessImage;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;

/** OB 126: defines and transfers more process images. */
final class ImageFunction implements IntegralBlock {
  private static final int LAST_FIELD = 250;
  private static final int DEFINE = 5;
  private static final List<ByteList> TRANSFERS =
      List.of(ByteList.INPUTS, ByteList.OUTPUTS, ByteList.FLAG_INPUTS, ByteList.FLAG_OUTPUTS);
  private static final int[] DB1_HEADER = {0x4D41, 0x534B, 0x3031};
  private static final int END_MARK = 0xEEEE;

  private static final int DONE = 1;
  private static final int WRONG_FUNCTION = 2;
  private static final int WRONG_POINTER = 3;
  private static final int WRONG_BLOCK = 4;
  private static final int WRONG_IDENTIFIER = 5;
  private static final int WRONG_LIST = 6;
  private static final int WRONG_LEVEL = 7;

  private final Cpu948 cpu;

  ImageFunction(Cpu948 cpu) {
    this.cpu = cpu;
  }

  @Override
  public void call(Machine m, Level r) {
    int flag = r.accu1 & 0xFFFF;
    int result = flag > LAST_FIELD ? WRONG_POINTER : execute(m, r, m.map.base(Area.F) + flag);
    r.accu1 = result;
    r.setRlo(result != DONE);
  }

  private int execute(Machine m, Level r, int field) {
    int function = m.ram.word(field) >> 8;
    int list = m.ram.word(field) & 0xFF;
    if (function < 1 || function > DEFINE) {
      return WRONG_FUNCTION;
    } else if (list < 1 || list > Images948.MORE) {
      return WRONG_LIST;
    } else if (function == DEFINE) {
      return r.name.equals(Restarts948.COLD)
          ? define(m, list, m.ram.word(field + 2), m.ram.word(field + 4))
          : WRONG_LEVEL;
    } else if (!cpu.images.isDefined(list)) {
      return WRONG_LIST;
    }
    cpu.images.transfer(list, TRANSFERS.get(function - 1));
    return DONE;
  }

  private int define(Machine m, int list, int blockWord, int start) {
    BlockId id = DataField.block(blockWord >> 8, blockWord & 0xFF);
    if (!DataField.isUserBlock(blockWord >> 8, id.number()) || !m.blocks.has(id)) {
      return WRONG_BLOCK;
    }
    int[] rest = IntStream.of(m.blocks.read(id).orElseThrow().body()).skip(start).toArray();
    boolean wellNamed =
        rest.length > 0
            && isIdentifier(rest[0])
            && IntStream.of(rest)
                .takeWhile(word -> word != END_MARK)
                .allMatch(word -> word <= 0xFF || isIdentifier(word));
    if (!wellNamed) {
      return WRONG_IDENTIFIER;
    }
    int[] words = IntStream.concat(IntStream.of(DB1_HEADER), IntStream.of(rest)).toArray();
    cpu.parameters
        .accept(
            id,
            cpu.parameters.codec(ParameterCodec.DB1).decode(words, cpu.parameters),
            AddressListDb1.class)
        .ifPresent(lists -> cpu.images.define(list, ProcessImage.of(m, lists)));
    return DONE;
  }

  private static boolean isIdentifier(int word) {
    return TRANSFERS.stream().anyMatch(list -> list.identifier() == word);
  }
}
