package org.s5workbench.analysis.references;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.analysis.code.CallContext;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;

/** Carries open data blocks and block parameters down the calls, until nothing more is learnt. */
public final class CallContexts {
  private final CallStructure calls;
  private final Map<BlockId, CallContext> contexts = new HashMap<>();
  private final Set<BlockId> changed = new LinkedHashSet<>();

  private final Set<Map.Entry<Area, CallContext>> passedToAll = new HashSet<>();

  private CallContexts(CallStructure calls) {
    this.calls = calls;
  }

  public static Map<BlockId, CallContext> of(CallStructure calls) {
    var flow = new CallContexts(calls);
    flow.spreadFrom(calls.roots());
    // What is never called must not blur what is known of the blocks that run.
    Map<BlockId, CallContext> running = new HashMap<>(flow.contexts);
    Set<BlockId> named =
        calls.all().flatMap(call -> call.callee().stream()).collect(Collectors.toSet());
    flow.spreadFrom(calls.logicBlocks().stream().filter(id -> !named.contains(id)).toList());
    flow.spreadFrom(calls.logicBlocks());
    flow.contexts.putAll(running);
    return flow.contexts;
  }

  private void spreadFrom(Collection<BlockId> starts) {
    starts.stream()
        .filter(id -> !contexts.containsKey(id))
        .forEach(id -> add(id, CallContext.UNKNOWN));
    while (!changed.isEmpty()) {
      BlockId caller = changed.iterator().next();
      changed.remove(caller);
      calls.callsFrom(caller).forEach(call -> follow(call, contexts.get(caller)));
    }
  }

  private void follow(Call call, CallContext ofCaller) {
    Step step = call.site().step();
    BlockCode code = call.site().blockCode();
    if (!code.flow().isReachable(step)) {
      return;
    }
    CallContext passed = CallContext.of(step, code.dataBlocks().at(step, ofCaller));
    if (call.callee().isPresent()) {
      add(call.callee().get(), passed);
    } else {
      Area area = step.instruction().operation().area().orElseThrow();
      if (passedToAll.add(Map.entry(area, passed))) {
        calls.logicBlocks().stream()
            .filter(id -> id.type().area() == area)
            .forEach(id -> add(id, passed));
      }
    }
  }

  private void add(BlockId block, CallContext more) {
    CallContext all = contexts.getOrDefault(block, CallContext.NONE).plus(more);
    if (!all.equals(contexts.put(block, all))) {
      changed.add(block);
    }
  }
}
