package balancetutor.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BoundaryTest {
    @Test
    void enclosesItsUnitsAndInnerStreamsAndCutsTheOthersWhereTheyCross() {
        for (long seed = 0; seed < 300; seed++) {
            Flowsheet plant = Plants.random(seed);
            LabelDetail detail = LabelDetail.values()[(int) (seed % 4)];
            Drawing drawing =
                    seed % 3 == 0 ? Drawing.low(plant, detail, stream -> List.of()) : Drawing.of(plant, detail);
            Random random = new Random(seed);
            Set<String> units = new HashSet<>();
            for (ProcessUnit unit : plant.units()) {
                if (seed % 5 == 0 || random.nextBoolean()) {
                    units.add(unit.id());
                }
            }
            Boundary boundary = Boundary.around(units, drawing);
            for (UnitShape body : drawing.bodies()) {
                assertThat(boundary.contains(body.box().centre()))
                        .as("seed %d, %s", seed, body)
                        .isEqualTo(units.contains(body.unit().id()));
            }
            // Where streams cross one another, no boundary can avoid an extra cut.
            boolean planar =
                    drawing.routes().stream().allMatch(route -> route.hops().isEmpty());
            for (StreamRoute route : drawing.routes()) {
                boolean from = units.contains(route.stream().from());
                boolean to = units.contains(route.stream().to());
                if (planar || (from && to)) {
                    assertThat(boundary.contains(route.points().get(0)))
                            .as("seed %d, %s", seed, route)
                            .isEqualTo(from);
                    assertThat(cuts(route, boundary))
                            .as("seed %d, %s", seed, route)
                            .isEqualTo(from == to ? 0 : 1);
                }
            }
        }
    }

    @Test
    void theOverallBoundaryOfARecycleLoopIsARectangle() {
        Drawing drawing = Drawing.of(Plants.of(">M M>R R>S S> S>M"), LabelDetail.FULL);
        List<List<Point>> rings =
                Boundary.around(Set.of("M", "R", "S"), drawing).rings();
        assertThat(rings).hasSize(1);
        assertThat(rings.get(0)).hasSize(4);
    }

    private static int cuts(StreamRoute route, Boundary boundary) {
        int cuts = 0;
        for (List<Point> ring : boundary.rings()) {
            for (int i = 0; i < ring.size(); i++) {
                Box edge = Box.between(ring.get(i), ring.get((i + 1) % ring.size()));
                cuts += (int) route.segments().stream().filter(edge::overlaps).count();
            }
        }
        return cuts;
    }
}
