package balancetutor.lesson.read;

import balancetutor.algebra.Expr;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.TransientProblem;
import balancetutor.lesson.PlotRequest;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.json.JsonNode;
import balancetutor.process.RequestedResult;
import balancetutor.units.Dimension;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Converts a plot's curves to its {@code unit}, and what they are drawn against to its {@code overUnit}, as results are. */
record PlotUnits(Dynamics dynamics, ResultUnits results) {
    PlotRequest converted(PlotRequest plan, JsonFields plot) {
        JsonNode up = Objects.requireNonNullElse(plot.get("unit"), plot.node());
        JsonNode across = Objects.requireNonNullElse(plot.get("overUnit"), plot.node());
        List<PlotRequest.Curve> curves = plan.curves().stream()
                .map(curve -> new PlotRequest.Curve(
                        curve.result(), curve.over(), drawn(plan, curve.result(), up), drawnOver(plan, curve, across)))
                .toList();
        return new PlotRequest(
                plan.id(),
                plan.title(),
                plan.axis(),
                plan.unit(),
                plan.overLabel(),
                plan.overUnit(),
                curves,
                plan.sweep(),
                plan.steady(),
                plan.average(),
                plan.limit());
    }

    private TransientProblem.Sought drawn(PlotRequest plan, TransientProblem.Sought result, JsonNode node) {
        String unit = plan.unit();
        if (unit.isEmpty()) {
            // The axis is then the first curve's, and the others join it if they are of its kind.
            unit = workedOutIn(plan.curves().get(0).result());
            if (!areAlike(workedOutIn(result), unit)) {
                return result;
            }
        }
        RequestedResult find = result.find();
        if (unit.equals(workedOutIn(result))) {
            return result;
        }
        Expr figure = find.expression();
        if (result.moment().isWhen()) {
            if (!areAlike(workedOutIn(result), unit)) {
                results.refuse(plan.id(), unit, "when", null, node);
                return result;
            }
        } else if (find.unit().isEmpty() || find.kind() != QuantityKind.PURE) {
            figure = results.curve(plan.id(), figure, unit, node);
        } else {
            Unit own = dynamics.units().parser().parseDescribed(find.unit()).orElse(Unit.ONE);
            boolean difference = own.dimension().equals(Dimension.TEMPERATURE)
                    && dynamics.shown().isTemperatureDifference(figure, own);
            figure = results.curve(plan.id(), figure, find.unit(), difference, unit, node);
        }
        return new TransientProblem.Sought(
                new RequestedResult(find.id(), find.label(), figure, unit), result.moment(), result.time());
    }

    private String workedOutIn(TransientProblem.Sought result) {
        QuantityKind kind = dynamics.shown().kindOf(result);
        return kind == QuantityKind.PURE
                ? dynamics.unitOf(result)
                : dynamics.units().working().of(kind).name();
    }

    private boolean areAlike(String one, String other) {
        UnitParser parser = dynamics.units().parser();
        return !one.isEmpty()
                && !other.isEmpty()
                && parser.parseDescribed(one)
                        .flatMap(unit -> parser.parseDescribed(other).filter(unit::converts))
                        .isPresent();
    }

    /** A swept parameter is a bare number, so its unit is only a label. */
    private @Nullable Expr drawnOver(PlotRequest plan, PlotRequest.Curve curve, JsonNode node) {
        Expr over = curve.over() != null
                ? curve.over()
                : curve.along(dynamics).stream().findFirst().orElse(null);
        return over == null || plan.sweep() != null || plan.overUnit().isEmpty()
                ? null
                : results.curve(plan.id(), over, plan.overUnit(), node);
    }
}
