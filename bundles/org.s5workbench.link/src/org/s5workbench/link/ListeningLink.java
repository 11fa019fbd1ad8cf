package org.s5workbench.link;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.time.Duration;

/**
 * A TCP port to which one partner after the other may connect. What is sent while none is connected
 * is lost.
 */
final class ListeningLink implements Link {
  private final ServerSocket socket;
  private volatile TcpLink partner;

  ListeningLink(InetAddress address, int port) throws LinkException {
    socket = TcpLink.listen(address, port);
  }

  @Override
  public String name() {
    return "tcp:" + socket.getInetAddress().getHostAddress() + ":" + socket.getLocalPort();
  }

  @Override
  public int read(Duration patience) throws LinkException {
    TcpLink connected = partner;
    if (connected == null) {
      accept(patience);
      return SILENCE;
    }
    try {
      return connected.read(patience);
    } catch (LinkException gone) {
      connected.close();
      partner = null;
      return SILENCE;
    }
  }

  private void accept(Duration patience) throws LinkException {
    try {
      socket.setSoTimeout((int) Math.max(1, patience.toMillis()));
      partner = new TcpLink(name(), socket.accept());
    } catch (SocketTimeoutException nobody) {
      return;
    } catch (IOException e) {
      throw new LinkException(name() + ": the port is closed: " + e.getMessage());
    }
    if (socket.isClosed()) {
      close();
    }
  }

  @Override
  public void write(byte[] bytes) {
    TcpLink connected = partner;
    if (connected != null) {
      try {
        connected.write(bytes);
      } catch (LinkException gone) {
        connected.close();
      }
    }
  }

  @Override
  public void close() {
    TcpLink.close(socket);
    TcpLink connected = partner;
    if (connected != null) {
      connected.close();
    }
  }
}
