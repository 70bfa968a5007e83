package io.clearway.web.keeping;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.QueryParameters;
import java.util.UUID;

/** Leads to a scenario, or to a moment of its past. */
final class Addresses {
    private Addresses() {}

    static void open(long scenario) {
        UI.getCurrent().navigate("scenarios/" + scenario);
    }

    static void openRevision(long scenario, int revision) {
        UI.getCurrent().navigate(ofRevision(scenario, revision));
    }

    static void openPlan(long scenario, int revision, UUID plan) {
        UI.getCurrent().navigate(ofRevision(scenario, revision), QueryParameters.of("plan", plan.toString()));
    }

    private static String ofRevision(long scenario, int revision) {
        return "scenarios/" + scenario + "/revisions/" + revision;
    }
}
