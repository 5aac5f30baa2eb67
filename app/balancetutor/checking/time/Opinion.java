package balancetutor.checking.time;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.checking.Judgement;
import balancetutor.checking.UnitGradient;
import balancetutor.checking.Verdict;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Focus;
import balancetutor.process.ProcessUnit;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A verdict on an equation in time, from which its {@link Judgement} is built. */
record Opinion(
        Verdict verdict,
        Phrase message,
        @Nullable Phrase name,
        @Nullable String mistake,
        List<Expr> marked,
        @Nullable String belongsTo,
        UnitGradient direction) {
    static Opinion of(Verdict verdict, Phrase message) {
        return new Opinion(verdict, message, null, null, List.of(), null, UnitGradient.NONE);
    }

    static Opinion wrong(String mistake, Phrase message, @Nullable Phrase meant, List<Expr> marked) {
        return new Opinion(Verdict.WRONG, message, meant, mistake, marked, null, UnitGradient.NONE);
    }

    Opinion then(Phrase remark) {
        return new Opinion(verdict, message.then(remark), name, mistake, marked, belongsTo, direction);
    }

    Judgement to(String input, Equation equation, ProcessUnit unit) {
        Set<Expr> marks = Collections.newSetFromMap(new IdentityHashMap<>());
        marks.addAll(marked);
        String owner = belongsTo == null ? unit.id() : belongsTo;
        Focus focus = message.mentions().get("stream") instanceof Mention.OfStream stream
                ? Focus.onStream(stream.id())
                : Focus.onUnit(owner);
        return new Judgement(
                input,
                verdict,
                equation,
                name,
                null,
                message,
                mistake,
                Collections.unmodifiableSet(marks),
                null,
                List.of(),
                focus,
                false,
                belongsTo,
                direction);
    }
}
