package io.clearway.web.security;

import com.vaadin.flow.server.VaadinServiceInitListener;
import io.clearway.access.Activity;
import io.clearway.access.Rights;
import io.clearway.access.Shares;
import io.clearway.access.accounts.Accounts;
import io.clearway.access.accounts.SignIns;
import io.clearway.access.accounts.Tokens;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

/** What is there with accounts and without. */
@Configuration(proxyBeanMethods = false)
@Import({Rights.class, Shares.class, Activity.class, Tokens.class})
class AccessBeans {
    @Bean
    @DependsOnDatabaseInitialization
    Accounts accounts(DataSource database) {
        return new Accounts(database);
    }

    @Bean
    SignIns signIns(DataSource database) {
        return new SignIns(database);
    }

    @Bean
    SiteGuard siteGuard(
            @Value("${clearway.team:false}") boolean team, @Value("${clearway.public-url:}") String publicUrl) {
        return new SiteGuard(team, publicUrl);
    }

    @Bean
    RequestRates requestRates(Environment settings) {
        return new RequestRates(settings);
    }

    @Bean
    VaadinServiceInitListener callersInSessions() {
        return Callers::rememberInSessions;
    }
}
