package io.clearway.web.api.http;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Bounds each body that is read into memory, whether or not the request states its length. */
@ControllerAdvice("io.clearway.web.api")
final class Bodies extends RequestBodyAdviceAdapter {
    /** A scenario comes as bytes, for its own reader, and may hold a population layer. */
    private static final int SCENARIO_MEGABYTES = 64;

    private static final int OTHER_MEGABYTES = 1;

    private record Read(HttpHeaders headers, byte[] content) implements HttpInputMessage {
        @Override
        public InputStream getBody() {
            return new ByteArrayInputStream(content);
        }

        @Override
        public HttpHeaders getHeaders() {
            return headers;
        }
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage body,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter)
            throws IOException {
        int megabytes = type == byte[].class ? SCENARIO_MEGABYTES : OTHER_MEGABYTES;
        int most = megabytes << 20;
        if (body.getHeaders().getContentLength() <= most) {
            byte[] content = body.getBody().readNBytes(most + 1);
            if (content.length <= most) {
                return new Read(body.getHeaders(), content);
            }
        }
        throw new ResponseStatusException(
                HttpStatus.PAYLOAD_TOO_LARGE,
                "The body is larger than the " + megabytes
                        + " MB that this route takes. Check that it is the right file.");
    }
}
