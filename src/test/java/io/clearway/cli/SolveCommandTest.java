package io.clearway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private static final String ONE_ROAD = """
            {'horizon': 8, 'roads': [{'from': 'a', 'to': 'b', 'transit': 2, 'forward': 2, 'backward': 1}],
             'commodities': [{'source': 'a', 'sink': 'b', 'demand': 10}]}""";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void printsJson() throws IOException {
        assertThat(solve(ONE_ROAD, "eamct --json --paths")).isZero();
        assertThat(out.toString().replace('"', '\''))
                .startsWith("{'value':10,'bound':5,'optimal':true,")
                .contains(
                        "'clearance':5,'arrivals':[0,0,3,6,9,10]",
                        "'lanes':[{'forward':3,'backward':0,'reversed':1,'saved':0}]",
                        "{'commodity':0,'amount':3,'legs':[{'road':0,'backward':false,'enter':0}]}");
    }

    @Test
    void printsTheFlowBeforeAndAfterReversal() throws IOException {
        assertThat(solve(ONE_ROAD, "msmcf")).isZero();
        assertThat(out.toString().replaceAll(" +", " ")).contains("0: a > b 2 3 50.0%", "0: a - b 2+1 3 0 1 0");
    }

    @Test
    void keepsALoopThatIsTheOnlyWayToPassTime() throws IOException {
        // Commodity 0 gets the road to m only at steps 0 and 1, and the road to x only at steps 2 and 3.
        String instance = """
                {'horizon': 3, 'roads': [
                  {'from': 'p', 'to': 'm', 'transit': 0, 'forward': 1, 'backward': 0},
                  {'from': 'm', 'to': 'm', 'transit': 2, 'forward': 1, 'backward': 0},
                  {'from': 'm', 'to': 'x', 'transit': 0, 'forward': 1, 'backward': 0},
                  {'from': 'q', 'to': 'p', 'transit': 2, 'forward': 1, 'backward': 0},
                  {'from': 'x', 'to': 'y', 'transit': 2, 'forward': 1, 'backward': 0}],
                 'commodities': [{'source': 'p', 'sink': 'x'}, {'source': 'q', 'sink': 'm'}, {'source': 'm', 'sink': 'y'}]}""";
        assertThat(solve(instance, "mdmcf --reversal none --no-waiting --paths"))
                .isZero();
        assertThat(out.toString()).containsPattern("Total +6\\R").contains("p (step 0) > m (step 0) > m (step 2) > x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'demand': 10                               | 'demand': 0           | eamct | {'value':0,'bound':0,'optimal':true
            {'source': 'a', 'sink': 'b', 'demand': 10} | ``                    | eamct | 'arrivals':[0]
            {'source': 'a', 'sink': 'b', 'demand': 10} | ``                    | mdmcf --epsilon 0.1 | {'value':0,'bound':0,'optimal':true
            'transit': 2                               | 'transit': 2000000000 | mdmcf --delta 2     | {'value':0,'bound':0,'optimal':true
            'forward': 2, 'backward': 1                | 'forward': 0, 'backward': 0 | msmcf         | {'value':0,'bound':0,'optimal':true
            'forward': 2                               | 'forward': 0          | eamct               | 'clearance':11
            'demand': 10                               | 'Demand': '1e-9'      | mdmcf               | {'value':0.000000001,
            """)
    void answersInTheCorners(String from, String to, String options, String expected) throws IOException {
        assertThat(solve(ONE_ROAD.replace(from, to), options + " --json")).isZero();
        assertThat(out.toString().replace('"', '\'')).contains(expected);
        assertThat(err.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            10}]}          | 10}]                  | msmcf | not valid JSON
            'sink': 'b'    | 'sink': 'c'           | msmcf | commodities[0], sink: No road starts or ends at "c"
            'sink': 'b'    | 'sink': 'a'           | msmcf | It is the source too
            'transit': 2   | 'transit': -2         | msmcf | roads[0], transit: -2 is not possible
            'forward': 2   | 'forward': 1.5        | msmcf | whole number
            'demand': 10   | 'demand': -1          | msmcf | -1 is not possible
            'demand'       | 'demnad'              | msmcf | Did you mean "demand"?
            'horizon': 8,  | ``                    | mdmcf | needs a "horizon"
            'horizon': 8   | 'horizon': 2147483647 | mdmcf | past the limit
            , 'demand': 10 | ``                    | eamct | has no "demand"
            'demand': 10   | 'demand': 1e12        | eamct | the limit
            'transit': 2   | 'transit': 2000000000 | eamct | the limit
            'forward': 2   | 'forward': 0          | eamct --reversal none | cannot reach its sink
            10}            | 10}, {'source': 'b', 'sink': 'a', 'demand': 1} | eamct | no earliest arrival flow need exist
            8              | 8                     | eamct --epsilon 0.1 | --epsilon is for
            8              | 8                     | msmcf --epsilon 1   | between 0 and 1
            8              | 8                     | msmcf --delta 2     | --delta is for
            8              | 8                     | msmcf --no-waiting  | --no-waiting is for
            8              | 8                     | mdmcf --delta 0     | Give 1 to 9
            8              | 8                     | mdmcf --delta 3 --no-waiting | flow would wait
            """)
    void badInputGetsOneMessage(String from, String to, String options, String message) throws IOException {
        assertThat(solve(ONE_ROAD.replace(from, to), options)).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains(message).hasLineCount(1);
    }

    private int solve(String instance, String options) throws IOException {
        Path file =
                Files.writeString(folder.resolve("flow.json"), instance.replace('\'', '"'), StandardCharsets.UTF_16);
        List<String> words = new ArrayList<>(List.of("solve", file.toString(), "--problem"));
        words.addAll(List.of(options.split(" ", -1)));
        return Clearway.run(new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
    }
}
