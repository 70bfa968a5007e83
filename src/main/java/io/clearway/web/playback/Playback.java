package io.clearway.web.playback;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import io.clearway.plan.Plan;
import io.clearway.plan.store.StoredPlan;
import io.clearway.scenario.Feature;
import io.clearway.web.map.Shapes;
import io.clearway.web.map.TileAddresses;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/** Plays a plan on the map. frontend/src/playback/playback.ts gets the counts once, and the roads as tiles. */
@Tag("clearway-playback")
@JsModule("context://app/clearway.js")
public final class Playback extends Component {
    /** A zone with those yet to leave it, or a shelter or exit with its arrivals; {@code full} fills its gauge. */
    record Place(
            String kind,
            String name,
            List<Double> at,
            @Nullable Integer full,
            List<Integer> people) {}

    /** Element i of each list of people is the count after i steps. */
    record Content(
            String tiles,
            double stepMinutes,
            double loadMinutes,
            int stranded,
            List<Integer> yetToLeave,
            List<Integer> onTheRoad,
            List<Integer> safe,
            List<Place> places,
            Map<String, Object> zones) {}

    public Playback(StoredPlan stored, Runnable closed) {
        Plan plan = stored.plan();
        var timeline = new Timeline(plan);
        List<Place> places = new ArrayList<>();
        var outlines = new Shapes();
        for (Feature feature : stored.madeFrom().features()) {
            if (feature instanceof Feature.Zone drawn) {
                plan.zones().stream()
                        .filter(zone -> zone.name().equals(drawn.name()))
                        .findFirst()
                        .ifPresent(zone -> {
                            outlines.add(drawn.geometry(), Map.of("place", places.size()));
                            List<Integer> people = eachStep(timeline, minute -> timeline.yetToLeave(zone, minute));
                            places.add(place("zone", drawn, drawn.leaving(), people));
                        });
            } else if (feature instanceof Feature.Shelter || feature instanceof Feature.Exit) {
                plan.destinations().stream()
                        .filter(end -> end.name().equals(feature.name()))
                        .findFirst()
                        .ifPresent(end -> places.add(place(
                                feature instanceof Feature.Shelter ? "shelter" : "exit",
                                feature,
                                end.capacity(),
                                eachStep(timeline, minute -> timeline.arrived(end, minute)))));
            }
        }
        getElement()
                .setPropertyBean(
                        "content",
                        new Content(
                                TileAddresses.PLANNER.loads(stored.id()),
                                timeline.stepMinutes(),
                                plan.curves().loadMinutes(),
                                plan.people().stranded(),
                                eachStep(timeline, timeline::yetToLeave),
                                eachStep(timeline, timeline::onTheRoad),
                                eachStep(timeline, timeline::safe),
                                places,
                                outlines.geoJson()));
        getElement().addEventListener("playback-closed", event -> closed.run());
    }

    private static Place place(String kind, Feature feature, @Nullable Integer full, List<Integer> people) {
        Point inside = feature.geometry().getInteriorPoint();
        return new Place(kind, feature.name(), List.of(inside.getX(), inside.getY()), full, people);
    }

    private static List<Integer> eachStep(Timeline timeline, DoubleToIntFunction people) {
        return IntStream.rangeClosed(0, (int) Math.ceil(timeline.endMinute() / timeline.stepMinutes() - 1e-9))
                .mapToObj(step -> people.applyAsInt(step * timeline.stepMinutes()))
                .toList();
    }
}
