package io.clearway.web.api.http;

import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Capped;
import io.clearway.input.Ceiling;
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
        // A scenario comes as bytes, for its own reader, and may hold a population layer.
        Ceiling size = type == byte[].class ? Ceiling.FILE_BYTES : Ceiling.BODY_BYTES;
        try {
            size.check(body.getHeaders().getContentLength());
            var content = new Capped(body.getBody(), size.most(), () -> new BadInputException(size.refusal()));
            return new Read(body.getHeaders(), new Allowance().read(content));
        } catch (BadInputException tooLarge) {
            throw new ResponseStatusException(
                    HttpStatus.PAYLOAD_TOO_LARGE, tooLarge.at("The body").getMessage(), tooLarge);
        }
    }
}
