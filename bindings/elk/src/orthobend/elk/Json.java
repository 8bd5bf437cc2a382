package orthobend.elk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * An object of the JSON that goes to the library and comes back. It has only objects, lists of them,
 * numbers and the texts of {@link #quoted}, which spares users a dependency.
 */
record Json(Map<String, Object> members) {
    /** Without control characters and lone surrogates. */
    static String printable(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints().forEach(it -> kept.appendCodePoint(it < ' ' || Character.getType(it) == Character.SURROGATE ? ' ' : it));
        return kept.toString();
    }

    static String quoted(String text) {
        return '"' + printable(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    static String object(Map<String, String> members) {
        return members.entrySet().stream().map(it -> quoted(it.getKey()) + ':' + quoted(it.getValue()))
                .collect(Collectors.joining(",", "{", "}"));
    }

    static Json parse(String text) {
        return (Json) new Parser(text).value();
    }

    String text(String key) {
        return (String) members.get(key);
    }

    double number(String key) {
        return Double.parseDouble(text(key));
    }

    Json object(String key) {
        return (Json) members.get(key);
    }

    List<Json> list(String key) {
        return ((List<?>) members.getOrDefault(key, List.of())).stream().map(Json.class::cast).toList();
    }

    private static final class Parser {
        private final String text;
        private int at;

        Parser(String text) {
            this.text = text;
        }

        /** Skips to the start of a value, or to a closing bracket. */
        private char next() {
            while (" \n,:".indexOf(text.charAt(at)) >= 0) at++;
            return text.charAt(at);
        }

        /** A number stays a text. */
        Object value() {
            char first = next();
            int start = at++;
            if (first == '{') {
                Map<String, Object> members = new HashMap<>();
                while (next() != '}') members.put((String) value(), value());
                at++;
                return new Json(members);
            } else if (first == '[') {
                List<Object> items = new ArrayList<>();
                while (next() != ']') items.add(value());
                at++;
                return items;
            } else if (first == '"') {
                StringBuilder word = new StringBuilder();
                for (char it; (it = text.charAt(at++)) != '"';) word.append(it == '\\' ? text.charAt(at++) : it);
                return word.toString();
            }
            while (" \n,]}".indexOf(text.charAt(at)) < 0) at++;
            return text.substring(start, at);
        }
    }
}
