package org.s5workbench.sim.internal.series115;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.s5workbench.model.parameters.ClockSetting;
import org.s5workbench.model.parameters.TextDb1;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.functions.DataArea;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;

/** The clock's data area and status word, served every 10 ms (CPU 945 manual, chapter 13). */
final class ClockArea {
  private static final int AREA_NAME = 2 * 8;
  private static final int STATUS_NAME = AREA_NAME + 3;
  private static final int STATE_WORD = 11;
  private static final int CORRECTION_WORD = 12;
  private static final int RUNNING = 0x0003;
  private static final int BAD_CORRECTION = 0x8000;
  private static final int MOST_CORRECTION = 400;
  private static final long HOUR = 3_600_000 * Time.MILLISECOND;
  private static final int HOURS_PER_CORRECTION = 30 * 24;

  // The words of the area.
  private static final int NOW = 0;
  private static final int TIME_SETTING = 4;
  private static final int PROMPT = 8;
  private static final int HOURS = 12;
  private static final int HOURS_SETTING = 15;
  private static final int LAST_STOP = 18;

  // The bits of the status word. Each error bit lies two below the bit that asks for the transfer.
  private static final int TWELVE_HOURS = 1 << 1;
  private static final int SET_TIME = 1 << 2;
  private static final int FROZEN = 1 << 3;
  private static final int UPDATES_IN_STOP = 1 << 4;
  private static final int NOTES_STOPS = 1 << 5;
  private static final int COUNTS_HOURS = 1 << 9;
  private static final int SET_HOURS = 1 << 10;
  private static final int PROMPT_REACHED = 1 << 13;
  private static final int SET_PROMPT = 1 << 14;

  private final Machine m;
  private final HardwareClock calendar;
  private final HoursCounter hours = new HoursCounter();
  private DataArea area;
  private DataArea statusWord;

  /** The prompt time in the 24-hour format; null while there is none. */
  private int[] prompt;

  private int[] lastSeen;
  private long nextCorrection = HOUR;

  ClockArea(Machine machine) {
    this.m = machine;
    calendar = new HardwareClock(machine);
  }

  /** Forgets all settings, because the power was off without a battery. */
  void lose() {
    calendar.lose();
    hours.set(new int[HoursCounter.BYTES]);
    prompt = null;
  }

  void apply(TextDb1 db1) {
    DataArea.name(m, AREA_NAME, db1.getClockData(), db1.getClockStatus());
    if (db1.getClockData() != null || db1.getClockCorrection() != 0) {
      m.setSystemData(CORRECTION_WORD, db1.getClockCorrection());
    }
    if (!locate()) {
      return;
    }
    setStatus(COUNTS_HOURS, is(COUNTS_HOURS) || db1.isOperatingHoursCounted());
    setStatus(UPDATES_IN_STOP, is(UPDATES_IN_STOP) || db1.isClockUpdatedInStop());
    setStatus(NOTES_STOPS, is(NOTES_STOPS) || db1.isStopTimeSaved());
    applySettings(db1.getClockTime(), db1.getPromptTime());
    if (db1.getOperatingHours() != null) {
      hours.set(HoursCounter.bytesOf(db1.getOperatingHours()));
    }
    tick(Mode.START_UP);
  }

  private void applySettings(ClockSetting time, ClockSetting promptTime) {
    if (time != null) {
      setStatus(TWELVE_HOURS, time.mode() != ClockSetting.HourMode.HOURS_24);
      conclude(SET_TIME, calendar.set(HardwareClock.bytesOf(time), is(TWELVE_HOURS)));
    }
    if (promptTime != null) {
      int[] bytes = HardwareClock.bytesOf(promptTime);
      bytes[HardwareClock.LEAP_YEAR] = 0;
      bytes[HardwareClock.YEAR] = 0;
      write(PROMPT, bytes);
      setPrompt(bytes, promptTime.mode() != ClockSetting.HourMode.HOURS_24);
    }
  }

  void tick(Mode mode) {
    correct();
    if (!locate() || mode == Mode.STOP && !is(UPDATES_IN_STOP)) {
      return;
    }
    transfer(
        SET_TIME, TIME_SETTING, HardwareClock.BYTES, time -> calendar.set(time, is(TWELVE_HOURS)));
    if (!is(FROZEN)) {
      write(NOW, calendar.read(is(TWELVE_HOURS)));
    }
    if (mode != Mode.STOP) {
      transfer(SET_PROMPT, PROMPT, HardwareClock.BYTES, time -> setPrompt(time, is(TWELVE_HOURS)));
      transfer(SET_HOURS, HOURS_SETTING, HoursCounter.BYTES, hours::set);
      if (mode == Mode.RUN && is(COUNTS_HOURS)) {
        hours.tick();
      }
      write(HOURS, hours.read());
      watchPrompt();
    }
  }

  void noteStop() {
    if (locate() && is(NOTES_STOPS)) {
      write(LAST_STOP, calendar.read(is(TWELVE_HOURS)));
    }
  }

  void notePowerOffInStop() {
    if (locate() && is(UPDATES_IN_STOP)) {
      noteStop();
    }
  }

  private void correct() {
    for (; m.now >= nextCorrection; nextCorrection += HOUR) {
      int seconds = (short) m.systemData(CORRECTION_WORD);
      boolean valid = Math.abs(seconds) <= MOST_CORRECTION;
      m.setSystemData(STATE_WORD, Status.with(m.systemData(STATE_WORD), BAD_CORRECTION, !valid));
      if (valid) {
        calendar.adjust(seconds * 1000 * Time.MILLISECOND / HOURS_PER_CORRECTION);
      }
    }
  }

  /** Finds the area each time, because the program may move it or its block. */
  private boolean locate() {
    area = DataArea.namedAt(m, AREA_NAME);
    statusWord = DataArea.namedAt(m, STATUS_NAME);
    boolean found = area.words() > 0 && statusWord.words() > 0;
    m.setSystemData(STATE_WORD, Status.with(m.systemData(STATE_WORD), RUNNING, found));
    return found;
  }

  private void transfer(int request, int firstWord, int bytes, Predicate<int[]> taker) {
    if (is(request) && 2 * firstWord + bytes <= area.bytes()) {
      int at = area.offset() + 2 * firstWord;
      conclude(
          request,
          taker.test(IntStream.range(at, at + bytes).map(i -> m.ram.bytes[i] & 0xFF).toArray()));
    }
  }

  private void conclude(int request, boolean taken) {
    setStatus(request, false);
    setStatus(request >> 2, !taken);
  }

  private boolean setPrompt(int[] setting, boolean twelveHours) {
    setting[HardwareClock.LEAP_YEAR] = HardwareClock.ANY;
    setting[HardwareClock.YEAR] = HardwareClock.ANY;
    Optional<int[]> time = HardwareClock.inTwentyFourHours(setting, twelveHours);
    prompt = time.orElse(prompt);
    return time.isPresent();
  }

  private void watchPrompt() {
    int[] now = calendar.read(false);
    if (prompt != null
        && !Arrays.equals(now, lastSeen)
        && IntStream.range(0, now.length)
            .allMatch(i -> prompt[i] == HardwareClock.ANY || prompt[i] == now[i])) {
      setStatus(PROMPT_REACHED, true);
    }
    lastSeen = now;
  }

  private void write(int firstWord, int[] bytes) {
    for (int i = 0; i < bytes.length; i += 2) {
      area.write(m.ram, firstWord + i / 2, bytes[i] << 8 | bytes[i + 1]);
    }
  }

  private boolean is(int statusBit) {
    return (m.ram.word(statusWord.offset()) & statusBit) != 0;
  }

  private void setStatus(int bit, boolean set) {
    m.ram.setWord(statusWord.offset(), Status.with(m.ram.word(statusWord.offset()), bit, set));
  }
}
