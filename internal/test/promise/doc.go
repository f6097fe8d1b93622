// Package promise tests that what a release gave to programs and lesson files
// is still there: the exported API, and the examples with their step counts.
package promise
