package io.clearway.cli.server;

import io.clearway.access.accounts.Accounts;
import io.clearway.database.Login;
import io.clearway.database.Migrations;
import io.clearway.database.PrivateCluster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "admin", description = "Makes an account an administrator, and prints its new password.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields
public final class AdminCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    DataFolder dataFolder;

    @Parameters(paramLabel = "USERNAME", description = "The account, which is made if there is none.")
    String username;

    @Override
    public void run() {
        String password = DataFolder.existingServer()
                .map(this::resetOnOwnServer)
                .orElseGet(() -> PrivateCluster.visit(
                        dataFolder.ofPrivateCluster(
                                "Name that server with SPRING_DATASOURCE_URL, _USERNAME and _PASSWORD."),
                        this::reset));
        spec.commandLine().getOut().println(password);
        spec.commandLine().getErr().println("Sign in with it, then change it under Account.");
    }

    private String resetOnOwnServer(Login login) {
        try {
            return reset(login);
        } catch (RuntimeException e) {
            throw DataFolder.explained(e);
        }
    }

    private String reset(Login login) {
        Migrations.apply(login);
        return new Accounts(login.connect()).recover(username);
    }
}
