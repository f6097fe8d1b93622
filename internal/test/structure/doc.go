// Package structure tests the shape of the source: which way imports run, how
// far one type's methods spread, and the rules of style that no linter checks.
package structure
