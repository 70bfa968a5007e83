package io.clearway.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.access.accounts.Admission;
import io.clearway.access.accounts.Identity;
import io.clearway.access.accounts.SignIns;
import io.clearway.database.TestDatabase;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.springframework.security.oauth2.core.oidc.OidcIdToken;

/** Admission by Microsoft Entra's tenant, on tokens with the claims that Microsoft documents. */
class TenantsTest {
    private static final String OURS = "aaaaaaaa-1111-2222-3333-444444444444";
    private static final String THEIRS = "bbbbbbbb-1111-2222-3333-444444444444";

    @Test
    void onlyMembersOfTheTenantComeInUnasked() {
        assertThat(admitted(OURS, Map.of("tid", OURS))).isTrue();
        assertThat(admitted(OURS, Map.of("tid", OURS, "acct", 0, "idp", "https://sts.example/" + OURS + "/")))
                .isTrue();

        assertThat(admitted(THEIRS, Map.of("tid", THEIRS))).isFalse();
        assertThat(admitted(THEIRS, Map.of("tid", OURS))).isFalse();
        assertThat(admitted(OURS, Map.of())).isFalse();
        assertThat(admitted(OURS, Map.of("tid", OURS, "acct", 1))).isFalse();
        assertThat(admitted(OURS, Map.of("tid", OURS, "idp", "live.com"))).isFalse();
        assertThat(admitted(OURS, Map.of("tid", OURS, "idp", "https://sts.example/" + THEIRS + "/")))
                .isFalse();
    }

    private static boolean admitted(String issuingTenant, Map<String, Object> claims) {
        String issuer = "https://login.example/" + issuingTenant + "/v2.0";
        OidcIdToken token = OidcIdToken.withTokenValue("unused")
                .issuer(issuer)
                .claims(all -> all.putAll(claims))
                .build();
        var identity = new Identity(
                issuer, UUID.randomUUID().toString(), "", "planner@example.org", false, Providers.tenantOf(token));
        return new SignIns(TestDatabase.dataSource())
                .withProvider(identity, new Admission("@example.org, tenant:" + OURS))
                .isPresent();
    }
}
