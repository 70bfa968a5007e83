package io.clearway.jobs;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an office of its own. */
public abstract class InOffice {
    @TempDir
    protected Path scratch;

    protected Office office;

    @BeforeEach
    void openOffice() {
        office = new Office(scratch);
    }

    @AfterEach
    void closeOffice() {
        office.close();
    }
}
