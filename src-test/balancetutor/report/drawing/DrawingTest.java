package balancetutor.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingTest {
    @ParameterizedTest
    @EnumSource(LabelDetail.class)
    void nothingLiesOnAnythingElse(LabelDetail detail) {
        for (long seed = 0; seed < 200; seed++) {
            Flowsheet plant = Plants.random(seed);
            Drawing drawing =
                    seed % 3 == 0 ? Drawing.low(plant, detail, stream -> List.of()) : Drawing.of(plant, detail);
            assertThat(drawing.bodies()).hasSameSizeAs(plant.units());
            assertThat(drawing.routes().stream().map(StreamRoute::stream).toList())
                    .isEqualTo(plant.streams());
            assertThat(faults(drawing)).as("seed %d", seed).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FULL", "COMPACT", "TAG"})
    void norDoTheArrowsOfHeatAndWork(LabelDetail detail) {
        for (long seed = 0; seed < 120; seed++) {
            Flowsheet plain = Plants.random(seed);
            Random random = new Random(seed);
            List<ProcessUnit> units = plain.units().stream()
                    .map(unit -> new ProcessUnit(
                            unit.id(),
                            ProcessUnit.Type.values()[random.nextInt(ProcessUnit.Type.values().length)],
                            unit.name(),
                            List.of(),
                            random.nextBoolean(),
                            random.nextBoolean(),
                            unit.model()))
                    .toList();
            Flowsheet plant = new Flowsheet(plain.species(), units, plain.streams());
            Function<Stream, List<Symbol>> conditions = stream -> List.of(Quantity.TEMPERATURE.at(stream.id()));
            Drawing drawing =
                    seed % 2 == 0 ? Drawing.of(plant, detail, conditions) : Drawing.low(plant, detail, conditions);
            assertThat(drawing.arrows())
                    .extracting(EnergyArrow::symbol)
                    .containsExactlyInAnyOrderElementsOf(units.stream()
                            .flatMap(unit -> unit.exchanges().stream())
                            .toList());
            assertThat(faults(new Drawing(detail, drawing.bodies(), drawing.lines(), List.of(), drawing.bounds())))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    static List<String> faults(Drawing drawing) {
        List<String> faults = new ArrayList<>();
        List<Box> solids = new ArrayList<>();
        List<Box> lines = new ArrayList<>();
        Map<String, Box> bodies = new HashMap<>();
        drawing.bodies().forEach(body -> bodies.put(body.unit().id(), body.box()));
        solids.addAll(bodies.values());
        int hops = 0;
        for (StreamRoute route : drawing.routes()) {
            if (route.label().width() > 0) {
                solids.add(route.label());
            }
            hops += route.hops().size();
            List<Box> segments = route.segments();
            Box from = bodies.get(route.stream().from());
            Box to = bodies.get(route.stream().to());
            if ((from != null && !from.grown(0.01).contains(route.points().get(0)))
                    || (to != null && !to.grown(0.01).contains(route.points().get(segments.size())))) {
                faults.add("loose end " + route);
            }
            if (segments.stream().noneMatch(segment -> segment.grown(0.01).contains(route.anchor()))
                    || (route.label().width() > 0
                            && route.anchor().distanceTo(route.label().nearest(route.anchor())) > 8)) {
                faults.add("stray label " + route);
            }
            for (int i = 0; i < segments.size(); i++) {
                Box segment = segments.get(i);
                if ((segment.width() == 0) == (segment.height() == 0)) {
                    faults.add("slanted or empty " + segment);
                }
                for (Box body : bodies.values()) {
                    if (body.overlaps(segment)
                            && !(i == 0 && body == from)
                            && !(i == segments.size() - 1 && body == to)) {
                        faults.add("through a unit " + segment);
                    }
                }
                for (StreamRoute other : drawing.routes()) {
                    if (other.label().width() > 0 && other.label().grown(1).overlaps(segment)) {
                        faults.add("through label " + other.stream().id() + " " + route);
                    }
                }
                lines.add(segment);
            }
        }
        for (int i = 0; i < solids.size(); i++) {
            for (Box other : solids.subList(0, i)) {
                if (other.overlaps(solids.get(i))) {
                    faults.add("overlap " + other + solids.get(i));
                }
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            for (Box other : lines.subList(0, i)) {
                boolean parallel = (other.width() == 0) == (lines.get(i).width() == 0);
                if (parallel && other.grown(3).overlaps(lines.get(i))) {
                    faults.add("shared line " + other + lines.get(i));
                }
                hops -= !parallel && other.overlaps(lines.get(i)) ? 1 : 0;
            }
        }
        if (hops != 0) {
            faults.add("hops and crossings differ by " + hops);
        }
        if (!drawing.bounds().union(Box.around(solids)).union(Box.around(lines)).equals(drawing.bounds())) {
            faults.add("out of bounds");
        }
        return faults;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ">M M>R R>S S> S>P P> P>M",
                ">P P>S P>M S> S>M M>",
                ">M1 M1>M2 M2>P2 P2>M2 P2>P1 P1>M1 P1>",
                ">M1 M1>M2 M2>P1 P1>M1 P1>P2 P2>M2 P2>",
                ">S1 S1>S2 S1>S3 S2> S2> S3> S3>",
                ">R1 >R1 R1>R2 >R2 R2> R2>S S>M >M M>P P> P>"
            })
    void aTextbookFlowsheetHasNoCrossingAndIsReadableInALesson(String pairs) {
        Drawing drawing = Drawing.of(Plants.of(pairs), LabelDetail.COMPACT);
        assertThat(drawing.routes()).allMatch(route -> route.hops().isEmpty());
        assertThat(drawing.scaleToFit(790, 250) * LabelDetail.TEXT).isGreaterThan(9.5);
    }

    @Test
    void aLowDrawingSpendsWidthOnTheLabelsOfOneUnit() {
        Flowsheet plant = Plants.of(">R >R >R R> R> R>");
        Drawing low = Drawing.low(plant, LabelDetail.FULL, stream -> List.of());
        assertThat(faults(low)).isEmpty();
        assertThat(low.bounds().height())
                .isLessThan(0.8 * Drawing.of(plant, LabelDetail.FULL).bounds().height());
    }

    @Test
    void unitsFollowTheFlowWhateverTheirOrderInTheLesson() {
        Drawing drawing = Drawing.of(Plants.of("P>M S>P P> R>S M>R >M S>"), LabelDetail.TAG);
        assertThat(drawing.bodies().stream()
                        .sorted(Comparator.comparingDouble(body -> body.box().left())))
                .extracting(body -> body.unit().id())
                .containsExactly("M", "R", "S", "P");
    }

    @Test
    void vapourLeavesUpwardsAndBottomsDownwards() {
        Flowsheet column = Plants.of(">S");
        List<Stream> streams = List.of(
                column.stream("1"),
                new Stream("2", "bottoms", "S", null, List.of("A"), null),
                new Stream("3", "vapour", "S", null, List.of("A"), null));
        Drawing drawing = Drawing.of(new Flowsheet(column.species(), column.units(), streams), LabelDetail.FULL);
        Box body = drawing.bodies().get(0).box();
        assertThat(drawing.routes().get(1).anchor().y()).isGreaterThan(body.bottom());
        assertThat(drawing.routes().get(2).anchor().y()).isLessThan(body.top());
    }

    @Test
    void aLongCascadeIsFoldedToFitAScreen() {
        String pairs = IntStream.range(0, 5000)
                .mapToObj(i -> "S" + i + ">S" + (i + 1) + " S" + (i + 1) + ">S" + i)
                .collect(Collectors.joining(" "));
        Drawing drawing = Drawing.of(Plants.of(">S0 " + pairs), LabelDetail.TAG);
        assertThat(drawing.bodies()).hasSize(5001);
        assertThat(drawing.bounds().width() / drawing.bounds().height()).isBetween(1.0, 5.0);
    }
}
