package io.identityledger.app.doors.http;

import io.identityledger.app.engine.api.response.Problem;
import io.identityledger.app.gateway.Api;
import io.identityledger.app.platform.capacity.ClientLimits;
import io.identityledger.app.platform.capacity.OutOfMemory;
import io.identityledger.app.platform.capacity.TransferBudget;
import io.identityledger.domain.validation.Refusal;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.catalina.core.StandardHost;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.RequestContextFilter;

@Configuration(proxyBeanMethods = false)
class HttpConfiguration {
    @Bean
    ServletRegistrationBean<ApiServlet> apiServlet(Api api, OriginResolver origins, TransferBudget budget) {
        return new ServletRegistrationBean<>(new ApiServlet(api, origins, budget), "/v1/*");
    }

    @Bean
    FilterRegistrationBean<Filter> exitOnOutOfMemory() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            try {
                chain.doFilter(request, response);
            } catch (RuntimeException | Error | IOException | ServletException failure) {
                OutOfMemory.exitIfCauseOf(failure);
                throw failure;
            }
        });
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }

    /** Spring MVC sets the same up for itself, and nothing else reads it. */
    @Bean
    FilterRegistrationBean<RequestContextFilter> noRequestContext() {
        var registration = new FilterRegistrationBean<>(new RequestContextFilter());
        registration.setEnabled(false);
        return registration;
    }

    /** The container reads a form into memory as soon as anyone looks at it, which is before its sender is known. */
    @Bean
    FilterRegistrationBean<Filter> formBudget(TransferBudget budget) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            try (RequestTransfer transfer = new RequestTransfer(budget, (HttpServletRequest) request)) {
                if (StringUtils.startsWithIgnoreCase(
                        request.getContentType(), MediaType.APPLICATION_FORM_URLENCODED_VALUE)) {
                    transfer.reserve();
                }
                chain.doFilter(request, response);
            } catch (Refusal busy) {
                Responses.write(Problem.answering(busy), (HttpServletResponse) response);
            }
        });
        registration.addUrlPatterns("/console/*");
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 1);
        return registration;
    }

    /**
     * Names may hold slashes. No path is mapped to a file, and routes are matched before their segments are decoded.
     */
    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> tomcat() {
        return factory -> {
            factory.addConnectorCustomizers(connector -> {
                connector.setProperty("maxConnections", String.valueOf(ClientLimits.MOST));
                connector.setEncodedSolidusHandling("passthrough");
                connector.setEncodedReverseSolidusHandling("passthrough");
            });
            factory.addContextCustomizers(context -> {
                context.setRequestCharacterEncoding("UTF-8");
                StandardHost host = (StandardHost) context.getParent();
                host.setErrorReportValveClass(ProblemValve.class.getName());
                host.getPipeline().addValve(new ProblemValve());
            });
        };
    }
}
