package org.s5workbench.debug.internal.trace;

import java.math.BigDecimal;
import java.util.OptionalLong;

/** The stretch of simulated time that is in view, in nanoseconds. */
public final class TimeAxis {
  private static final long SHORTEST = 1000;
  private static final long FIRST_SPAN = 10_000_000_000L;
  private static final int PIXELS_PER_LABEL = 110;

  private long start;
  private long end;
  private long left;
  private long span = FIRST_SPAN;
  private int width = 1;
  private boolean following = true;

  public void setWidth(int pixels) {
    width = Math.max(pixels, 1);
  }

  public int width() {
    return width;
  }

  public long left() {
    return left;
  }

  public long span() {
    return span;
  }

  /** While its right edge is at the end of the recording, it moves on with it. */
  void setRecording(long first, long last) {
    start = first;
    end = last;
    moveTo(following ? Long.MAX_VALUE : left);
  }

  /** What can be scrolled through; a little more than is recorded, so that the last edge shows. */
  public long length() {
    return Math.max(end - start + span / 50, span);
  }

  public void moveTo(long newLeft) {
    long last = start + length() - span;
    left = Math.max(start, Math.min(newLeft, last));
    following = newLeft >= last;
  }

  /** How far it is scrolled, from 0 to 1. */
  public double position() {
    return (double) (left - start) / length();
  }

  public void scrollTo(double position) {
    moveTo(start + (long) (position * length()));
  }

  /** Keeps this time where it is on the screen. */
  public void zoom(double factor, long anchor) {
    long newSpan =
        Math.max(
            SHORTEST, Math.min((long) (span * factor), Math.max(FIRST_SPAN, 2 * (end - start))));
    long newLeft = anchor - (long) ((double) (anchor - left) / span * newSpan);
    span = newSpan;
    moveTo(newLeft);
  }

  /** About the cursor if it is in view, else about the end while following, else the middle. */
  public void zoom(double factor, OptionalLong cursor) {
    boolean atCursor = cursor.isPresent() && shows(cursor.getAsLong());
    boolean follow = following && !atCursor;
    zoom(factor, atCursor ? cursor.getAsLong() : left + span / 2);
    moveTo(follow ? Long.MAX_VALUE : left);
  }

  public void showAll() {
    span = Math.max(SHORTEST, (end - start) * 50 / 49 + 1);
    moveTo(Long.MAX_VALUE);
  }

  public boolean shows(long time) {
    return time >= left && time <= left + span;
  }

  void reveal(long time) {
    moveTo(shows(time) ? left : time - span / 2);
  }

  /** Just outside the view for what lies beyond it. */
  public int x(long time) {
    return (int)
        Math.max(-5, Math.min(Math.floor((double) (time - left) / span * width), width + 5.0));
  }

  public long timeAt(int x) {
    return left + (long) Math.ceil((double) x / width * span);
  }

  /** The distance of two labels: 1, 2 or 5 times a power of ten. */
  public long tick() {
    double least = (double) span / width * PIXELS_PER_LABEL;
    long power = (long) Math.pow(10, Math.floor(Math.log10(Math.max(least, 1))));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }

  /** Exactly, in the largest unit that it reaches. */
  public static String format(long nanos) {
    long size = Math.abs(nanos);
    int scale = size >= 1_000_000_000 || size == 0 ? 9 : size >= 1_000_000 ? 6 : 3;
    String unit = scale == 9 ? " s" : scale == 6 ? " ms" : " µs";
    return BigDecimal.valueOf(nanos, scale).stripTrailingZeros().toPlainString() + unit;
  }
}
