package io.clearway.web;

import io.clearway.access.Rights;
import io.clearway.jobs.Imports;
import io.clearway.jobs.Planning;
import io.clearway.keeping.Scenarios;
import io.clearway.plan.store.PlanStore;
import io.clearway.roads.store.AreaStore;
import io.clearway.roads.store.NameSearch;
import io.clearway.web.areas.Online;
import io.clearway.web.live.Gate;
import io.clearway.web.menu.ScenarioMenuEntry;
import io.clearway.web.result.PlanTool;
import io.clearway.web.sharing.Sharing;
import org.springframework.beans.factory.ObjectProvider;

/** What all pages share. */
record Services(
        Rights rights,
        Gate gate,
        AreaStore areas,
        Scenarios scenarios,
        PlanStore plans,
        Planning planning,
        Imports imports,
        NameSearch names,
        Online online,
        Sharing sharing,
        ObjectProvider<ScenarioMenuEntry> menuEntries,
        ObjectProvider<PlanTool> planTools) {}
