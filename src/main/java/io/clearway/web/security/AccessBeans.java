package io.clearway.web.security;

import com.vaadin.flow.server.VaadinServiceInitListener;
import io.clearway.access.Activity;
import io.clearway.access.Caller;
import io.clearway.access.Rights;
import io.clearway.access.Shares;
import jakarta.servlet.Filter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** What is there with accounts and without. */
@Configuration(proxyBeanMethods = false)
@Import({Rights.class, Shares.class, Activity.class})
class AccessBeans {
    @Bean
    VaadinServiceInitListener callersInSessions() {
        return Callers::rememberInSessions;
    }

    @Bean
    Filter localCaller() {
        return (request, response, chain) -> {
            Callers.set(request, Caller.LOCAL);
            chain.doFilter(request, response);
        };
    }
}
