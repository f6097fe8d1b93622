// Package structure tests the shape of the source: which way imports run, and
// how far one type's methods spread.
package structure
