package io.clearway.web.parts;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.QueryParameters;
import java.util.UUID;

/** Leads to the pages of a scenario. */
public final class Addresses {
    private Addresses() {}

    public static void open(long scenario) {
        UI.getCurrent().navigate("scenarios/" + scenario);
    }

    public static void openRevision(long scenario, int revision) {
        UI.getCurrent().navigate(ofRevision(scenario, revision));
    }

    public static void openPlan(long scenario, int revision, UUID plan) {
        UI.getCurrent().navigate(ofRevision(scenario, revision), QueryParameters.of("plan", plan.toString()));
    }

    /** Sets it beside the scenario of its area that was saved last. */
    public static void compare(long scenario) {
        UI.getCurrent().navigate("scenarios/" + scenario + "/compare");
    }

    public static void compare(long first, long second) {
        UI.getCurrent().navigate("scenarios/" + first + "/compare/" + second);
    }

    private static String ofRevision(long scenario, int revision) {
        return "scenarios/" + scenario + "/revisions/" + revision;
    }
}
