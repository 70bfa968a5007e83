package io.clearway.web.api.http;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.boot.autoconfigure.jackson.Jackson2ObjectMapperBuilderCustomizer;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** What holds for every route of the API. */
@Configuration(proxyBeanMethods = false)
class Conventions implements WebMvcConfigurer {
    /** A misspelt "expiresAt" must not make a link that lasts for ever. */
    @Bean
    Jackson2ObjectMapperBuilderCustomizer strictJson() {
        return json -> json.featuresToEnable(
                        DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                        DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS,
                        JsonParser.Feature.STRICT_DUPLICATE_DETECTION,
                        MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
                .featuresToDisable(DeserializationFeature.ACCEPT_FLOAT_AS_INT);
    }

    /** Reads choices in an address in either case. */
    @Override
    public void addFormatters(FormatterRegistry registry) {
        ApplicationConversionService.addApplicationConverters(registry);
    }

    /** Spring would write a form of any size to disk before it finds that the route takes none. */
    @Bean
    FilterRegistrationBean<Filter> formsOnlyForUploads() {
        var filter = new FilterRegistrationBean<Filter>((servletRequest, response, chain) -> {
            var request = (HttpServletRequest) servletRequest;
            if (StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/")
                    && !Upload.ROUTES.contains(request.getServletPath())) {
                Problem.of(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "This route takes no form. " + RequestFaults.SEE_DOCS)
                        .send((HttpServletResponse) response);
            } else {
                chain.doFilter(request, response);
            }
        });
        filter.addUrlPatterns("/api/*");
        return filter;
    }

    /** For errors that arise outside any controller, such as an address that the firewall rejects. */
    @Bean
    FilterRegistrationBean<Filter> errorsAsProblems() {
        var filter = new FilterRegistrationBean<Filter>((request, response, chain) -> {
            String uri = String.valueOf(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI));
            if (Problems.isUnderApi((HttpServletRequest) request, uri)) {
                var answer = (HttpServletResponse) response;
                HttpStatus status = HttpStatus.valueOf(answer.getStatus());
                Problem.of(status, status.is5xxServerError() ? Problems.OUR_FAULT : RequestFaults.detail(status))
                        .send(answer);
            } else {
                chain.doFilter(request, response);
            }
        });
        filter.setDispatcherTypes(DispatcherType.ERROR);
        filter.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return filter;
    }
}
