package io.clearway.plan.orders;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks the candidates that are worth their staff: from the fewest staff up, each clearly better than the one before. */
final class StaffFrontier {
    /** Each person must save this share of the evacuation's time, and each corridor so many minutes more. */
    private static final double SHARE_PER_PERSON = 0.0005;

    private static final double MINUTES_PER_CORRIDOR = 2;

    /** A quicker 90% time may cost the last people this share of theirs. */
    private static final double LAST_PEOPLE_TOLERANCE = 1.03;

    private final int people;
    private final double minutesPerPerson;

    /** {@code minutes} is roughly how long the evacuation takes. */
    StaffFrontier(int people, double minutes) {
        this.people = people;
        minutesPerPerson = Math.max(0.05, SHARE_PER_PERSON * minutes);
    }

    /** The score with what the staff and the corridors must earn. */
    double cost(Candidate candidate) {
        return candidate.score(people)
                + minutesPerPerson * candidate.staff()
                + MINUTES_PER_CORRIDOR * candidate.corridors().size();
    }

    Optional<Candidate> best(Stream<Candidate> candidates) {
        return candidates.min(Comparator.comparingDouble(this::cost));
    }

    /**
     * Emergency lanes take lanes from the evacuation, so they never earn their staff in minutes. They are kept as soon as
     * they cost no time against the option before, and always in the last option.
     */
    List<Candidate> of(List<Candidate> candidates) {
        Optional<Candidate> withLanes = best(candidates.stream().filter(Candidate::keepsEmergencyLanes));
        int mostStaff = withLanes.map(Candidate::staff).orElse(Integer.MAX_VALUE);
        List<Candidate> options = new ArrayList<>();
        for (Candidate candidate : candidates.stream()
                .filter(candidate -> candidate.staff() <= mostStaff)
                .sorted(Comparator.comparingInt(Candidate::staff).thenComparingDouble(this::cost))
                .toList()) {
            if (options.isEmpty() || improves(candidate, options.get(options.size() - 1))) {
                options.add(candidate);
            }
        }
        if (withLanes.isPresent() && !options.get(options.size() - 1).keepsEmergencyLanes()) {
            options.removeIf(option -> option.staff() == mostStaff);
            options.add(withLanes.get());
        }
        return options;
    }

    private boolean improves(Candidate more, Candidate fewer) {
        boolean gainsLanes = more.keepsEmergencyLanes() && !fewer.keepsEmergencyLanes();
        boolean savesPeople = more.safe() > fewer.safe() + 0.5
                || more.late() < fewer.late() - 0.5
                || more.caught() < fewer.caught() - 0.5
                || more.closeCalls() < fewer.closeCalls() - 0.5;

        return more.staff() > fewer.staff()
                && (more.keepsEmergencyLanes() || !fewer.keepsEmergencyLanes())
                && more.caught() < fewer.caught() + 0.5
                && (more.safe() > fewer.safe() - 0.5 || more.caught() < fewer.caught() - 0.5)
                && (savesPeople || (isNoSlower(more, fewer) && (fewer.turnsAway() || !more.turnsAway())))
                && (gainsLanes ? more.score(people) <= fewer.score(people) : cost(more) < cost(fewer));
    }

    /** Whether more staff may be sent as a precaution, which need not earn any minutes. */
    static boolean isNoWorse(Candidate more, Candidate fewer) {
        return more.staff() > fewer.staff()
                && isNoSlower(more, fewer)
                && more.safe() > fewer.safe() - 0.5
                && more.late() < fewer.late() + 0.5
                && more.caught() < fewer.caught() + 0.5
                && more.closeCalls() < fewer.closeCalls() + 0.5
                && (fewer.turnsAway() || !more.turnsAway());
    }

    private static boolean isNoSlower(Candidate more, Candidate fewer) {
        return more.minutes().p90() <= fewer.minutes().p90()
                && more.minutes().p100()
                        <= LAST_PEOPLE_TOLERANCE * fewer.minutes().p100();
    }

    /** At most so many, without those that add least to the one before. The first and the last stay. */
    List<Candidate> thinned(List<Candidate> options, int most) {
        List<Candidate> kept = new ArrayList<>(options);
        while (kept.size() > Math.max(2, most)) {
            int least = IntStream.range(1, kept.size() - 1)
                    .boxed()
                    .min(Comparator.comparingDouble(
                            i -> (kept.get(i - 1).score(people) - kept.get(i).score(people))
                                    * (kept.get(i + 1).staff() - kept.get(i).staff())))
                    .orElseThrow();
            kept.remove(least);
        }
        return kept;
    }
}
