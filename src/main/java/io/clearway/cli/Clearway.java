package io.clearway.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.clearway.cli.server.AdminCommand;
import io.clearway.cli.server.BackupCommand;
import io.clearway.cli.server.RestoreCommand;
import io.clearway.cli.server.ServeCommand;
import io.clearway.cli.server.UpgradeCommand;
import io.clearway.cli.server.WorkerCommand;
import io.clearway.database.DatabaseException;
import io.clearway.input.BadInputException;
import io.clearway.input.FullDisk;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Results go to standard output and all else to standard error. */
@Command(
        name = "clearway",
        description = "Plans evacuations, and finds which lanes to reverse. With no command, it serves.",
        exitCodeListHeading = "Exit status:%n",
        exitCodeList = {"0:Done", "2:Bad input", "1:Any other failure"},
        subcommands = {
            ServeCommand.class,
            PlanCommand.class,
            SimulateCommand.class,
            ConvertCommand.class,
            SolveCommand.class,
            WorkerCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            UpgradeCommand.class,
            AdminCommand.class,
        })
public final class Clearway {
    private static final List<String> HELP = List.of("-h", "--help");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Clearway() {}

    public static void main(String[] arguments) {
        var out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        System.setOut(out);
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        int status = run(new PrintWriter(out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), arguments);
        if (status == ExitCode.OK && out.checkError()) {
            System.err.println("The result could not be written in full. The disk is full, or the pipe was closed.");
            status = ExitCode.SOFTWARE;
        }
        System.exit(status);
    }

    /** Returns the exit status. Commands print through {@code spec.commandLine().getOut()}. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        List<String> words = new ArrayList<>(List.of(arguments));
        if (words.isEmpty() || (words.get(0).startsWith("-") && !HELP.contains(words.get(0)))) {
            words.add(0, "serve");
        }
        try {
            return new CommandLine(new Clearway())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((e, ignored) -> reportUsage(e, err))
                    .setExecutionExceptionHandler((e, command, parsed) -> report(e, err))
                    .execute(words.toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            err.println("Clearway ran out of memory. Give it more, as in JAVA_OPTS=-Xmx8g, or use a smaller area.");
            return ExitCode.SOFTWARE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int reportUsage(ParameterException e, PrintWriter err) {
        err.println(e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, err);
        err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static int report(Exception e, PrintWriter err) {
        if (e instanceof BadInputException || e instanceof DatabaseException) {
            err.println(e.getMessage());
        } else if (FullDisk.isCauseOf(e)) {
            err.println(FullDisk.MESSAGE);
        } else {
            e.printStackTrace(err);
        }
        return e instanceof BadInputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }
}
