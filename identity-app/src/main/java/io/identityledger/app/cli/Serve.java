package io.identityledger.app.cli;

import io.identityledger.app.Service;
import java.nio.file.Path;
import picocli.CommandLine;

@CommandLine.Command(
        name = "serve",
        description = "Runs the service, on embedded PostgreSQL unless IDENTITY_DB_URL names a server.")
final class Serve implements Runnable {
    @CommandLine.Mixin
    Listening listening = new Listening();

    @CommandLine.Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where data is kept (default: ${DEFAULT-VALUE}).")
    Path data = Path.of("data");

    @Override
    public void run() {
        Listening.announce(Service.start(listening.settings(data, System.getenv())));
    }
}
