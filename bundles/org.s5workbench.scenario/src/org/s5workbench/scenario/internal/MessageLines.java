package org.s5workbench.scenario.internal;

import java.util.Locale;
import java.util.Map;
import org.s5workbench.scenario.internal.model.Channel;
import org.s5workbench.scenario.internal.model.ExpectSent;
import org.s5workbench.scenario.internal.model.FailLine;
import org.s5workbench.scenario.internal.model.SendLine;
import org.s5workbench.sim.CommunicationsProcessor;
import org.s5workbench.sim.SerialPort;
import org.s5workbench.sim.SerialPort.Disturbance;
import org.s5workbench.sim.SerialPort.Telegram;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;

/** Reads the lines that play the partner of the second interface or of a processor. */
final class MessageLines {
  static final String NOTHING = "nothing";

  private static final int LAST_ERROR = 15;
  private static final Map<String, Disturbance> DISTURBANCES =
      Map.of(
          "parity error", Disturbance.PARITY,
          "framing error", Disturbance.FRAMING,
          "break", Disturbance.BREAK);

  private record Job(int processor, int number) {
    static Job of(Channel channel) throws NotationException {
      return new Job(
          interfaceNumber(channel.getProcessor()),
          MessageLines.number("job", channel.getJob(), 1, CommunicationsProcessor.LAST_JOB));
    }

    CommunicationsProcessor find(TestRack testRack) throws SimulationException {
      String advice = "no processor has interface %d; plug one in with cp %1$d";
      return testRack
          .cpu()
          .io()
          .processor(processor)
          .orElseThrow(() -> new SimulationException(advice.formatted(processor)));
    }
  }

  private MessageLines() {}

  static Step send(SendLine line) throws NotationException {
    Channel channel = line.getChannel();
    Disturbance disturbance =
        DISTURBANCES.get(line.getData().toLowerCase(Locale.ROOT).replaceAll("\\s+", " "));
    if (channel == null && disturbance != null) {
      return testRack -> port(testRack).receive(disturbance);
    }
    byte[] data = Bytes.parse(line.getData());
    if (data.length == 0) {
      throw new NotationException(
          Message.of("nothing-to-send", "there is nothing to send; give at least one byte"));
    } else if (channel == null) {
      return testRack -> port(testRack).receive(data);
    } else if (channel.getStation() != null) {
      int station = number("sender", channel.getStation(), 0, Telegram.BROADCAST - 1);
      return testRack -> port(testRack).receive(new Telegram(station, data));
    }
    Job job = Job.of(channel);
    return testRack -> job.find(testRack).feed(job.number(), data);
  }

  static Step fail(FailLine line) throws NotationException {
    Job job = Job.of(line.getChannel());
    int error = number("error", line.getError(), 1, LAST_ERROR);
    return testRack -> job.find(testRack).fail(job.number(), error);
  }

  static Step expect(ExpectSent line) throws NotationException {
    Channel channel = line.getChannel();
    boolean nothing = line.getData().equalsIgnoreCase(NOTHING);
    String data = nothing ? NOTHING : Bytes.format(Bytes.parse(line.getData()));
    if (channel == null) {
      return testRack ->
          compare(testRack, "sent", data, Bytes.format(testRack.takeSent(port(testRack))));
    } else if (channel.getStation() != null) {
      int station = number("receiver", channel.getStation(), 0, Telegram.BROADCAST);
      return testRack ->
          compare(
              testRack,
              "sent on L1 to " + station,
              data,
              port(testRack).takeTelegram().map(sent -> describe(sent, station)).orElse(NOTHING));
    }
    Job job = Job.of(channel);
    return testRack ->
        compare(
            testRack,
            "sent by job " + job.number(),
            data,
            job.find(testRack).take(job.number()).map(Bytes::format).orElse(NOTHING));
  }

  private static String describe(Telegram telegram, int expectedStation) {
    return Bytes.format(telegram.data())
        + (telegram.station() == expectedStation ? "" : " to " + telegram.station());
  }

  private static void compare(TestRack testRack, String subject, String expected, String actual) {
    testRack.expect(expected.equals(actual), subject, expected, actual);
  }

  private static SerialPort port(TestRack testRack) throws SimulationException {
    String problem = "the %s has no simulated second interface";
    return testRack
        .cpu()
        .serialPort()
        .orElseThrow(
            () -> new SimulationException(problem.formatted(testRack.cpu().profile().title())));
  }

  static int interfaceNumber(String text) throws NotationException {
    return number("interface", text, 0, CommunicationsProcessor.LAST_INTERFACE);
  }

  private static int number(String what, String text, int least, int most)
      throws NotationException {
    int number = text.matches("\\d{1,3}") ? Integer.parseInt(text) : -1;
    if (number < least || number > most) {
      throw new NotationException(
          Message.of(
              "number-out-of-range",
              "there is no %s %s; allowed are %d to %d",
              what,
              text,
              least,
              most));
    }
    return number;
  }
}
