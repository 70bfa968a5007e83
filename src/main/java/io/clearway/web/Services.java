package io.clearway.web;

import io.clearway.jobs.Imports;
import io.clearway.jobs.Planning;
import io.clearway.plan.store.PlanStore;
import io.clearway.roads.store.AreaStore;
import io.clearway.roads.store.NameSearch;
import io.clearway.scenario.store.ScenarioStore;
import io.clearway.web.areas.Online;
import io.clearway.web.menu.ScenarioMenuEntry;
import io.clearway.web.result.PlanTool;
import org.springframework.beans.factory.ObjectProvider;

/** What all pages share. */
public record Services(
        AreaStore areas,
        ScenarioStore scenarios,
        PlanStore plans,
        Planning planning,
        Imports imports,
        NameSearch names,
        Online online,
        ObjectProvider<ScenarioMenuEntry> menuEntries,
        ObjectProvider<PlanTool> planTools) {}
