package io.identityledger.app;

import static java.util.Objects.requireNonNull;

import io.identityledger.app.platform.settings.Settings;
import java.net.URI;
import java.util.function.Consumer;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration;
import org.springframework.boot.security.autoconfigure.web.servlet.SecurityFilterAutoConfiguration;
import org.springframework.boot.transaction.autoconfigure.TransactionAutoConfiguration;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.boot.webmvc.autoconfigure.WebMvcObservationAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.scheduling.annotation.EnableScheduling;

/** One running node. */
public final class Service implements AutoCloseable {
    @SpringBootApplication(
            proxyBeanMethods = false,
            exclude = {
                UserDetailsServiceAutoConfiguration.class,
                SecurityFilterAutoConfiguration.class,
                TransactionAutoConfiguration.class,
                ErrorMvcAutoConfiguration.class,
                WebMvcObservationAutoConfiguration.class
            })
    @EnableScheduling
    static class Assembly {}

    private final ConfigurableApplicationContext context;

    private Service(ConfigurableApplicationContext context) {
        this.context = context;
    }

    public static Service start(Settings settings) {
        return start(settings, context -> {});
    }

    /** @param adjustment may register beans, such as a primary {@link Clock} */
    public static Service start(Settings settings, Consumer<GenericApplicationContext> adjustment) {
        SpringApplication application = new SpringApplication(Assembly.class);
        application.addInitializers((GenericApplicationContext context) -> {
            context.registerBean(Settings.class, () -> settings);
            adjustment.accept(context);
        });
        // Naming the location keeps Spring from reading a stray application.properties in the working directory.
        return new Service(application.run(
                "--spring.config.location=classpath:identity.properties",
                "--server.address=" + settings.host(),
                "--server.port=" + settings.port()));
    }

    public URI url() {
        String host = part(Settings.class).host();
        int port = requireNonNull(((WebServerApplicationContext) context).getWebServer())
                .getPort();
        return URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port);
    }

    public <T> T part(Class<T> type) {
        return context.getBean(type);
    }

    @Override
    public void close() {
        context.close();
    }
}
