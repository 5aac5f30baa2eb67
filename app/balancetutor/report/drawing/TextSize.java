package balancetutor.report.drawing;

/** The room that some text needs. */
public record TextSize(double width, double height) {}
