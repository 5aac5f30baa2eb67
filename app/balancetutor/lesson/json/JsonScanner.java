package balancetutor.lesson.json;

import balancetutor.lesson.json.JsonNode.Kind;
import balancetutor.lesson.json.JsonSyntaxException.Fault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A one-pass JSON parser that keeps positions. Gson keeps none, misreads trailing commas, and accepts a repeated key
 * silently.
 */
final class JsonScanner {
    private static final int MAX_DEPTH = 64;
    private static final int LONGEST_SHARED = 16;
    private static final String OTHER_QUOTES = "'“”„‘’«»`";
    private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

    private final String text;
    private final char[] chars;
    private final List<JsonDocument.Repeat> repeats = new ArrayList<>();
    private int at;

    JsonScanner(String text) {
        this.text = text;
        this.chars = text.toCharArray();
    }

    JsonDocument document() throws JsonSyntaxException {
        JsonNode root = new JsonNode(null, "", 0);
        if (!skipBlanks(root)) {
            throw fault(Fault.EMPTY, 0, root, "");
        } else if (chars[at] != '{' && chars[at] != '[') {
            throw fault(Fault.OTHER_START, at, root, here());
        }
        value(root, 1);
        if (skipBlanks(root)) {
            throw fault(Fault.TRAILING_TEXT, at, root, here());
        }
        return new JsonDocument(root, Collections.unmodifiableList(repeats));
    }

    private void value(JsonNode node, int depth) throws JsonSyntaxException {
        char c = next(node);
        if (c == '{' || c == '[') {
            if (depth > MAX_DEPTH) {
                throw fault(Fault.TOO_DEEP, at, node, "");
            }
            node.open(c == '{' ? Kind.OBJECT : Kind.ARRAY, at++);
            children(node, c == '{' ? '}' : ']', depth);
            node.close("", ++at);
        } else if (c == '"') {
            node.open(Kind.STRING, at);
            node.close(string(node), at);
        } else {
            int start = at;
            String word = word(node, Fault.MISSING_VALUE);
            if (PlainNumber.isPlain(word) || NOT_FINITE.contains(word)) {
                node.open(Kind.NUMBER, start);
            } else if (word.equals("true") || word.equals("false") || word.equals("null")) {
                node.open(word.equals("null") ? Kind.NULL : Kind.BOOLEAN, start);
            } else {
                throw fault(Fault.MISSING_QUOTES, start, node, word);
            }
            node.close(word, at);
        }
    }

    private void children(JsonNode node, char closing, int depth) throws JsonSyntaxException {
        Map<String, JsonNode> seen = closing == '}' ? new HashMap<>() : null;
        while (next(node) != closing) {
            int start = at;
            JsonNode child = new JsonNode(node, seen == null ? "" : key(node), start);
            JsonNode first = seen == null ? null : seen.putIfAbsent(child.key(), child);
            if (first == null) {
                node.add(child);
            } else {
                repeats.add(new JsonDocument.Repeat(first, child));
            }
            value(child, depth + 1);
            char after = next(node);
            if (after == ',') {
                at++;
            } else if (after != closing) {
                if (after == '}' || after == ']') {
                    throw fault(Fault.WRONG_BRACKET, at, node, String.valueOf(closing));
                }
                if (after == '%' || (child.kind() == Kind.NUMBER && Character.isLetter(after))) {
                    throw fault(Fault.MISSING_QUOTES, child.start(), child, child.text() + " " + here());
                }
                throw fault(Fault.MISSING_COMMA, child.end(), node, here());
            }
        }
    }

    private String key(JsonNode node) throws JsonSyntaxException {
        int start = at;
        boolean quoted = chars[at] == '"';
        String key = quoted ? string(node) : word(node, Fault.MISSING_KEY);
        int end = at;
        if (!quoted && !PlainNumber.isPlain(key)) {
            throw fault(Fault.MISSING_QUOTES, start, node, key);
        } else if (next(node) != ':') {
            throw !quoted && chars[start - 1] == ','
                    ? fault(Fault.BARE_COMMA, start - 1, node, "")
                    : fault(Fault.MISSING_COLON, end, node, key);
        }
        at++;
        return key;
    }

    private String word(JsonNode node, Fault ifNone) throws JsonSyntaxException {
        int start = at;
        if (OTHER_QUOTES.indexOf(chars[at]) >= 0) {
            throw fault(Fault.WRONG_QUOTES, at, node, String.valueOf(chars[at]));
        }
        while (at < chars.length && !endsWord(at)) {
            at++;
        }
        if (at == start) {
            throw fault(ifNone, at, node, here());
        }
        return text.substring(start, at);
    }

    private boolean endsWord(int offset) {
        char c = chars[offset];
        return isBlank(c) || ",:{}[]\"".indexOf(c) >= 0 || (c == '/' && opensComment(offset));
    }

    private String string(JsonNode node) throws JsonSyntaxException {
        int opening = at++;
        int run = at;
        StringBuilder escaped = null;
        while (at < chars.length && chars[at] != '\n' && chars[at] != '\r') {
            char c = chars[at++];
            if (c == '"') {
                return escaped == null
                        ? shared(text.substring(run, at - 1))
                        : escaped.append(chars, run, at - 1 - run).toString();
            } else if (c == '\\' && at < chars.length) {
                escaped = escaped == null ? new StringBuilder() : escaped;
                escaped.append(chars, run, at - 1 - run).append(escape(node));
                run = at;
            }
        }
        throw at == chars.length
                ? fault(Fault.CUT_SHORT, at, node, "")
                : fault(Fault.UNCLOSED_STRING, opening, node, "");
    }

    /** Keys and ids recur thousands of times in a large plant. As one object each, they compare at once. */
    private static String shared(String piece) {
        return piece.length() <= LONGEST_SHARED ? piece.intern() : piece;
    }

    private char escape(JsonNode node) throws JsonSyntaxException {
        int start = at - 1;
        char c = chars[at++];
        int simple = "\"\\/'bfnrt".indexOf(c);
        if (simple >= 0) {
            return "\"\\/'\b\f\n\r\t".charAt(simple);
        }
        int code = 0;
        for (int i = 0; i < 4; i++) {
            int digit = c == 'u' && at < chars.length ? Character.digit(chars[at++], 16) : -1;
            if (digit < 0) {
                throw fault(Fault.BAD_ESCAPE, start, node, text.substring(start, start + 2));
            }
            code = code * 16 + digit;
        }
        return (char) code;
    }

    private char next(JsonNode node) throws JsonSyntaxException {
        if (!skipBlanks(node)) {
            throw fault(Fault.CUT_SHORT, text.stripTrailing().length(), node, "");
        }
        return chars[at];
    }

    /** Passes blanks and comments, and says whether anything is left. */
    private boolean skipBlanks(JsonNode node) throws JsonSyntaxException {
        while (at < chars.length) {
            if (isBlank(chars[at])) {
                at++;
            } else if (chars[at] != '/' || !opensComment(at)) {
                return true;
            } else if (chars[at + 1] == '*') {
                int closing = text.indexOf("*/", at + 2);
                if (closing < 0) {
                    throw fault(Fault.UNCLOSED_COMMENT, at, node, "");
                }
                at = closing + 2;
            } else {
                while (at < chars.length && chars[at] != '\n' && chars[at] != '\r') {
                    at++;
                }
            }
        }
        return false;
    }

    private boolean opensComment(int slash) {
        return slash + 1 < chars.length && (chars[slash + 1] == '/' || chars[slash + 1] == '*');
    }

    /** Whether it is white space, or one of the invisible characters that come with pasted text. */
    private static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }

    /** The word or sign at the current position, for messages. */
    private String here() {
        int end = at + 1;
        while (end < chars.length && (chars[at] == '"' ? chars[end - 1] != '"' || end == at + 1 : !endsWord(end))) {
            end++;
        }
        return text.substring(at, end).lines().findFirst().orElse("");
    }

    private static JsonSyntaxException fault(Fault fault, int offset, JsonNode node, String piece) {
        return new JsonSyntaxException(
                fault, offset, node.path(), piece.length() > 60 ? piece.substring(0, 60) + "…" : piece);
    }
}
