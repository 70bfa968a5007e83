package io.clearway.web.security;

import io.clearway.access.Caller;
import io.clearway.input.BadInputException;
import java.net.InetAddress;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfFilter;

/** On one's own machine there is no sign-in: whoever gets past the {@link SiteGuard} may do everything. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBooleanProperty(name = "clearway.team", havingValue = false, matchIfMissing = true)
class WithoutAccounts {
    @Bean
    SecurityFilterChain thisMachineOnly(HttpSecurity http, SiteGuard guard, RequestRates rates, ServerProperties server)
            throws Exception {
        InetAddress address = server.getAddress();
        if (address == null || !address.isLoopbackAddress()) {
            throw new BadInputException("Without accounts, Clearway listens on this machine only. Add --team to serve"
                    + " another address.");
        }
        return guard.protect(http)
                .csrf(AbstractHttpConfigurer::disable)
                .addFilterBefore(
                        (request, response, chain) -> {
                            Callers.set(request, Caller.LOCAL);
                            chain.doFilter(request, response);
                        },
                        CsrfFilter.class)
                .addFilterAfter(rates::filter, CsrfFilter.class)
                .build();
    }
}
