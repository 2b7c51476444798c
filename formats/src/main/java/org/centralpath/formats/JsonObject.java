package org.centralpath.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.centralpath.formats.internal.Compression;
import org.centralpath.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** An object of a JSON file. A field that is null counts as absent, and one of the wrong type is refused. */
record JsonObject(Map<String, Object> fields, String source) {
    private static final Set<String> NOT_FINITE = Set.of("Infinity", "-Infinity", "NaN");

    /** The objects that follow one another in a stream, which is then closed. */
    static List<JsonObject> readAll(InputStream content, String source) throws FormatException {
        var all = new ArrayList<JsonObject>();
        try (content;
                JsonParser json = new JsonFactory().createParser(Compression.expanded(content))) {
            while (json.nextToken() != null) {
                all.add(asObject(value(json, source), source));
            }
        } catch (JsonProcessingException e) {
            long line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            throw (FormatException)
                    new FormatException(source, line, "this is not JSON: " + e.getOriginalMessage()).initCause(e);
        } catch (IOException e) {
            throw Lines.unreadable(source, 0, e);
        }
        return all;
    }

    private static Object value(JsonParser json, String source) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            var fields = new HashMap<String, Object>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                if (json.nextToken() != JsonToken.VALUE_NULL) {
                    fields.put(name, value(json, source));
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

    private <T> Optional<T> field(String name, Class<T> type, String kind) throws FormatException {
        Object value = fields.get(name);
        if (value != null && !type.isInstance(value)) {
            throw refuse("the field '" + name + "' must be " + kind);
        }
        return Optional.ofNullable(type.cast(value));
    }

    Optional<String> text(String name) throws FormatException {
        return field(name, String.class, "a string");
    }

    Optional<Double> number(String name) throws FormatException {
        return fields.get(name) instanceof String text && NOT_FINITE.contains(text)
                ? Optional.of(Double.parseDouble(text))
                : field(name, Double.class, "a number");
    }

    /** A whole number, zero if absent. */
    long count(String name) throws FormatException {
        return number(name).orElse(0.0).longValue();
    }

    /** The object in this field, an empty one if absent. */
    JsonObject object(String name) throws FormatException {
        return field(name, JsonObject.class, "an object").orElse(new JsonObject(Map.of(), source));
    }

    List<JsonObject> objects(String name) throws FormatException {
        List<?> items =
                field(name, List.class, "an array").map(list -> (List<?>) list).orElse(List.of());
        return items.stream().map(item -> asObject(item, source)).toList();
    }

    <E extends Enum<E>> E constant(String field, E[] constants) throws FormatException {
        String text = text(field).orElseThrow(() -> refuse("the field '" + field + "' is missing"));
        return Stream.of(constants)
                .filter(constant -> Spelling.of(constant).equals(text))
                .findFirst()
                .orElseThrow(() -> refuse("'" + text + "' is not a value of the field '" + field + "'"));
    }

    FormatException refuse(String cause) {
        return new FormatException(source, 0, cause);
    }
}
