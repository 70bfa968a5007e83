package io.clearway.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** The installed nginx on loopback, with a certificate that it signed itself. */
final class Nginx implements AutoCloseable {
    private static final String FRAME = """
            daemon off; master_process off; pid nginx.pid; error_log stderr;
            events {}
            http {
                access_log off;
                client_body_temp_path body; proxy_temp_path proxy; fastcgi_temp_path fastcgi;
                uwsgi_temp_path uwsgi; scgi_temp_path scgi;
                %s
            }
            """;

    private final Path folder;
    private final int port;
    private Process process;

    Nginx(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String certify = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -keyout key.pem -out cert.pem";
        assertThat(run(certify.split(" ")).waitFor()).as(log()).isZero();
    }

    String address() {
        return "https://127.0.0.1:" + port;
    }

    /** Runs a {@code server} block, with only its port, its certificate and Clearway's port changed. */
    void start(String server, String clearway) throws IOException, InterruptedException {
        String here = server.replace("listen 443", "listen 127.0.0.1:" + port)
                .replaceFirst("ssl_certificate \\S+;", "ssl_certificate cert.pem;")
                .replaceFirst("ssl_certificate_key \\S+;", "ssl_certificate_key key.pem;")
                .replace("http://127.0.0.1:8080", clearway);
        Files.writeString(folder.resolve("nginx.conf"), FRAME.formatted(here));
        String program = Files.isExecutable(Path.of("/usr/sbin/nginx")) ? "/usr/sbin/nginx" : "nginx";
        process = run(program, "-e", "stderr", "-p", folder + "/", "-c", "nginx.conf");
        while (!Files.exists(folder.resolve("nginx.pid"))) {
            assertThat(process.isAlive()).as(log()).isTrue();
            Thread.sleep(20);
        }
    }

    /** One HTTP exchange from a loopback address of the caller's choice, which Java's own client cannot make. */
    String exchange(String from, String line, String headers, String body)
            throws IOException, GeneralSecurityException {
        try (Socket socket = trusting()
                .getSocketFactory()
                .createSocket(InetAddress.getLoopbackAddress(), port, InetAddress.getByName(from), 0)) {
            socket.getOutputStream()
                    .write("%s HTTP/1.0\r\nHost: 127.0.0.1:%d\r\nContent-Length: %d\r\n%s\r\n%s"
                            .formatted(line, port, body.length(), headers, body)
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private SSLContext trusting() throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        try (InputStream certificate = Files.newInputStream(folder.resolve("cert.pem"))) {
            store.setCertificateEntry(
                    "nginx", CertificateFactory.getInstance("X.509").generateCertificate(certificate));
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }

    private Process run(String... words) throws IOException {
        return new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroy();
            process.onExit().join();
        }
    }
}
