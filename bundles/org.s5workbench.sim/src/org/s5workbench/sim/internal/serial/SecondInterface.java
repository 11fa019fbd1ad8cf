package org.s5workbench.sim.internal.serial;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.s5workbench.sim.SerialPort;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;

/**
 * The interface SI 2 with its line. Each event on the line has its exact time, and is handled when
 * the system program next has its turn.
 */
public final class SecondInterface implements SerialPort {
  /** Their codes in a parameter set count from 1. */
  public static final List<Integer> BAUD_RATES =
      List.of(150, 200, 300, 600, 1200, 2400, 4800, 9600, 19200);

  private static final long POLL = Time.MILLISECOND;
  private static final long NEVER = Driver.NEVER;

  /**
   * @param sender null if it comes from outside, and so always fits
   */
  private record Arrival(long time, int character, Framing sender, Disturbance disturbance) {}

  private final Machine m;
  private final DriverChoice choice;
  private final BusStation station;
  private final Deque<Arrival> line = new ArrayDeque<>();
  private final SentBytes sent = new SentBytes();

  /** Null unless the line leads to one other CPU. */
  private SecondInterface partner;

  private boolean powered = true;
  private int transmitted;
  private long transmissionEnd = NEVER;
  private long nextPoll = NEVER;
  private long due = NEVER;

  public SecondInterface(Machine m) {
    this.m = m;
    choice = new DriverChoice(m);
    station = new BusStation(m);
  }

  /** All share SINEC L1. The drivers need a line of their own, so they join only two. */
  public static void join(List<SecondInterface> ports) {
    for (SecondInterface port : ports) {
      for (SecondInterface other : ports) {
        if (other != port) {
          port.station.partners.add(other.station);
          port.partner = ports.size() == 2 ? other : null;
        }
      }
    }
  }

  /** When {@link #serve} has something to do. */
  public long due() {
    return due;
  }

  /** Ends all traffic; the next {@link #configure} reads the parameters anew. */
  public void reset(boolean hasPower) {
    powered = hasPower;
    choice.reset();
    station.reset();
    line.clear();
    transmissionEnd = NEVER;
    nextPoll = NEVER;
    due = NEVER;
  }

  /** Notes in RS 46 what is wrong with the driver's set-up, without starting it. */
  public void check() {
    choice.check();
  }

  /** Follows the system data. */
  public void configure() {
    if (powered) {
      choice.update();
      nextPoll = station.activate(!hasDriver()) || hasDriver() ? Math.min(nextPoll, m.now) : NEVER;
      plan();
    }
  }

  public void serve() {
    while (due <= m.now) {
      act(due, choice.driver());
      plan();
    }
  }

  private void plan() {
    long deadline = choice.driver() == null ? NEVER : choice.driver().deadline();
    due = Math.min(Math.min(nextPoll, transmissionEnd), Math.min(nextArrival(), deadline));
  }

  private long nextArrival() {
    return line.isEmpty() ? NEVER : line.element().time();
  }

  private void act(long now, Driver driver) {
    if (now >= transmissionEnd) {
      transmissionEnd = NEVER;
      sent.add(transmitted);
    } else if (now >= nextArrival()) {
      hand(line.remove(), driver);
    } else if (now >= nextPoll) {
      nextPoll = now + POLL;
      station.poll(now);
      if (driver != null) {
        driver.poll();
      }
    } else {
      driver.expire(now);
    }
    if (driver != null && transmissionEnd == NEVER) {
      transmit(driver.transmit(now), driver.framing(), now);
    }
  }

  private static void hand(Arrival arrival, Driver driver) {
    if (driver != null) {
      Framing own = driver.framing();
      Disturbance disturbance =
          arrival.sender() == null
              ? arrival.disturbance()
              : own.judge(arrival.sender(), arrival.character());
      driver.receive(own.cut(arrival.character()), disturbance, arrival.time());
    }
  }

  private void transmit(int character, Framing framing, long now) {
    if (character != Driver.NOTHING) {
      transmitted = framing.cut(character);
      transmissionEnd = now + framing.nanos();
      if (partner != null) {
        partner.expect(new Arrival(transmissionEnd, transmitted, framing, null));
      }
    }
  }

  private void expect(Arrival arrival) {
    if (powered) {
      line.add(arrival);
      plan();
    }
  }

  private void feed(int character, Disturbance disturbance) {
    Framing framing = choice.driver() == null ? Framing.USUAL : choice.driver().framing();
    long start = line.isEmpty() ? m.now : Math.max(m.now, line.getLast().time());
    expect(new Arrival(start + framing.nanos(), character, null, disturbance));
  }

  @Override
  public boolean hasDriver() {
    return choice.driver() != null;
  }

  @Override
  public Optional<Settings> settings() {
    return Optional.ofNullable(choice.driver()).map(driver -> driver.framing().settings());
  }

  @Override
  public int arriving() {
    return line.size();
  }

  @Override
  public void receive(byte[] bytes) {
    configure();
    for (byte each : bytes) {
      feed(each & 0xFF, null);
    }
  }

  @Override
  public void receive(Disturbance disturbance) {
    configure();
    feed(0, disturbance);
  }

  @Override
  public void receive(Telegram telegram) {
    station.incoming.add(new Telegram(telegram.station(), telegram.data().clone()));
  }

  @Override
  public long sentCount() {
    return sent.count();
  }

  @Override
  public byte[] sentSince(long count) {
    return sent.since(count);
  }

  @Override
  public Optional<Telegram> takeTelegram() {
    return Optional.ofNullable(station.sent.poll());
  }
}
