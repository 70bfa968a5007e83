package io.clearway.plan.traffic;

import io.clearway.plan.network.Commodity;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Home;
import io.clearway.plan.network.WaysOut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The vehicles of one run: where each starts, when it is ready, and whom it carries. They are in order of readiness. */
public final class Fleet {
    /**
     * The homes of one zone that have a way out.
     *
     * @param farthest the home that gets the very last departure, so that the 100% time is not flattered
     */
    record Group(int commodity, List<Home> homes, Home farthest) {}

    private record Vehicle(Home home, int commodity, int readyMillis, double people) {}

    private final Vehicle[] vehicles;
    private final int[] zones;

    static List<Group> groups(Evacuation evacuation) {
        List<Group> groups = new ArrayList<>();
        for (int k = 0; k < evacuation.commodities().size(); k++) {
            Commodity commodity = evacuation.commodities().get(k);
            WaysOut out =
                    evacuation.network().waysOut(commodity, evacuation.network().today());
            for (List<Home> homes : commodity.homes().stream()
                    .collect(Collectors.groupingBy(Home::zone, TreeMap::new, Collectors.toList()))
                    .values()) {
                groups.add(new Group(
                        k,
                        homes,
                        Collections.max(homes, Comparator.comparingDouble(home -> out.costFrom(home.node())))));
            }
        }
        return groups;
    }

    Fleet(Evacuation evacuation, List<Group> groups, Orders orders, Conditions conditions) {
        SplittableRandom random = new SplittableRandom(conditions.seed());
        double peoplePerPlatoon =
                evacuation.network().settings().peoplePerVehicle() * conditions.platoon() / conditions.headCount();
        List<Vehicle> all = new ArrayList<>();
        for (Group group : groups) {
            int people = group.homes().stream().mapToInt(Home::people).sum();
            int count = (int) Math.ceil(people / peoplePerPlatoon - 1e-9);
            Home[] homes = homesOf(group, people, count);
            int[] turn = turns(homes, group.farthest(), random);
            for (int i = 0; i < count; i++) {
                Home home = homes[i];
                boolean last = turn[i] == count - 1;
                Home start = last ? group.farthest() : home;
                // A vehicle is ready once the last of its people is.
                double minute = evacuation.startMinute(start)
                        + orders.laterMinutes(start)
                        + conditions.departureStretch()
                                * evacuation
                                        .departuresOf(home)
                                        .minuteOf(last ? 1 : (turn[i] + 1 + random.nextDouble()) / count);
                all.add(new Vehicle(start, group.commodity(), (int) (minute * 60_000), (double) people / count));
            }
        }
        all.sort(Comparator.comparingInt(Vehicle::readyMillis));
        vehicles = all.toArray(Vehicle[]::new);
        zones = all.stream().mapToInt(vehicle -> vehicle.home().zone()).toArray();
    }

    /** The home of each of so many vehicles. Those of one home stand together. */
    private static Home[] homesOf(Group group, int people, int count) {
        Home[] byVehicle = new Home[count];
        Iterator<Home> homes = group.homes().iterator();
        Home home = homes.next();
        double peopleSoFar = home.people();
        for (int i = 0; i < count; i++) {
            while (peopleSoFar < (i + 0.5) * people / count) {
                home = homes.next();
                peopleSoFar += home.people();
            }
            byVehicle[i] = home;
        }
        return byVehicle;
    }

    /**
     * Each vehicle's place in the order of departure. Every home's vehicles spread over the whole departure curve, as the
     * bound assumes, so that chance cannot give the late departures to those who live nearest to safety.
     */
    private static int[] turns(Home[] homes, Home farthest, SplittableRandom random) {
        long[] inOrder = new long[homes.length];
        for (int first = 0, end = 0; first < homes.length; first = end) {
            while (end < homes.length && homes[end].equals(homes[first])) {
                end++;
            }
            for (int i = first; i < end; i++) {
                double share = i == end - 1 && homes[i].equals(farthest)
                        ? 1
                        : (i - first + random.nextDouble()) / (end - first);
                inOrder[i] = (long) (share * Integer.MAX_VALUE) << 32 | i;
            }
        }
        Arrays.sort(inOrder);
        int[] turns = new int[homes.length];
        for (int turn = 0; turn < turns.length; turn++) {
            turns[(int) inOrder[turn]] = turn;
        }
        return turns;
    }

    public int size() {
        return vehicles.length;
    }

    public Home home(int vehicle) {
        return vehicles[vehicle].home();
    }

    /** That of its home, but quick enough to ask of every vehicle for every zone. */
    public int zone(int vehicle) {
        return zones[vehicle];
    }

    public int commodity(int vehicle) {
        return vehicles[vehicle].commodity();
    }

    public int readyMillis(int vehicle) {
        return vehicles[vehicle].readyMillis();
    }

    /** Its share of the scenario's people, whatever the run's head count. */
    public double people(int vehicle) {
        return vehicles[vehicle].people();
    }
}
