package io.clearway.web.keeping;

import io.clearway.keeping.Scenarios;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** The use cases of a scenario, and their entries in its menu. */
@Configuration(proxyBeanMethods = false)
@Import(Scenarios.class)
class KeepingBeans {}
