package io.clearway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClearwayTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void helpListsTheCommands() {
        assertThat(run("--help")).isZero();
        assertThat(out.toString()).contains("serve", "Exit status");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --address 0.0.0.0        | Add --team
            --clearway.team=true     | Pass --team
            serve --port 70000       | not a port
            --port eighty            | eighty
            --prot 80                | --prot
            --server.address=0.0.0.0 | Unknown option
            serv                     | clearway serve
            """)
    void badArgumentsGetOneMessageAndStatusTwo(String arguments, String message) {
        assertThat(run(arguments.split(" ", -1))).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains(message).doesNotContain("\tat ");
    }

    private int run(String... arguments) {
        return Clearway.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }
}
