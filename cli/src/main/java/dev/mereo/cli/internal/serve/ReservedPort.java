package dev.mereo.cli.internal.serve;

import dev.mereo.entailment.internal.data.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.UnknownHostException;
import java.nio.channels.ServerSocketChannel;

/** Takes a port before there is a server. Clients that come early wait for it. */
public final class ReservedPort implements AutoCloseable {
  private static final int MOST_WAITING = 1024;

  private final String host;
  private final InetAddress address;
  private final ServerSocketChannel channel;

  public ReservedPort(String host, int port) {
    this.host = host;
    try {
      address = InetAddress.getByName(host);
      channel =
          address instanceof Inet4Address
              ? ServerSocketChannel.open(StandardProtocolFamily.INET)
              : ServerSocketChannel.open();
    } catch (UnknownHostException e) {
      throw failure(port, "unknown host");
    } catch (IOException e) {
      throw failure(port, InputException.reason(e));
    }
    try {
      channel.bind(new InetSocketAddress(address, port), MOST_WAITING);
    } catch (IOException | IllegalArgumentException e) {
      close();
      throw failure(port, e.getMessage() + "; see --port and --host");
    }
  }

  private InputException failure(int port, String reason) {
    return new InputException("cannot listen on %s port %d: %s".formatted(host, port, reason));
  }

  ServerSocketChannel channel() {
    return channel;
  }

  public boolean isLoopback() {
    return address.isLoopbackAddress();
  }

  public String url() {
    String name = host.isEmpty() ? address.getHostAddress() : host;
    return "http://%s:%d/"
        .formatted(
            name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name,
            channel.socket().getLocalPort());
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
