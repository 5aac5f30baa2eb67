package balancetutor.authoring.editing;

import balancetutor.process.Phrase;

/** What came of an edit that may not succeed, and what to tell the author. */
public record Outcome(Draft draft, Phrase message, boolean trouble) {}
