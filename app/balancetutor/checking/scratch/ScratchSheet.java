package balancetutor.checking.scratch;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.notation.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Equations in any names, with no flowsheet: their count, the lines that add nothing or cannot hold, an order and the solution.
 * Nothing here knows what the equations are about, so it cannot say whether they fit a problem.
 *
 * @param independent how many equations count
 * @param open the unknowns that the equations do not fix
 * @param solutions each with the values of all the other unknowns; lines in trouble are left out of them
 * @param isOnlySolution whether it is proved that there is no other, and not just that none was found
 */
public record ScratchSheet(
        List<ScratchLine> lines,
        List<Symbol> unknowns,
        int independent,
        List<ScratchRemark> remarks,
        List<Symbol> open,
        List<Solving> order,
        List<Map<Symbol, Double>> solutions,
        boolean isOnlySolution) {
    public static final int MOST_LINES = 100;
    public static final int MOST_UNKNOWNS = 60;
    private static final int MOST_EQUALS_SIGNS = 8;

    /** These lines, taken together, give these unknowns. */
    public record Solving(List<Integer> lines, List<Symbol> unknowns) {}

    /** It may take seconds, and stops if the thread is interrupted. */
    public static ScratchSheet of(List<String> texts) {
        List<ScratchLine> lines = read(texts);
        List<Symbol> unknowns = unknownsOf(lines);
        List<ScratchEquation> equations = new ArrayList<>();
        lines.forEach(line -> equations.addAll(equationsOf(line)));
        ScratchAnalysis analysis = new ScratchAnalysis(equations, unknowns);
        return new ScratchSheet(
                lines,
                unknowns,
                analysis.independent(),
                analysis.remarks(),
                analysis.open(),
                analysis.order(),
                analysis.solutions(),
                analysis.isOnlySolution());
    }

    private static List<ScratchEquation> equationsOf(ScratchLine line) {
        return line.typed().links().stream()
                .map(link -> ScratchEquation.of(line.number(), link))
                .toList();
    }

    /** Only reads, which is quick. It does so twice, since a name on any line makes the same word in brackets a factor. */
    public static List<ScratchLine> read(List<String> texts) {
        return read(texts, notation(unknownsOf(read(texts, notation(List.of())))));
    }

    private static List<ScratchLine> read(List<String> texts, Notation notation) {
        List<ScratchLine> lines = new ArrayList<>();
        Set<Symbol> unknowns = new HashSet<>();
        for (String text : texts) {
            ScratchLine line = ScratchLine.read(lines.size() + 1, text, notation);
            Set<Symbol> more = line.symbols();
            more.removeAll(unknowns);
            Phrase excess = null;
            if (line.number() > MOST_LINES) {
                excess = Phrase.of("scratch.too-many-lines").with("limit", MOST_LINES);
            } else if (unknowns.size() + more.size() > MOST_UNKNOWNS) {
                excess = Phrase.of("scratch.too-many-unknowns").with("limit", MOST_UNKNOWNS);
            } else if (line.typed().links().size() > MOST_EQUALS_SIGNS) {
                excess = Phrase.of("notation.long-chain").with("limit", MOST_EQUALS_SIGNS);
            } else {
                unknowns.addAll(more);
            }
            lines.add(excess == null ? line : ScratchLine.refused(line.number(), text, excess));
        }
        return lines;
    }

    /** In the order in which they first occur. */
    public static List<Symbol> unknownsOf(List<ScratchLine> lines) {
        return lines.stream()
                .flatMap(line -> line.symbols().stream())
                .distinct()
                .toList();
    }

    /** The reader for a sheet that has these unknowns so far. */
    public static Notation notation(List<Symbol> unknowns) {
        return new Notation(new AnyNames(unknowns));
    }

    /** The terms of a line that is being typed; none if it cannot be read. */
    public static List<List<Expr>> preview(String text, Notation notation) {
        return ScratchLine.read(1, text, notation).typed().terms();
    }

    /** "line 2", or "lines 1, 2 and 4". */
    public static Phrase naming(List<Integer> lines) {
        return Phrase.of("scratch.lines").with("count", lines.size()).withAll("numbers", lines, Mention.Count::new);
    }

    public int freedom() {
        return unknowns.size() - independent;
    }

    public List<ScratchRemark> remarksOn(int line) {
        return remarks.stream().filter(remark -> remark.line() == line).toList();
    }

    /** The lines that cannot be read or cannot hold, in whole or in part. */
    public List<Integer> leftOut() {
        return lines.stream()
                .filter(line -> line.fault() != null
                        || remarksOn(line.number()).stream()
                                .anyMatch(remark -> remark.kind().isTrouble()))
                .map(ScratchLine::number)
                .toList();
    }
}
