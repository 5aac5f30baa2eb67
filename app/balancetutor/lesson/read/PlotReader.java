package balancetutor.lesson.read;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.UndefinedSymbols;
import balancetutor.lesson.Parameter;
import balancetutor.lesson.PlotRequest;
import balancetutor.lesson.fields.DeclaredIds;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.lesson.fields.ValueReader;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code time.plots}, once the rest of a lesson in time is known to be sound. */
final class PlotReader {
    private final JsonFields time;
    private final ReadContext reading;
    private final Findings findings;
    private final LawReader laws;
    private final Dynamics dynamics;
    private final List<Parameter> parameters;
    private final PlotUnits units;

    PlotReader(
            JsonFields time,
            ReadContext reading,
            LawReader laws,
            Dynamics dynamics,
            List<Parameter> parameters,
            ResultUnits results) {
        units = new PlotUnits(dynamics, results);
        this.time = time;
        this.reading = reading;
        this.laws = laws;
        this.dynamics = dynamics;
        this.parameters = parameters;
        findings = reading.findings;
    }

    List<PlotRequest> read() {
        DeclaredIds ids = new DeclaredIds("plot", findings);
        List<PlotRequest> plans = new ArrayList<>();
        for (JsonNode node : atMost(PlotRequest.MOST_PLOTS, time.items("plots"))) {
            JsonFields plot = reading.fields(node, LessonKeys.PLOT);
            String id = ids.declare(plot.require("id"), "-");
            if (id != null) {
                plans.add(plan(id, plot));
            }
        }
        return plans;
    }

    private List<JsonNode> atMost(int most, List<JsonNode> items) {
        if (items.size() > most) {
            findings.error(
                    items.get(most),
                    DiagnosticCode.LIMIT_EXCEEDED,
                    Phrase.of("plot.too-many").with("limit", most),
                    "plots");
        }
        return items.subList(0, Math.min(most, items.size()));
    }

    private PlotRequest plan(String id, JsonFields plot) {
        int before = findings.errors();
        // These name texts of the plot itself in a translation, so no curve may have them.
        DeclaredIds ids = new DeclaredIds("plot", findings);
        List.of("axis", "over", "limit").forEach(taken -> ids.add(taken, plot.node()));
        PlotRequest.Sweep sweep = sweep(plot);
        Expr over = expression(plot.get("over"));
        List<PlotRequest.Curve> curves = new ArrayList<>();
        List<JsonNode> nodes = atMost(PlotRequest.MOST_CURVES, plot.someItems("curves"));
        for (int i = 0; i < nodes.size(); i++) {
            PlotRequest.Curve curve = curve(nodes.get(i), id, i + 1, ids, over);
            if (curve != null) {
                curves.add(curve);
            }
        }
        PlotRequest plan = new PlotRequest(
                id,
                text(id, plot.get("title")),
                text(id + ".axis", plot.get("axis")),
                plot.text("unit").strip(),
                text(id + ".over", plot.get("overLabel")),
                plot.text("overUnit").strip(),
                List.copyOf(curves),
                sweep,
                flag(plot.get("steady")),
                flag(plot.get("average")),
                limit(id, plot.get("limit")));
        if (findings.errors() == before && !curves.isEmpty()) {
            check(plan, plot, nodes);
        }
        return findings.errors() == before && !curves.isEmpty() ? units.converted(plan, plot) : plan;
    }

    private PlotRequest.@Nullable Curve curve(
            JsonNode node, String plot, int position, DeclaredIds ids, @Nullable Expr over) {
        JsonFields fields = node.isText() ? null : reading.fields(node, LessonKeys.CURVE);
        JsonNode named = fields == null ? null : fields.get("find");
        String find = reading.finds.resolve(named);
        JsonNode written;
        if (fields == null) {
            written = node;
        } else if (named == null) {
            written = fields.require("expression");
        } else {
            written = fields.get("expression");
        }
        Expr expression = expression(written);
        if (named != null && expression != null) {
            findings.error(named, DiagnosticCode.INVALID_VALUE, Phrase.of("plot.find-or-expression"), "find");
        }
        String id = fields == null || fields.get("id") == null ? null : ids.declare(fields.get("id"), "-");
        String name = id != null ? id : find;
        String label = text(plot + "." + (name != null ? name : position), fields == null ? null : fields.get("label"));
        Expr own = fields == null ? null : expression(fields.get("over"));
        TransientProblem.Sought result = dynamics.description().sought().stream()
                .filter(each -> each.find().id().equals(find))
                .findFirst()
                .orElse(
                        expression == null
                                ? null
                                : PlotRequest.Curve.of(expression, "", "").result());
        if (result == null) {
            return null;
        }
        RequestedResult drawn = result.find();
        RequestedResult labelled = new RequestedResult(
                drawn.id(),
                label.isEmpty() ? drawn.label() : label,
                drawn.expression(),
                drawn.unit(),
                List.of(),
                List.of(),
                drawn.kind());
        return new PlotRequest.Curve(
                new TransientProblem.Sought(labelled, result.moment(), result.time()), own != null ? own : over);
    }

    private PlotRequest.@Nullable Sweep sweep(JsonFields plot) {
        JsonNode node = plot.get("sweep");
        String name = reading.parameters.resolve(node);
        Double from = reading.values.pure(plot.get("from"), "from");
        Double to = reading.values.pure(plot.get("to"), "to");
        if (node == null && (from != null || to != null)) {
            plot.require("sweep");
        }
        Parameter parameter = parameters.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElse(null);
        if (node == null || parameter == null) {
            return null;
        }
        from = plot.get("from") == null ? parameter.min() : from;
        to = plot.get("to") == null ? parameter.max() : to;
        if (from == null || to == null || !(to > from) || !Double.isFinite(to - from)) {
            findings.error(
                    node,
                    DiagnosticCode.OUT_OF_RANGE,
                    Phrase.of("plot.no-range").with("name", parameter.name()),
                    parameter.name());
            return null;
        }
        return new PlotRequest.Sweep(parameter, from, to);
    }

    private PlotRequest.@Nullable Limit limit(String plot, @Nullable JsonNode node) {
        String label = text(plot + ".limit", node == null ? null : node.member("label"));
        if (node == null) {
            return null;
        }
        JsonFields limit = reading.fields(node, LessonKeys.LIMIT);
        JsonNode figure = limit.require("value");
        ValueReader.Written written = reading.values.written(figure, "value");
        if (figure != null && written != null && !written.unit().isEmpty()) {
            findings.error(figure, DiagnosticCode.WRONG_UNIT, Phrase.of("plot.limit-unit"), "value");
        }
        JsonNode over = limit.get("averagedOver");
        Double window = reading.values.positive(laws.value(over, Quantity.AGE, "averagedOver"), over, "averagedOver");
        if (written == null) {
            return null;
        }
        return new PlotRequest.Limit(label, written.number(), window == null ? 0 : window);
    }

    private void check(PlotRequest plan, JsonFields plot, List<JsonNode> nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            PlotRequest.Curve curve = plan.curves().get(i);
            Set<Symbol> along = curve.along(dynamics);
            Expr over = curve.over();
            String fault = faultOf(plan, over, along);
            if (!fault.isEmpty()) {
                findings.error(
                        nodes.get(i),
                        DiagnosticCode.INVALID_VALUE,
                        Phrase.of("plot.fault." + fault).with("curve", curve.expression()),
                        plan.id());
            }
        }
        boolean timed =
                plan.sweep() == null && plan.curves().get(0).along(dynamics).equals(Set.of(TimeSymbols.TIME));
        boolean windowed = plan.limit() != null && plan.limit().window() > 0;
        for (Map.Entry<String, Boolean> asked : List.of(
                Map.entry("steady", plan.steady()),
                Map.entry("average", plan.average()),
                Map.entry("limit", windowed))) {
            if (asked.getValue() && !timed) {
                String key = asked.getKey().equals("limit") ? "averagedOver" : asked.getKey();
                findings.errorInKey(
                        requireNonNull(plot.get(asked.getKey())),
                        DiagnosticCode.INVALID_VALUE,
                        Phrase.of("plot.needs-time").with("key", key),
                        key);
            }
        }
    }

    /** The key of what is wrong with a curve's horizontal axis, or the empty string. */
    private String faultOf(PlotRequest plan, @Nullable Expr over, Set<Symbol> along) {
        if (plan.sweep() != null) {
            if (over != null) {
                return "sweep-over";
            }
            return along.stream().anyMatch(Quantity.AGE::names) ? "no-end" : "";
        }
        if (along.size() > 1) {
            return "mixed";
        }
        if (over != null
                && (dynamics.alongOf(over).size() != 1
                        || !dynamics.alongOf(over).containsAll(along))) {
            return "over";
        }
        return "";
    }

    private @Nullable Expr expression(@Nullable JsonNode node) {
        Expr expr = laws.expression(node);
        Symbol open = expr == null
                ? null
                : expr.symbols().stream()
                        .filter(symbol -> !dynamics.isDefined(symbol))
                        .findFirst()
                        .orElse(null);
        if (node != null && open != null) {
            findings.error(
                    node, DiagnosticCode.INVALID_SYMBOL, UndefinedSymbols.explain(dynamics, open), open.toString());
        }
        return open == null ? expr : null;
    }

    private String text(String id, @Nullable JsonNode own) {
        reading.plotTexts.add(id, time.node());
        return reading.wording.name("plots", id, own, "");
    }

    private boolean flag(@Nullable JsonNode node) {
        if (node != null && node.kind() != JsonNode.Kind.BOOLEAN) {
            findings.error(
                    node,
                    DiagnosticCode.WRONG_TYPE,
                    Phrase.of("plot.not-a-switch").with("key", node.key()),
                    node.path());
        }
        return node != null && node.text().equals("true");
    }
}
