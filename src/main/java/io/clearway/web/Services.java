package io.clearway.web;

import io.clearway.jobs.Imports;
import io.clearway.jobs.Planning;
import io.clearway.plan.store.PlanStore;
import io.clearway.roads.store.AreaStore;
import io.clearway.roads.store.NameSearch;
import io.clearway.scenario.store.ScenarioStore;
import io.clearway.web.areas.Online;

/** What all pages share. */
record Services(
        AreaStore areas,
        ScenarioStore scenarios,
        PlanStore plans,
        Planning planning,
        Imports imports,
        NameSearch names,
        Online online) {}
