package io.clearway.web.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.clearway.input.BadInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

/** At a rate of one a minute, no token comes back while a test runs. */
class RequestRatesTest {
    private static final String HERE = "192.0.2.1";

    private final MockEnvironment settings = new MockEnvironment()
            .withProperty("clearway.rate.pages", "0")
            .withProperty("clearway.rate.api", "1")
            .withProperty("clearway.rate.costly", "1")
            .withProperty("clearway.rate.unknown-links", "1");
    private final RequestRates rates = new RequestRates(settings);

    @Test
    void eachKindAndEachAddressHasItsOwnAllowance() throws Exception {
        assertThat(status("POST", "/api/scenarios/1/plans", HERE)).isEqualTo(200);
        assertThat(status("GET", "/api/plans/1/files/plan.pdf", HERE)).isEqualTo(429);
        assertThat(status("GET", "/api/plans/1/files/plan.pdf", "192.0.2.2")).isEqualTo(200);
        assertThat(status("GET", "/api/scenarios/1/plans", HERE)).isEqualTo(200);
        assertThat(status("GET", "/api/scenarios", HERE)).isEqualTo(429);

        for (String open : List.of("/actuator/health", "/api/jobs/1", "/api/areas/1/tiles/1/2/3", "/")) {
            assertThat(status("GET", open, HERE)).as(open).isEqualTo(200);
        }
    }

    @Test
    void guessingAtLinksDoesNotShutOutThoseWhoHoldOne() throws Exception {
        assertThat(status("GET", "/s/good", HERE)).isEqualTo(200);
        assertThat(status("GET", "/s/guess1", HERE)).isEqualTo(404);
        assertThat(status("GET", "/s/guess2", HERE)).isEqualTo(429);
        assertThat(status("GET", "/s/good/latest", HERE)).isEqualTo(200);
    }

    @Test
    void aSettingThatIsNoNumberIsNamed() {
        assertThatThrownBy(() -> new RequestRates(settings.withProperty("clearway.rate.api", "fast")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("clearway.rate.api");
    }

    private int status(String method, String path, String address) throws Exception {
        var request = new MockHttpServletRequest(method, path);
        request.setServletPath(path);
        request.setRemoteAddr(address);
        var response = new MockHttpServletResponse();
        rates.filter(request, response, (asked, answer) -> response.setStatus(path.contains("guess") ? 404 : 200));
        return response.getStatus();
    }
}
