// Package algo runs string-matching algorithms as streams of events.
//
// A [Search] for a [Pattern] in a [Text] yields an [Event] for everything the
// algorithm does. Counts, pictures and explanations all derive from those
// events. A [Trace] reaches any step of a search, forwards or backwards,
// without storing the steps. A Pattern also replays how its own tables are
// built, and a [Convention] writes those tables the way a given book does.
//
// Names follow the textbooks: the text T has n characters and the pattern P
// has m; i points into T and j into P. Positions count characters from 0.
package algo
