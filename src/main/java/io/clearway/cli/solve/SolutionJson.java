package io.clearway.cli.solve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.RoadUse;
import io.clearway.flow.model.Route;
import io.clearway.flow.model.Solution;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;

/** A solution as one line of JSON. It is streamed, because a city's paths run to millions of legs. */
public record SolutionJson(Instance instance, Question question, Solution solution) {
    private static final MathContext DIGITS = new MathContext(10);

    public void write(PrintWriter out, double seconds, boolean withPaths) throws IOException {
        boolean transshipment = question.problem() == Question.Problem.EAMCT;
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).writeStartObject();
            write(json, "value", solution.value());
            write(json, "bound", solution.optimal() && !transshipment ? solution.value() : solution.bound());
            json.writeBooleanField("optimal", solution.optimal());
            write(json, "seconds", Math.rint(seconds * 1e4) / 1e4);
            if (question.stepsPerLayer() > 1) {
                json.writeNumberField("delta", question.stepsPerLayer());
            }
            if (transshipment) {
                json.writeNumberField("clearance", solution.clearance(instance));
                write(json, "arrivals", solution.arrivals(instance));
            }
            write(json, "delivered", solution.byCommodity(instance));
            writeLanes(json);
            if (withPaths) {
                writePaths(json);
            }
            json.writeEndObject();
        }
        out.println();
    }

    private void writeLanes(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("lanes");
        for (RoadUse use : solution.lanes()) {
            json.writeStartObject();
            write(json, "forward", use.forward());
            write(json, "backward", use.backward());
            write(json, "reversed", use.reversed());
            write(json, "saved", use.saved());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writePaths(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("paths");
        for (Route route : solution.routes()) {
            json.writeStartObject();
            json.writeNumberField("commodity", route.commodity());
            write(json, "amount", route.amount());
            json.writeArrayFieldStart("legs");
            for (int leg = 0; leg < route.arcs().length; leg++) {
                json.writeStartObject();
                json.writeNumberField("road", route.arcs()[leg] / 2);
                json.writeBooleanField("backward", route.arcs()[leg] % 2 == 1);
                if (question.problem() != Question.Problem.MSMCF) {
                    json.writeNumberField("enter", route.enters()[leg]);
                }
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void write(JsonGenerator json, String name, double number) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(digits(number, DIGITS));
    }

    private static void write(JsonGenerator json, String name, double[] numbers) throws IOException {
        json.writeArrayFieldStart(name);
        for (double number : numbers) {
            json.writeNumber(digits(number, DIGITS));
        }
        json.writeEndArray();
    }

    static String digits(double number, MathContext significant) {
        return number == (long) number
                ? Long.toString((long) number)
                : new BigDecimal(number, significant).stripTrailingZeros().toPlainString();
    }
}
