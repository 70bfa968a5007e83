package io.clearway.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.clearway.plan.Plan;
import java.io.IOException;
import java.io.OutputStream;

/** Writes plan.json. */
final class PlanJson {
    private static final ObjectMapper JSON = new ObjectMapper().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

    private PlanJson() {}

    static void write(Plan plan, OutputStream out) throws IOException {
        JSON.writerWithDefaultPrettyPrinter().writeValue(out, plan);
    }
}
