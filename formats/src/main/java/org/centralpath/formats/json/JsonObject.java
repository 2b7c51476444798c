package org.centralpath.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.text.Content;
import org.centralpath.formats.text.Refusal;
import org.jspecify.annotations.Nullable;

/** An object of a JSON file. A field that is null counts as absent, and one of the wrong type is refused. */
record JsonObject(Map<String, Object> fields, String source) {
    private static final Set<String> NOT_FINITE = Set.of("Infinity", "-Infinity", "NaN");

    /** The objects that follow one another in a file. */
    static List<JsonObject> readAll(Content content) throws Refusal {
        String source = content.source();
        var all = new ArrayList<JsonObject>();
        try (JsonParser json = new JsonFactory().createParser(content.text())) {
            while (json.nextToken() != null) {
                all.add(asObject(value(json, source), source));
            }
        } catch (JsonProcessingException e) {
            long line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            throw new Refusal(source, line, "this is not JSON: " + e.getOriginalMessage()).causedBy(e);
        } catch (IOException e) {
            throw Refusal.unreadable(source, 0, e);
        }
        return all;
    }

    private static Object value(JsonParser json, String source) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            var fields = new HashMap<String, Object>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                if (json.nextToken() != JsonToken.VALUE_NULL && fields.put(name, value(json, source)) != null) {
                    throw new Refusal(
                            source, json.currentLocation().getLineNr(), "the field '" + name + "' comes twice");
                }
            }
            return new JsonObject(fields, source);
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            var items = new ArrayList<Object>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json, source));
            }
            return items;
        }
        if (json.currentToken().isBoolean()) {
            return json.getBooleanValue();
        }
        return json.currentToken().isNumeric() ? (Object) json.getDoubleValue() : json.getText();
    }

    private static JsonObject asObject(@Nullable Object value, String source) {
        return value instanceof JsonObject object ? object : new JsonObject(Map.of(), source);
    }

    private <T> Optional<T> field(String name, Class<T> type, String kind) throws Refusal {
        Object value = fields.get(name);
        if (value != null && !type.isInstance(value)) {
            throw refuse("the field '" + name + "' must be " + kind);
        }
        return Optional.ofNullable(type.cast(value));
    }

    Optional<String> text(String name) throws Refusal {
        return field(name, String.class, "a string");
    }

    Optional<Double> number(String name) throws Refusal {
        return fields.get(name) instanceof String text && NOT_FINITE.contains(text)
                ? Optional.of(Double.parseDouble(text))
                : field(name, Double.class, "a number");
    }

    /** A whole number, zero if absent. */
    long count(String name) throws Refusal {
        return number(name).orElse(0.0).longValue();
    }

    /** The object in this field, an empty one if absent. */
    JsonObject object(String name) throws Refusal {
        return field(name, JsonObject.class, "an object").orElse(new JsonObject(Map.of(), source));
    }

    List<JsonObject> objects(String name) throws Refusal {
        return items(name).stream().map(item -> asObject(item, source)).toList();
    }

    List<String> texts(String name) throws Refusal {
        return items(name).stream().map(String::valueOf).toList();
    }

    private List<?> items(String name) throws Refusal {
        return field(name, List.class, "an array").map(list -> (List<?>) list).orElse(List.of());
    }

    <E extends Enum<E>> E constant(String field, E[] constants) throws Refusal {
        String text = text(field).orElseThrow(() -> refuse("the field '" + field + "' is missing"));
        return Stream.of(constants)
                .filter(constant -> Spelling.of(constant).equals(text))
                .findFirst()
                .orElseThrow(() -> refuse("'" + text + "' is not a value of the field '" + field + "'"));
    }

    Refusal refuse(String cause) {
        return new Refusal(source, 0, cause);
    }
}
