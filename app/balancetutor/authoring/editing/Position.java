package balancetutor.authoring.editing;

/** Where the middle of a unit is on the author's drawing. */
public record Position(int across, int down) {}
