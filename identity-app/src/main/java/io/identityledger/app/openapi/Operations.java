package io.identityledger.app.openapi;

import io.identityledger.app.api.Handler;
import io.identityledger.app.api.Permission;
import io.identityledger.app.api.Route;
import io.identityledger.app.api.Streamed;
import io.identityledger.app.file.Upload;
import io.identityledger.app.json.Json;
import io.identityledger.app.json.Shape;
import io.identityledger.app.schedule.ScheduledChangeAnswer;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Describes routes as OpenAPI operations. */
record Operations(Schemas schemas, JsonNode glossary) {
    ObjectNode describe(Route route) {
        ObjectNode operation = Json.object()
                .put("operationId", id(route))
                .put("summary", route.summary())
                .put("description", "Needs " + route.permission().description() + ".");
        operation.putArray("tags").add(tag(route));
        if (route.permission().equals(Permission.ANYONE)) {
            operation.putArray("security");
        }
        ArrayNode parameters = operation.putArray("parameters");
        route.path()
                .variables()
                .forEach(variable ->
                        parameters.add(parameter(variable, "path", String.class).put("required", true)));
        route.allParameters().stream()
                .flatMap(type -> Shape.of(type).fields().stream())
                .forEach(field -> parameters.add(queryParameter(field)));
        if (route.handler() instanceof Handler.Command) {
            parameters
                    .add(parameter("Idempotency-Key", "header", String.class))
                    .add(parameter("If-Match", "header", String.class));
        }
        if (route.body() == Upload.class) {
            operation
                    .putObject("requestBody")
                    .put("required", true)
                    .putObject("content")
                    .putObject("application/octet-stream")
                    .putObject("schema")
                    .put("type", "string")
                    .put("format", "binary");
        } else if (route.body() != null) {
            ObjectNode schema =
                    route.method().equals("PATCH") && !route.permission().equals(Permission.SCIM)
                            ? schemas.inline(route.body()).without("required")
                            : schemas.of(route.body());
            operation
                    .putObject("requestBody")
                    .putObject("content")
                    .putObject("application/json")
                    .set("schema", schema)
                    .set("example", example(route.body()));
        }
        return operation.set("responses", responses(route));
    }

    private ObjectNode responses(Route route) {
        ObjectNode responses = Json.object();
        ObjectNode success = responses
                .putObject(Integer.toString(route.status()))
                .put("description", HttpStatus.valueOf(route.status()).getReasonPhrase());
        if (route.answer() == Streamed.class) {
            success.putObject("content")
                    .putObject("application/jsonl")
                    .putObject("schema")
                    .put("type", "string");
        } else if (route.answer() != null) {
            ObjectNode schema = schemas.of(route.answer());
            success.putObject("content")
                    .putObject("application/json")
                    .set("schema", route.handler() instanceof Handler.Listing<?> ? page(schema) : schema);
        }
        if (route.handler() instanceof Handler.Listing<?> listing && listing.sheet() != null) {
            success.withObjectProperty("content")
                    .putObject("text/csv")
                    .put("example", String.join(",", listing.sheet().header()))
                    .putObject("schema")
                    .put("type", "string");
        }
        if (route.isDirectoryCommand()) {
            responses
                    .putObject("202")
                    .put("description", "Scheduled, because effectiveAt was given")
                    .putObject("content")
                    .putObject("application/json")
                    .set("schema", schemas.of(ScheduledChangeAnswer.class));
        }
        for (String status : route.method().equals("GET")
                ? List.of("400", "401", "403", "404", "503")
                : glossary.required("problems").propertyNames()) {
            responses.putObject(status).put("$ref", "#/components/responses/" + status);
        }
        return responses;
    }

    private static ObjectNode page(ObjectNode item) {
        ObjectNode page = Json.object().put("type", "object").putPOJO("required", List.of("items", "next"));
        ObjectNode properties = page.putObject("properties");
        properties.putObject("items").put("type", "array").set("items", item);
        properties.putObject("next").putPOJO("type", List.of("string", "null"));
        return page;
    }

    private ObjectNode queryParameter(Shape.Field field) {
        ObjectNode parameter = parameter(field.name(), "query", field.type()).put("required", !field.optional());
        return field.type() instanceof ParameterizedType ? parameter.put("explode", false) : parameter;
    }

    private ObjectNode parameter(String name, String place, Type type) {
        return Json.object()
                .put("name", name)
                .put("in", place)
                .put(
                        "description",
                        glossary.required("parameters").required(name).stringValue())
                .set("schema", schemas.of(type));
    }

    private JsonNode example(Class<?> body) {
        return glossary.required("examples").required(body.getSimpleName());
    }

    /** Such as {@code getUsersUserRoles}, which stays the same for as long as the route does. */
    private static String id(Route route) {
        String path = route.path().toString();
        String words = path.startsWith(Route.TENANT)
                ? "tenant" + path.substring(Route.TENANT.length())
                : path.substring("/v1/".length());
        return route.method().toLowerCase(Locale.ROOT)
                + Arrays.stream(words.split("\\W+", -1))
                        .map(StringUtils::capitalize)
                        .collect(Collectors.joining());
    }

    private static String tag(Route route) {
        List<String> segments = route.path().segments();
        boolean collection = segments.size() > 3
                && segments.get(1).equals("tenants")
                && !Set.of("activate", "deactivate").contains(segments.get(3));
        return segments.get(collection ? 3 : 1);
    }
}
