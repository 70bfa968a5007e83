package io.clearway.web.sharing;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.TestClassOrder;
import org.junit.jupiter.api.io.TempDir;

/** Both ways to share, on one start of the application. */
@TestClassOrder(ClassOrderer.OrderAnnotation.class)
class SharingIT {
    private static Colleagues team;

    @BeforeAll
    static void start(@TempDir Path folder) {
        team = new Colleagues(folder);
    }

    @AfterAll
    static void stop() {
        team.close();
    }

    @Nested
    class Links extends ByLink {
        Links() {
            super(SharingIT.team);
        }
    }

    /** Last, because its last test stops the gate's clock. */
    @Nested
    @Order(Integer.MAX_VALUE)
    class People extends WithPeople {
        People() {
            super(SharingIT.team);
        }
    }
}
