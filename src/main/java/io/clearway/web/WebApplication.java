package io.clearway.web;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The browser application. It needs {@code spring.datasource.*} and {@code clearway.data-dir}. */
@SpringBootApplication
public class WebApplication {}
