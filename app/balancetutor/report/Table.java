package balancetutor.report;

import balancetutor.process.Mention;
import java.util.List;

/** A table of mentions, for any medium. The first cell of each row is its heading. */
public record Table(List<Mention> header, List<List<Mention>> rows) {
    public static final Mention BLANK = new Mention.Text("");
}
