package org.s5workbench.debug.internal.connect;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.debug.internal.change.Transfer;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.link.As511Server;
import org.s5workbench.link.Link;
import org.s5workbench.link.LinkException;
import org.s5workbench.link.SerialBridge;
import org.s5workbench.step5.NotationException;
import org.s5workbench.stl.Program;

/** The ports and links of one launched rack. They end with it. Thread-safe. */
public final class Connections {
  private final S5Target target;
  private final List<Runnable> closers = new ArrayList<>();
  private boolean closed;
  private volatile String served;
  private volatile String lastFault;
  private volatile Link secondInterface;
  private volatile String secondInterfaceFailure;
  private volatile boolean openToNetwork;

  public Connections(S5Target target) {
    this.target = target;
  }

  /** Opens the ports, before the rack starts. If it fails, nothing is left open. */
  public void open(ConnectionSettings settings) throws LinkException, NotationException {
    InetAddress address = settings.listenAddress();
    openToNetwork = settings.isOpenToNetwork();
    try {
      if (!settings.secondInterface().isEmpty()) {
        secondInterface = Link.offer(settings.secondInterface(), address);
        closeAtEnd(secondInterface::close);
      }
      if (settings.serving()) {
        serve(settings.port(), address);
      }
    } catch (LinkException e) {
      release();
      throw e;
    }
  }

  private void serve(String port, InetAddress address) throws LinkException {
    Program program = target.map().program();
    var server =
        new As511Server(
            new RecordedAccess(target), program.cpu(), Transfer.blocksOf(program).values());
    closeAtEnd(server::close);
    server.onFault(fault -> lastFault = fault);
    if (Link.isPortNumber(port)) {
      int taken = server.listen(address, Integer.parseInt(port));
      served = "tcp:" + address.getHostAddress() + ":" + taken;
    } else {
      server.serve(Link.open(port));
      served = port;
    }
  }

  /** Connects the second interface. Call it once the rack has started. */
  public void start() {
    if (secondInterface != null) {
      var partner = new PartnerAccess(target);
      try {
        closeAtEnd(
            SerialBridge.start(partner, secondInterface, partner, this::bridgeFailed)::close);
      } catch (LinkException e) {
        bridgeFailed(e.getMessage());
      }
    }
  }

  private void bridgeFailed(String cause) {
    secondInterfaceFailure = cause;
  }

  /** The link on which the programmer interface answers. */
  public Optional<String> served() {
    return Optional.ofNullable(served);
  }

  /** Empty if it is left to the console. */
  public Optional<String> secondInterface() {
    return Optional.ofNullable(secondInterface).map(Link::name);
  }

  /** Sentences on what is connected, and on what has failed. */
  public List<String> describe() {
    List<String> sentences = new ArrayList<>();
    served().ifPresent(link -> sentences.add("AS511 answers on " + link + "."));
    if (lastFault != null) {
      sentences.add(S5Debug.sentence("its last fault: " + lastFault));
    }
    if (secondInterfaceFailure != null) {
      sentences.add(
          S5Debug.sentence("the second interface has lost its link: " + secondInterfaceFailure));
    } else {
      secondInterface()
          .ifPresent(link -> sentences.add("The second interface is on " + link + "."));
    }
    if (openToNetwork) {
      sentences.add("Anyone on the network can connect.");
    }
    return sentences;
  }

  private synchronized void closeAtEnd(Runnable closer) {
    closers.add(closer);
    if (closed) {
      release();
    }
  }

  public synchronized void close() {
    closed = true;
    release();
  }

  private synchronized void release() {
    closers.forEach(Runnable::run);
    closers.clear();
  }
}
