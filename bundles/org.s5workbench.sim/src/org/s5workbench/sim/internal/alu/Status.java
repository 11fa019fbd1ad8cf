package org.s5workbench.sim.internal.alu;

import java.util.List;

/** The condition code byte: CC 1, CC 0, OV, OS, OR, STA, RLO and ERAB, from bit 7 down. */
public final class Status {
  public static final int ERAB = 0x01;
  public static final int RLO = 0x02;
  public static final int STA = 0x04;
  public static final int OR = 0x08;
  public static final int OS = 0x10;
  public static final int OV = 0x20;
  public static final int CC0 = 0x40;
  public static final int CC1 = 0x80;
  public static final int BIT_CODES = OR | STA | RLO | ERAB;
  public static final int CC = CC1 | CC0;

  /** From bit 0 up. */
  public static final List<String> NAMES =
      List.of("ERAB", "RLO", "STA", "OR", "OS", "OV", "CC0", "CC1");

  private Status() {}

  /** 0 or 1. */
  public static int rlo(int status) {
    return status >> 1 & 1;
  }

  /** The RLO can still be used, but the next scan starts a new one. */
  public static int endChain(int status) {
    return status & ~(OR | ERAB);
  }

  /** The RLO is replaced, as by a comparison; later scans combine with it. */
  public static int withResult(int status, int rlo) {
    return status & ~(OR | RLO) | rlo << 1 | ERAB;
  }

  public static int withSta(int status, int bit) {
    return status & ~STA | bit << 2;
  }

  public static int with(int status, int mask, boolean set) {
    return set ? status | mask : status & ~mask;
  }

  /** CC 1 for a positive number, CC 0 for a negative one. */
  public static int sign(int value) {
    return value >> 31 & CC0 | (-value & ~value) >> 31 & CC1;
  }

  /** After arithmetic; {@code overflow} is 0 or 1. */
  public static int arithmetic(int status, int result, int overflow) {
    return status & ~(CC | OV) | sign(result) | -overflow & (OV | OS);
  }

  /** After +F or -F, from the exact result. The sign is that of the 16 bits that are kept. */
  public static int sum(int status, int exact) {
    return arithmetic(status, (short) exact, exact + 0x8000 >> 16 & 1);
  }
}
