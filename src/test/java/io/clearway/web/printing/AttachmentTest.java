package io.clearway.web.printing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.springframework.http.ContentDisposition;

class AttachmentTest {
    @Test
    void aDownloadIsNamedAfterItsScenario() {
        assertThat(Attachment.disposition("../Żejtun: \"flood\"\r\nX", "plan.pdf"))
                .isEqualTo("attachment; filename=\"Zejtun-flood-X-plan.pdf\";"
                        + " filename*=UTF-8''%C5%BBejtun-flood-X-plan.pdf");
    }

    @Property(tries = 200, seed = "8")
    void anyNameGivesOneAsciiHeaderAndAFileNameThatFits(@ForAll String scenario) {
        String header = Attachment.disposition(scenario, "plan.pdf");

        assertThat(header).matches("attachment; filename=\"[\\w-]*plan\\.pdf\"; filename\\*=UTF-8''[\\w%-]*plan\\.pdf");
        assertThat(ContentDisposition.parse(header).getFilename().getBytes(UTF_8))
                .hasSizeLessThan(256);
    }
}
