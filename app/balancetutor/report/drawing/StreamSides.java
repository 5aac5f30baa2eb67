package balancetutor.report.drawing;

import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import balancetutor.report.drawing.StreamLink.Kind;
import balancetutor.report.drawing.StreamLink.Side;
import balancetutor.thermo.Phase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Chooses whether each stream runs above, below or along its row. It follows drawing convention (light products up,
 * heavy ones down) unless lines would then cross.
 */
final class StreamSides {
    private static final List<String> LIGHT =
            List.of("vapo", "gas", "overhead", "distillate", "destilado", "top", "steam", "vent", "exhaust", "light");
    private static final List<String> HEAVY =
            List.of("bottom", "fondo", "residu", "liquid", "líquido", "liquor", "heavy", "raffinate");

    private static final List<String> SOLID = List.of("solid", "crystal", "cristal", "cake");

    private StreamSides() {}

    static void choose(List<ProcessUnit> units, List<StreamLink> links) {
        List<StreamLink> arcs = new ArrayList<>();
        List<StreamLink> stubs = new ArrayList<>();
        for (int place = 0; place < units.size(); place++) {
            List<StreamLink> in = new ArrayList<>();
            List<StreamLink> out = new ArrayList<>();
            for (StreamLink link : links) {
                if (link.to == place && link.kind != Kind.PRODUCT) {
                    in.add(link);
                }
                if (link.from == place && link.kind != Kind.FEED && link.kind != Kind.ENERGY) {
                    out.add(link);
                }
            }
            // Tanks that stand side by side take their feeds from above, or the row would be too long to read.
            inlets(
                    in,
                    VesselInterior.isTank(units.get(place))
                            && units.size() > 1
                            && only(links, Kind.STRAIGHT).isEmpty());
            outlets(units.get(place), out, place == units.size() - 1);
        }
        for (StreamLink link : links) {
            if (link.kind == Kind.ARC) {
                arcs.add(link);
            } else if (link.kind == Kind.LOOP) {
                link.side = Side.BOTTOM;
            } else if (link.side != Side.AXIS) {
                stubs.add(link);
            }
        }
        arcs.sort(Comparator.comparingInt(arc -> arc.high() - arc.low()));
        for (int i = 0; i < arcs.size(); i++) {
            StreamLink arc = arcs.get(i);
            // What it would cost on top, less what it would cost below.
            double cost = -0.1 * lightness(arc.stream);
            // Between folded rows, the inside of the bend is below the upper row and above the lower.
            if (arc.low() < 0) {
                cost -= 0.5;
            } else if (arc.high() == units.size()) {
                cost += 0.5;
            }
            for (StreamLink other : arcs.subList(0, i)) {
                boolean crosses = (arc.passes(other.low()) && other.passes(arc.high()))
                        || (other.passes(arc.low()) && arc.passes(other.high()));
                cost += crosses ? -other.side.y(3) : 0;
            }
            for (StreamLink stub : stubs) {
                if (arc.passes(stub.from)) {
                    cost -= stub.side.y(1 + Math.abs(lightness(stub.stream)));
                } else if (arc.from == stub.from || arc.to == stub.from) {
                    cost -= stub.side.y(0.3);
                }
            }
            arc.side = cost < 0 ? Side.TOP : Side.BOTTOM;
        }
        for (StreamLink stub : stubs) {
            int saved = 0;
            for (StreamLink arc : arcs) {
                if (arc.passes(stub.from)) {
                    saved += arc.side == stub.side ? 1 : -1;
                }
            }
            stub.side = saved > 0 ? stub.side.opposite() : stub.side;
        }
        only(links, Kind.ENERGY).forEach(arrow -> arrow.side = freerSide(arrow.from, links));
    }

    /** The side of a unit with fewer pipes; heat comes from below if nothing is in the way. */
    private static Side freerSide(int place, List<StreamLink> links) {
        double below = 0;
        for (StreamLink link : links) {
            if (link.side != Side.AXIS) {
                if (link.from == place || (link.to == place && !link.elbow)) {
                    below += link.side.y(1);
                } else if (link.passes(place)) {
                    below += link.side.y(0.3);
                }
            }
        }
        return below > 0 ? Side.TOP : Side.BOTTOM;
    }

    private static void inlets(List<StreamLink> in, boolean fromAbove) {
        List<StreamLink> feeds = only(in, Kind.FEED);
        if (!fromAbove && only(in, Kind.STRAIGHT).isEmpty()) {
            List<StreamLink> arcs = only(in, Kind.ARC);
            if (!feeds.isEmpty()) {
                feeds.remove(richest(feeds));
            } else if (!arcs.isEmpty()) {
                arcs.get(0).elbow = true;
            }
        }
        for (int i = 0; i < feeds.size(); i++) {
            feeds.get(i).side = i % 2 == 0 ? Side.TOP : Side.BOTTOM;
        }
    }

    private static void outlets(ProcessUnit unit, List<StreamLink> out, boolean last) {
        List<StreamLink> products = only(out, Kind.PRODUCT);
        boolean separates = UnitAppearance.of(unit).body() == UnitAppearance.Body.COLUMN;
        List<Stream> outlets = out.stream().map(link -> link.stream).toList();
        // Where neither names nor phases tell, authors list the overhead first.
        Comparator<StreamLink> lightestFirst = Comparator.comparingInt(link -> -lightness(link.stream, outlets));
        List<StreamLink> ranked = new ArrayList<>(out);
        ranked.sort(lightestFirst);
        products.sort(lightestFirst);
        boolean column = separates && last && out.size() == 2 && products.size() == 2;
        if (only(out, Kind.STRAIGHT).isEmpty() && !products.isEmpty() && !column) {
            products.remove(separates ? products.get(products.size() / 2) : richest(products));
        }
        for (int i = 0; i < products.size(); i++) {
            StreamLink product = products.get(i);
            boolean up = separates
                    ? 2 * ranked.indexOf(product) < ranked.size() - 1
                    : lightness(product.stream, outlets) > 0 || i % 2 == 1;
            product.side = up ? Side.TOP : Side.BOTTOM;
        }
    }

    private static List<StreamLink> only(List<StreamLink> links, Kind kind) {
        List<StreamLink> kept = new ArrayList<>();
        for (StreamLink link : links) {
            if (link.kind == kind) {
                kept.add(link);
            }
        }
        return kept;
    }

    /** The link with the most species, and so the tallest label, which adds least height on the centre line. */
    private static StreamLink richest(List<StreamLink> links) {
        StreamLink best = links.get(0);
        for (StreamLink link : links) {
            best = link.stream.species().size() > best.stream.species().size() ? link : best;
        }
        return best;
    }

    /** 1 if the stream's id or name suggests a light stream (such as a vapour), -1 for a heavy one, -2 for a solid, and otherwise 0. */
    static int lightness(Stream stream) {
        String words = " " + (stream.id() + " " + stream.name()).toLowerCase(Locale.ROOT);
        return (mentions(words, LIGHT) ? 1 : 0) - (mentions(words, HEAVY) ? 1 : 0) - (mentions(words, SOLID) ? 2 : 0);
    }

    /** The same for one of a unit's {@code outlets}. Where its name says nothing, a phase that sets it apart from another does. */
    static int lightness(Stream stream, List<Stream> outlets) {
        Phase phase = stream.phase().orElse(null);
        if (lightness(stream) != 0
                || phase == null
                || outlets.stream().allMatch(other -> other.phase().equals(stream.phase()))) {
            return lightness(stream);
        }
        return switch (phase) {
            case GAS -> 1;
            case LIQUID -> outlets.stream().anyMatch(other -> other.phases().containsValue(Phase.GAS)) ? -1 : 0;
            case SOLID -> -2;
        };
    }

    private static boolean mentions(String words, List<String> stems) {
        for (String stem : stems) {
            if (words.contains(" " + stem)) {
                return true;
            }
        }
        return false;
    }
}
