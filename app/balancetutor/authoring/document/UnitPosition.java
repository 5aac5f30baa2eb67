package balancetutor.authoring.document;

/** Where the middle of a unit is on the author's drawing. */
public record UnitPosition(int across, int down) {}
