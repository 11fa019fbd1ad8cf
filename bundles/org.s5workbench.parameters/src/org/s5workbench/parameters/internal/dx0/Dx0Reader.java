package org.s5workbench.parameters.internal.dx0;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.s5workbench.model.ParameterSet;
import org.s5workbench.parameters.CpuError;
import org.s5workbench.parameters.ParameterFault;
import org.s5workbench.parameters.ParameterInfo;
import org.s5workbench.parameters.internal.Layout;
import org.s5workbench.parameters.internal.MaskBlock;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Words;

/** Reads the words of DX 0, and notes where each field and parameter stands. */
final class Dx0Reader {
  /** A parameter whose first word has the index {@code at}. */
  record Entry(Dx0Parameter parameter, int at) {
    int end() {
      return at + parameter.length();
    }
  }

  /** A field that ends where its head says. */
  record FieldPlace(int id, int at, List<Entry> entries) {}

  private final Dx0Layout layout;
  private final int[] words;
  private final ParameterSet set;
  private final List<ParameterFault> faults = new ArrayList<>();
  private final List<FieldPlace> fields = new ArrayList<>();
  private final Map<EAttribute, Entry> inForce = new HashMap<>();
  private int end = MaskBlock.HEADER_WORDS;

  Dx0Reader(Dx0Layout layout, int[] words) {
    this.layout = layout;
    this.words = words;
    this.set = (ParameterSet) EcoreUtil.create(layout.type());
    MaskBlock.DX0.checkHeader(words, layout::wrongHeader).ifPresent(faults::add);
    while (end < words.length && words[end] != Layout.END_MARK) {
      if (!readField(end)) {
        return;
      }
      end += 1 + (words[end] & 0xFF);
    }
    if (end == words.length) {
      faults.add(MaskBlock.missingEnd(end - 1, layout.wrongField(words[end - 1])));
    }
  }

  ParameterSet set() {
    return set;
  }

  List<ParameterFault> faults() {
    return faults;
  }

  List<FieldPlace> fields() {
    return fields;
  }

  /** The last mention of a parameter. */
  Optional<Entry> entry(EAttribute attribute) {
    return Optional.ofNullable(inForce.get(attribute));
  }

  /** The index of the end mark, or of the word at which reading had to stop. */
  int end() {
    return end;
  }

  /** False if the place of the next field is in doubt. */
  private boolean readField(int at) {
    int id = words[at] >> 8;
    int next = at + 1 + (words[at] & 0xFF);
    if (layout.parametersOf(id).isEmpty()) {
      fieldFault(
          at,
          problem("unknown-field", "is not a field identifier", at),
          "allowed: " + fieldNames() + " and EEEE");
      return next < words.length;
    }
    if (layout.isOrdered() && fields.stream().anyMatch(field -> field.id() >= id)) {
      String order = "each field may stand once, in the order " + fieldNames();
      fieldFault(at, problem("field-order", "is out of order", at), order);
    }
    var field = new FieldPlace(id, at, new ArrayList<>());
    int position = at + 1;
    while (position < next) {
      if (position >= words.length) {
        Message problem = problem("field-too-long", "begins a field longer than the block", at);
        fieldFault(at, problem, lengthRule(at));
        return false;
      }
      if (words[position] == Layout.END_MARK) {
        Message problem = problem("end-inside-field", "stands inside a field", position);
        parameterFault(at, position, problem, lengthRule(at));
        return false;
      }
      position = readParameter(field, position, Math.min(next, words.length));
    }
    fields.add(field);
    return true;
  }

  /** Returns the index after the parameter. */
  private int readParameter(FieldPlace field, int at, int limit) {
    List<Dx0Parameter> known = layout.parametersOf(field.id());
    Optional<Dx0Parameter> found =
        known.stream().filter(p -> p.firstWords().contains(words[at])).findFirst();
    if (found.isEmpty()) {
      Message problem =
          problem(
              "unknown-field-parameter",
              "is not a parameter of field %02X".formatted(field.id()),
              at);
      parameterFault(field.at(), at, problem, "allowed: " + parameterWords(known));
      return at + 1;
    }
    var entry = new Entry(found.get(), at);
    if (entry.end() > limit) {
      Message problem = problem("second-word-missing", "lacks its second word", at);
      parameterFault(field.at(), at, problem, lengthRule(field.at()));
      return limit;
    }
    int rank = known.indexOf(entry.parameter());
    if (layout.isOrdered()
        && field.entries().stream().anyMatch(other -> known.indexOf(other.parameter()) >= rank)) {
      String order = "each parameter may stand once, in the order " + parameterWords(known);
      parameterFault(field.at(), at, problem("parameter-order", "is out of order", at), order);
    }
    field.entries().add(entry);
    inForce.put(entry.parameter().attribute(), entry);
    readValue(field, entry);
    return entry.end();
  }

  private void readValue(FieldPlace field, Entry entry) {
    ParameterInfo info = layout.info(entry.parameter());
    int last = entry.end() - 1;
    CpuError error =
        layout.wrongParameter(words[field.at()], Arrays.copyOfRange(words, entry.at(), last + 1));
    Optional<Object> value = entry.parameter().read(words[entry.at()], words[last]);
    if (value.isEmpty()) {
      Message problem = Message.of("priority", "%s has priority %d", info.label(), words[last]);
      faults.add(ParameterFault.atWord(last, problem, "allowed: " + info.allowed(), error));
      return;
    }
    set.eSet(info.attribute(), value.get());
    info.check(value.get()).ifPresent(violation -> faults.add(violation.at(2 * last, error)));
  }

  private void fieldFault(int at, Message problem, String allowed) {
    faults.add(ParameterFault.atWord(at, problem, allowed, layout.wrongField(words[at])));
  }

  private void parameterFault(int fieldAt, int at, Message problem, String allowed) {
    CpuError error = layout.wrongParameter(words[fieldAt], words[at]);
    faults.add(ParameterFault.atWord(at, problem, allowed, error));
  }

  private Message problem(String id, String predicate, int at) {
    return Message.of(id, "KH %s " + predicate, Words.toHex(words[at]));
  }

  private static String lengthRule(int fieldAt) {
    return "the right byte of DW " + fieldAt + " must count the words of the field's parameters";
  }

  private String fieldNames() {
    return layout.table().stream()
        .map(parameter -> "%02Xxx".formatted(parameter.field()))
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private static String parameterWords(List<Dx0Parameter> parameters) {
    return parameters.stream()
        .flatMap(parameter -> parameter.firstWords().stream())
        .map(Words::toHex)
        .collect(Collectors.joining(", "));
  }
}
