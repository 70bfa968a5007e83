package io.clearway.scenario.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.clearway.database.TestDatabase;
import io.clearway.input.BadInputException;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

class ScenarioStoreTest {
    private final DataSource database = TestDatabase.dataSource();
    private final ScenarioStore store = new ScenarioStore(database);
    private final StoredScenario first = StoredDemo.in(database);

    private Scenario named(String name) {
        return new Scenario(name, first.scenario().features(), Settings.DEFAULTS);
    }

    @Test
    void ofTwoSavesFromOneVersionTheSecondIsRefused() {
        StoredScenario saved = store.save(first, named("Ħal Far'; drop table scenario; --"), Author.THIS_MACHINE);

        assertThatThrownBy(() -> store.save(first, named("Late"), Author.THIS_MACHINE))
                .isInstanceOf(StaleScenarioException.class);
        assertThat(store.find(first.id())).contains(saved);
        assertThat(saved.scenario()).isEqualTo(named("Ħal Far'; drop table scenario; --"));
    }

    @Test
    void whatCouldNotBeReadBackIsNotWritten() {
        var outline = first.scenario().all(Feature.Zone.class).get(0).geometry();
        var impossible = new Scenario("Bad", List.of(new Feature.Zone("Quay", outline, -5)), Settings.DEFAULTS);

        assertThatThrownBy(() -> store.save(first, impossible, Author.THIS_MACHINE))
                .isInstanceOf(BadInputException.class);
        assertThat(store.find(first.id())).contains(first);
    }
}
