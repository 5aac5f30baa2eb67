package balancetutor.authoring.document;

import balancetutor.message.Phrase;

/** What came of an edit that may not succeed, and what to tell the author. */
public record EditResult(Draft draft, Phrase message, boolean trouble) {}
