package balancetutor.checking.steady;

import balancetutor.checking.Cases;
import balancetutor.model.SignConvention;
import balancetutor.process.Problem;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What is said and marked for each mistake and each kind of true equation, on plants small enough to work by hand. */
class RepliesTest {
    private static final Map<String, Solution> SOLUTIONS = new ConcurrentHashMap<>();

    static List<Arguments> blocks() {
        return Cases.blocks(RepliesTest.class, "replies.txt");
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("blocks")
    void eachEquationGetsItsReply(String heading, String cases) {
        String[] place = heading.split(" of ", 2);
        Solution solution = SOLUTIONS.computeIfAbsent(place[1], name -> Solver.solve(plant(name)));
        Cases.check(new EquationChecker(solution, solution.model().volume(place[0]), SignConvention.MAGNITUDES), cases);
    }

    private static Problem plant(String name) {
        String line = Cases.resource(RepliesTest.class, "replies.txt")
                .lines()
                .filter(each -> each.startsWith(name + " = "))
                .findFirst()
                .orElse(null);
        if (line == null) {
            HeatPlant heated = HeatPlant.ALL.get(name);
            return heated == null ? Problems.bundled(name) : heated.problem();
        }
        String[] parts = line.substring(name.length() + 3).split(" \\| ", -1);
        String text = Problems.text(parts[0], parts[1], parts[2], parts[3]);
        if (parts.length > 4) {
            for (String weight : parts[4].split(", ", -1)) {
                String formula = "\"formula\": \"" + weight.split(" ", -1)[0] + "\"";
                text = text.replace(formula, formula + ", \"molarMass\": " + weight.split(" ", -1)[1]);
            }
        }
        return Problems.read(text);
    }
}
