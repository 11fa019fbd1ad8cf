package org.s5workbench.parameters;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.s5workbench.parameters.internal.Annotations;
import org.s5workbench.parameters.internal.ValueKind;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Range;

/** What the model says about one parameter on one CPU. */
public final class ParameterInfo {
  private final CpuProfile cpu;
  private final EAttribute attribute;
  private final ValueKind kind;
  private final List<Range> ranges;

  private ParameterInfo(CpuProfile cpu, EAttribute attribute) {
    this.cpu = cpu;
    this.attribute = attribute;
    this.kind = ValueKind.of(attribute);
    this.ranges = detail("range").map(Annotations::ranges).orElse(List.of());
  }

  /** For an attribute of the package {@code org.s5workbench.model.parameters}. */
  public static ParameterInfo of(CpuProfile cpu, EAttribute attribute) {
    return new ParameterInfo(cpu, attribute);
  }

  public EAttribute attribute() {
    return attribute;
  }

  /** False if only other CPUs have the parameter. */
  public boolean isAvailable() {
    return detail("cpus").map(cpus -> List.of(cpus.split(",")).contains(cpu.code())).orElse(true);
  }

  public String label() {
    return detail("label").orElseThrow();
  }

  public String group() {
    return detail("group").orElseThrow();
  }

  /** The form page that shows the parameter's group; empty for the first page. */
  public String page() {
    return Annotations.page(group());
  }

  /** The block and name in the textual DB 1, as in {@code SDP: WD}; otherwise empty. */
  public String keyword() {
    return detail("keyword").map(names -> names.replaceFirst(" (\\S+).*", ": $1")).orElse("");
  }

  /** Empty for a parameter without one. */
  public String unit() {
    return detail("unit").orElse("");
  }

  public String help() {
    return EcoreUtil.getDocumentation(attribute);
  }

  /** Null for a parameter that is not set unless the block gives it. */
  public Object defaultValue() {
    return attribute.isMany() ? List.of() : attribute.getDefaultValue();
  }

  /** The limits of a number, of the numbers in a list, or of the length of a text. */
  public List<Range> ranges() {
    return ranges;
  }

  /** A number must be a multiple of this. */
  public int step() {
    return detail("step").map(Integer::parseInt).orElse(1);
  }

  /** All allowed values if they are few enough to choose from; otherwise empty. */
  public List<Object> choices() {
    return kind.choices(this);
  }

  /** The allowed values in words, as in {@code 10 to 2550 ms in steps of 10}. */
  public String allowed() {
    return kind.allowed(this);
  }

  /** What is wrong with a value, if anything. */
  public Optional<Violation> check(Object value) {
    if (Objects.equals(value, defaultValue())) {
      return Optional.empty();
    }
    String id = isAvailable() ? "parameter-value" : "parameter-not-available";
    Message problem = Message.of(id, "%s is %s", label(), new Setting(this, value).valueText());
    if (!isAvailable()) {
      String reason = "the " + cpu.title() + " does not have this parameter";
      return Optional.of(new Violation(attribute, problem, reason));
    }
    return value != null && kind.allows(this, value)
        ? Optional.empty()
        : Optional.of(new Violation(attribute, problem, "allowed: " + allowed()));
  }

  /** A value as a user types it, without the unit; a list as in {@code 0-3, 7}. */
  public String format(Object value) {
    return value == null ? "" : kind.format(value);
  }

  /** Reads what {@link #format} writes, and accepts only an allowed value. */
  public Object parse(String text) throws NotationException {
    if (text.isBlank() && defaultValue() == null) {
      return null;
    }
    Object value;
    try {
      value = kind.parse(this, text);
    } catch (IllegalArgumentException unreadable) {
      throw new NotationException(label() + " cannot be '" + text + "'; allowed: " + allowed());
    }
    Optional<Violation> violation = check(value);
    if (violation.isPresent()) {
      throw new NotationException(violation.get().message());
    }
    return value;
  }

  private Optional<String> detail(String key) {
    return Annotations.detail(attribute, key, cpu);
  }
}
