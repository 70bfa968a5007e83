package io.clearway.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.clearway.plan.Town;
import io.clearway.report.Dossier;
import io.clearway.report.crews.Planned;
import io.clearway.report.pdf.layout.Book;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever people call their places, the plan prints, and says so if it cannot print them rightly. */
class NamesTest {
    private static Dossier named(String scenario) {
        Town town = Town.causeway(20);
        return Planned.of(
                town.roads(),
                new Scenario(
                        scenario, town.scenario().features(), town.scenario().settings()));
    }

    @Test
    void europeanScriptsNeedNoInstalledFont() throws IOException {
        Printed printed = Printed.of(named("Ħaż-Żebbuġ Straße Ἀθῆναι Київ Cafe\u0301\tone\u0000two\u200bthree"));

        assertThat(printed.pages().get(0)).contains("Ħaż-Żebbuġ Straße Ἀθῆναι Київ Café one twothree");
        assertThat(printed.warnings()).isEmpty();
    }

    @Test
    void rightToLeftNamesAreDrawnFromTheRightAndArabicIsJoined() throws IOException {
        Printed printed = Printed.of(named("Zone חיפה 12 or سلام; אב → גד, 2 km"));

        // Meem on its own, the ligature of lam and alef, and seen in its initial form.
        assertThat(printed.drawn()).contains("Zone 12 הפיח or \u0645\ufefc\ufeb3; בא → דג, 2 km");
        assertThat(printed.warnings()).isEmpty();
    }

    @Test
    void warnsOnTheFirstPageOfWhatItCannotPrint(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("broken.ttf"), "not a font");
        Printed printed = Printed.of(named("東京 🚒 ວຽງຈັນ"), folder, folder.resolve("absent"));

        assertThat(printed.warnings()).hasSize(2);
        assertThat(printed.warnings().get(0)).contains("Chinese characters, symbols or emoji", "CLEARWAY_FONTS");
        assertThat(printed.warnings().get(1)).contains("Lao script");
        assertThat(printed.pages().get(0)).contains("\ufffd\ufffd \ufffd").contains(printed.warnings());
    }

    @Test
    void aConfiguredFontFillsTheGaps(@TempDir Path folder) throws IOException {
        try (var font = getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSansMono.ttf")) {
            Files.copy(Objects.requireNonNull(font), folder.resolve("Other.TTF"));
        }
        Dossier dossier = named("Quay \u2336");

        assertThat(Printed.of(dossier).warnings()).hasSize(1);
        Printed printed = Printed.of(dossier, folder);
        assertThat(printed.warnings()).isEmpty();
        assertThat(printed.pages().get(0)).contains("Quay \u2336");
    }

    @Test
    void anInstalledFontPrintsChinese() throws IOException {
        Path droid = Path.of("/usr/share/fonts/truetype/droid");
        assumeTrue(Files.isDirectory(droid), "needs Debian's fonts-droid-fallback");

        assertThat(Printed.of(named("東京"), droid).pages().get(0)).contains("東京");
    }

    @Property(tries = 4, seed = "8", shrinking = ShrinkingMode.OFF)
    void longNamesStayWholeAndInsideTheMargins(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Supplier<String> name = () -> {
            List<String> pieces = random.nextBoolean()
                    ? List.of("W", "Ж", "ġ")
                    : List.of("W", "il", " ", "Straße", "x\u0301", "\n", "🚒", "%s", "(");
            StringBuilder text = new StringBuilder("N");
            for (int length = random.nextInt(150, 300); text.length() < length; ) {
                text.append(pieces.get(random.nextInt(pieces.size())));
            }
            return text + "Z";
        };
        Town town = new Town();
        town.road(name.get(), 8, 8, "-300,0 -150,0 0,0");
        town.road(name.get(), 2, 2, "0,0 3000,0 6000,0");
        town.road(name.get(), 1, 1, "3000,0 3000,400");
        String zone = "W".repeat(300);
        town.zone(zone, 8160, "-350,-100 -50,100").exit(name.get(), "6000,0").shelter(name.get(), 500, "3000,400");
        town.add(new Feature.Station(name.get(), town.box("5990,-10 6010,10").getCentroid()));
        Units units = random.nextBoolean() ? Units.US : Units.METRIC;
        Dossier planned = Planned.of(
                town.roads(),
                new Scenario(
                        name.get(),
                        town.scenario().features(),
                        town.scenario().settings().withUnits(units)));
        Dossier.Provenance from =
                new Dossier.Provenance(name.get(), false, name.get(), Planned.PROVENANCE.madeAt(), null);

        Printed printed =
                Printed.of(new Dossier(planned.outcome(), planned.scenario(), planned.roads(), List.of(), from, null));

        assertThat(printed.pageWith("YOUR WAY OUT").replace(" ", "")).contains(zone);
        assertThat(printed.letters()).noneMatch(letter -> {
            double x = letter.getTextMatrix().getTranslateX();
            double y = letter.getTextMatrix().getTranslateY();
            boolean level = letter.getTextMatrix().getShearY() == 0;
            boolean running = y < 33 || y > letter.getPageHeight() - 41;
            return x < Book.MARGIN - 0.5
                    || x + (level ? letter.getWidth() : 0) > letter.getPageWidth() - Book.MARGIN + 0.5
                    || y < (running ? 30 : 56)
                    || y > letter.getPageHeight() - (running ? 38 : 62);
        });
    }
}
