package balancetutor.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.authoring.document.Draft;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.process.Flowsheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ManualLayoutTest {
    @Test
    void theCourseIsSketchedWithNothingOnTopOfAnythingElse() throws InvalidLessonException {
        for (LessonSource source : Course.bundled()) {
            Flowsheet flowsheet = LessonReader.read(source).problem().flowsheet();
            Drawing drawing = ManualLayout.of(flowsheet, ManualLayout.centres(flowsheet, Map.of()));
            List<Box> solids = new ArrayList<>(
                    drawing.bodies().stream().map(UnitShape::box).toList());
            for (StreamRoute route : drawing.routes()) {
                assertThat(solids)
                        .as("%s, label %s", source.file(), route.stream().id())
                        .noneMatch(route.label()::overlaps);
                solids.add(route.label());
                for (UnitShape body : drawing.bodies()) {
                    assertThat(route.segments())
                            .as(source.file())
                            .noneMatch(body.box().grown(-7)::overlaps);
                }
            }
        }
    }

    @Test
    void aDrawingDoesNotDependOnTheOnesBeforeIt() {
        Flowsheet plant = Plants.of(">M >M M>R R>S S> S>M S>S R>S");
        Random random = new Random(5);
        Map<String, Point> centres = ManualLayout.centres(plant, Map.of());
        ManualLayout sketch = new ManualLayout();
        for (int move = 0; move < 200; move++) {
            centres.put(
                    plant.units().get(random.nextInt(3)).id(),
                    new Point(80 * random.nextInt(12), 80 * random.nextInt(8)));
            assertThat(sketch.redraw(plant, centres).routes())
                    .isEqualTo(ManualLayout.of(plant, centres).routes());
        }
    }

    @Test
    void streamsMeetTheirUnitsAtRightAnglesWhereverThoseStand() {
        Flowsheet plant = Plants.of(">M >M M>R R>S S> S>M S>S R>S");
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            Map<String, Point> centres = new HashMap<>();
            plant.units()
                    .forEach(
                            unit -> centres.put(unit.id(), new Point(40 * random.nextInt(12), 40 * random.nextInt(8))));
            for (StreamRoute route : ManualLayout.of(plant, centres).routes()) {
                assertThat(route.segments()).isNotEmpty().allMatch(box -> (box.width() == 0) != (box.height() == 0));
                String to = route.stream().to();
                assertThat(to == null
                                || ManualLayout.body(plant.unit(to), plant, centres.get(to))
                                        .box()
                                        .grown(1)
                                        .contains(route.points()
                                                .get(route.points().size() - 1)))
                        .isTrue();
            }
        }
    }

    @Test
    void anUnnamedVapourLeavesAboveItsLiquidAndAGasIsStillFedFromTheSide() {
        Flowsheet drum = new Draft("""
                {"species": [{"id": "A"}], "units": [{"id": "S", "type": "separator"}], "streams": [
                 {"id": "1", "to": "S", "species": ["A"], "phase": "gas"},
                 {"id": "2", "from": "S", "species": ["A"], "phase": "liquid"},
                 {"id": "3", "from": "S", "species": ["A"], "phase": "gas"}]}""").flowsheet();
        for (Drawing drawing : List.of(
                Drawing.of(drum, LabelDetail.FULL), ManualLayout.of(drum, ManualLayout.centres(drum, Map.of())))) {
            Box body = drawing.bodies().get(0).box();
            assertThat(drawing.routes().get(0).label().right()).isLessThan(body.left());
            assertThat(drawing.routes().get(1).label().centre().y()).isGreaterThan(body.bottom());
            assertThat(drawing.routes().get(2).label().centre().y()).isLessThan(body.top());
        }
    }
}
