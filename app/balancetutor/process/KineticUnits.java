package balancetutor.process;

import balancetutor.chemistry.FlowUnit;

/** The units of volumes, concentrations and rates: litres, with the amount and the time of the lesson's flows. */
final class KineticUnits {
    private KineticUnits() {}

    static String nameOf(Quantity quantity, FlowUnit flowUnit) {
        String[] flow = flowUnit.partner(FlowUnit.Kind.AMOUNT).toString().split("/", 2);
        String time = flow[flow.length - 1];
        return switch (quantity) {
            case REACTOR_VOLUME -> "L";
            case SPACE_TIME -> time;
            case CONCENTRATION -> flow[0] + "/L";
            default -> flow[0] + "/(L " + time + ")";
        };
    }

    /** How many of the lesson's own unit this one is; not a number if it measures something else. */
    static double sizeOf(String unit, Quantity quantity, FlowUnit flowUnit) {
        String own = nameOf(quantity, flowUnit);
        String[] parts = unit.replaceFirst("^M$", "mol/L").split("/", 2);
        return switch (quantity) {
            case REACTOR_VOLUME -> ratio(unit, own);
            case SPACE_TIME -> ratio("L/" + own, "L/" + unit);
            case CONCENTRATION ->
                parts.length < 2 ? Double.NaN : ratio(parts[0], own.split("/", 2)[0]) / ratio(parts[1], "L");
            default -> unit.equals(own) ? 1 : Double.NaN;
        };
    }

    private static double ratio(String written, String own) {
        return FlowUnit.parse(written)
                .flatMap(from -> FlowUnit.parse(own).map(to -> from.in(to).orElse(Double.NaN)))
                .orElse(Double.NaN);
    }
}
