package balancetutor.report.drawing;

/** The room that some text needs. */
public record Size(double width, double height) {}
