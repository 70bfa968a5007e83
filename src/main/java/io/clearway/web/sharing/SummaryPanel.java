package io.clearway.web.sharing;

import io.clearway.plan.Plan;
import io.clearway.plan.store.StoredPlan;
import io.clearway.report.forecast.ForecastWords;
import io.clearway.report.forecast.HazardWords;
import io.clearway.scenario.Units;
import io.clearway.web.parts.Wording;
import io.clearway.web.result.HazardLead;
import io.clearway.web.result.Headline;
import io.clearway.web.result.KeyFigures;
import java.util.List;
import org.jsoup.nodes.Element;

/** The headline and the figures on a link's page. */
final class SummaryPanel {
    private final StoredPlan stored;
    private final Plan plan;
    private final Units units;
    private final Element panel;

    SummaryPanel(StoredPlan stored, Element panel) {
        this.stored = stored;
        this.panel = panel;
        plan = stored.plan();
        units = stored.madeFrom().settings().units();
    }

    void add(boolean fictional) {
        panel.appendElement("p").addClass("muted").text(KeyFigures.origin(stored));
        if (fictional) {
            addFictional(panel);
        }
        HazardWords.of(plan, stored.madeFrom().settings()).ifPresentOrElse(this::addHazard, this::addHeadline);
        ForecastWords forecast = ForecastWords.of(plan).orElse(null);
        if (forecast == null) {
            panel.appendElement("p").addClass("notice predates").text(ForecastWords.PREDATES);
        } else {
            panel.appendElement("p").addClass("no-plan").text(forecast.noPlan());
            forecast.byDeadline().ifPresent(sentence -> panel.appendElement("p").text(sentence));
            forecast.shortfall()
                    .ifPresent(sentence -> panel.appendElement("p")
                            .addClass("notice shortfall")
                            .text(sentence));
        }
        KeyFigures.leftBehind(plan)
                .forEach(sentence ->
                        panel.appendElement("p").addClass("notice problem").text(sentence));
        if (forecast == null) {
            addBestCases(panel);
        } else {
            addForecast(forecast);
        }
    }

    static void addFictional(Element panel) {
        panel.appendElement("p").appendElement("span").addClass("badge").text(Wording.FICTIONAL);
    }

    private void addHazard(HazardWords words) {
        panel.appendElement("h2")
                .attr("class", "headline caught")
                .appendText(words.withPlan() + " ")
                .appendElement("span")
                .text(words.noPlan());
        HazardLead.of(words)
                .forEach(part ->
                        panel.appendElement("p").attr("class", part.look()).text(part.text()));
    }

    private void addHeadline() {
        var headline = Headline.of(plan, units);
        Element words = panel.appendElement("h2").addClass("headline").appendText(headline.who());
        words.appendElement("em").text(headline.time());
        if (!headline.without().isEmpty()) {
            words.appendText(Headline.separator(plan)).appendElement("span").text(headline.without());
        }
        words.appendText(".");
        panel.appendElement("p").addClass("needs").text(headline.detail());
    }

    private void addForecast(ForecastWords words) {
        Element rows = addTable(
                panel, "figures forecast", List.of("Forecast", ForecastWords.WITH_PLAN, ForecastWords.NO_PLAN));
        for (ForecastWords.Row row : words.rows()) {
            Element line = addRow(rows, row.label(), row.chosen());
            for (ForecastWords.Figure figure : List.of(row.withPlan(), row.noPlan())) {
                line.appendElement("td")
                        .text(figure.value() + " ")
                        .appendElement("span")
                        .addClass("allow")
                        .text(figure.allow());
            }
        }
        panel.appendElement("p").addClass("muted").text(words.note());
        Element best = BarePage.addFolded(panel, ForecastWords.BEST_CASES);
        best.appendElement("p").text(ForecastWords.BEST_CASES_NOTE);
        addBestCases(best);
        best.appendElement("p").text(words.gap());
    }

    private void addBestCases(Element parent) {
        if (plan.people().evacuated() > 0) {
            Element rows = addTable(parent, "figures", KeyFigures.headings(plan));
            for (KeyFigures.Row row : KeyFigures.rows(plan)) {
                Element line = addRow(rows, row.label(), row.chosen());
                row.figures().forEach(figure -> line.appendElement("td").text(figure));
            }
            parent.appendElement("p").addClass("muted").text(KeyFigures.note(plan));
        }
        parent.appendElement("p").text(plan.method().verdict());
    }

    /** Returns the table's body. */
    private static Element addTable(Element parent, String classes, List<String> headings) {
        Element table = parent.appendElement("table").attr("class", classes);
        Element head = table.appendElement("thead").appendElement("tr");
        headings.forEach(
                heading -> head.appendElement("th").attr("scope", "col").text(heading));
        return table.appendElement("tbody");
    }

    private static Element addRow(Element rows, String label, boolean chosen) {
        Element line = rows.appendElement("tr").attr("class", chosen ? "chosen" : "");
        line.appendElement("th").attr("scope", "row").text(label);
        return line;
    }
}
