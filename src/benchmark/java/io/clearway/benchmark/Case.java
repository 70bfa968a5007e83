package io.clearway.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.clearway.cli.solve.InstanceJson;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Road;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;

/** One problem of a reference file with its known answer, as a solver's process sees it. */
public record Case(Instance instance, JsonNode expected) {
    static final String STARTED = "solve started";
    static final String TOOK = "solve took ";

    private static final double SLACK = 1e-5;

    /** The first two arguments are the file and an index into its member {@code expected}. */
    public static Case of(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]);
        return new Case(InstanceJson.read(file), expectations(file).required(Integer.parseInt(arguments[1])));
    }

    static JsonNode expectations(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile()).required("expected");
    }

    public String problem() {
        return expected.required("problem").asText();
    }

    public Reversal reversal() {
        return Reversal.valueOf(expected.required("reversal").asText().toUpperCase(Locale.ROOT));
    }

    public int clearance() {
        return expected.required("clearance").asInt();
    }

    public boolean sharesLanes(Road road) {
        return reversal() == Reversal.AUXILIARY && road.reversible();
    }

    /** The most that may enter the arc in one step. */
    public double capacity(int arc) {
        Road road = instance.roadOf(arc);
        int own = arc % 2 == 0 ? road.forward() : road.backward();
        return road.laneCapacity() * (sharesLanes(road) ? road.lanes() : own);
    }

    /** Tells the waiting benchmark when the solve starts and how long it took. */
    public <T> T timed(Supplier<T> solve) {
        System.out.println(STARTED);
        Stopwatch watch = new Stopwatch();
        T answer = solve.get();
        System.out.println("\n" + TOOK + watch.seconds());
        return answer;
    }

    public void checkValue(double value, double epsilon) {
        double optimum = expected.required("value").asDouble();
        if (!(value >= (1 - epsilon - SLACK) * optimum && value <= (1 + SLACK) * optimum)) {
            throw new IllegalStateException("The value is " + value + ", and the optimum " + optimum);
        }
    }

    /** The arrivals are cumulative, by step. */
    public void checkArrivals(double[] arrivals) {
        if (arrivals.length != clearance() + 1) {
            throw new IllegalStateException("The clearance is " + (arrivals.length - 1) + ", not " + clearance());
        }
        for (int step = 0; step < arrivals.length; step++) {
            double most = expected.required("arrivals").required(step).asDouble();
            if (!(Math.abs(arrivals[step] - most) <= SLACK * Math.max(1, most))) {
                throw new IllegalStateException(arrivals[step] + " arrive by step " + step + ", not " + most);
            }
        }
    }
}
