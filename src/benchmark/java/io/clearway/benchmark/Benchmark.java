package io.clearway.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs the chosen sections one after another and prints Markdown. The profile "benchmark" in pom.xml starts it. */
public final class Benchmark {
    private interface Section {
        void run() throws IOException, InterruptedException;
    }

    private Benchmark() {}

    /** Arguments: the shared folder, a peer's time limit in seconds, and "all" or section names with commas. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path shared = Path.of(arguments[0]);
        if (!Files.isDirectory(shared.resolve("cases"))) {
            refuse(shared + " has no folder cases. Name the reference data with -Dbenchmark.shared=FOLDER.");
        }
        if (!arguments[1].matches("[1-9][0-9]{0,5}")) {
            refuse("Give -Dbenchmark.peerSeconds a whole number of seconds, not " + arguments[1] + ".");
        }
        Map<String, Section> sections = sections(shared, Duration.ofSeconds(Long.parseLong(arguments[1])));
        List<String> chosen =
                arguments[2].equals("all") ? List.copyOf(sections.keySet()) : List.of(arguments[2].split(" *, *"));
        if (!sections.keySet().containsAll(chosen)) {
            refuse("Choose -Dbenchmark.sections from " + sections.keySet() + ", not " + arguments[2] + ".");
        }
        System.out.println(hardware());
        boolean failed = false;
        for (String name : chosen) {
            try {
                sections.get(name).run();
            } catch (IllegalStateException failure) {
                System.out.printf("%n**Section %s failed:** %s%n", name, failure.getMessage());
                failed = true;
            }
        }
        System.exit(failed ? 1 : 0);
    }

    private static Map<String, Section> sections(Path shared, Duration peerLimit) {
        Contests contests = new Contests(shared, peerLimit);
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("eamct", contests::earliestArrival);
        sections.put("mannheim", contests::largeCity);
        sections.put("multicommodity", contests::multicommodity);
        sections.put("plan", () -> WholeProcess.run(shared));
        sections.put("million", () -> Million.run(shared));
        sections.put("forecast", () -> Jvm.run(Forecasting.class, shared.toString()));
        sections.put("berkeley", () -> Jvm.run(NorthHills.class, shared.toString()));
        sections.put("counts", () -> Jvm.run(HeadCountErrors.class, shared.toString()));
        sections.put("study", () -> Jvm.run(Studying.class, shared.toString()));
        sections.put("answers", () -> Answers.run(shared));
        sections.put("cancel", () -> Cancelling.run(shared));
        sections.put("import", () -> Jvm.run(Importing.class, shared.toString()));
        sections.put("raster", () -> Jvm.run(RasterImport.class));
        sections.put("tiles", () -> Jvm.run(Tiles.class, shared.toString()));
        sections.put("load", () -> Load.run(shared));
        sections.put("growth", Growth::run);
        return sections;
    }

    private static String hardware() throws IOException {
        var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        Path cpuInfo = Path.of("/proc/cpuinfo");
        List<String> facts = Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.of();
        String processor = facts.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(system.getArch());
        return String.format(
                Locale.ROOT,
                "%s, %d cores, %.0f GB, %s, Java %s. Clearway runs with %s. Load average at the start: %.1f.",
                processor,
                system.getAvailableProcessors(),
                system.getTotalMemorySize() / 0x1p30,
                system.getName(),
                System.getProperty("java.version"),
                Jvm.HEAP,
                system.getSystemLoadAverage());
    }

    private static void refuse(String message) {
        System.err.println(message);
        System.exit(2);
    }
}
