package org.s5workbench.cli;

import org.s5workbench.link.Link;
import org.s5workbench.link.LinkException;
import org.s5workbench.link.Programmer;
import picocli.CommandLine.Option;

/** Names the CPU that a command reads from. */
final class LinkOption {
  static final String HELP = "A serial port, as in COM3 or COM3,stop-bits=2, or tcp:HOST:PORT.";

  @Option(names = "--from", paramLabel = "LINK", required = true, description = HELP)
  private String link;

  Programmer connect() throws LinkException {
    return new Programmer(Link.open(link));
  }
}
