// Package report writes what the commands print: tables, traces and comparisons.
//
// A report for people goes to a [document.Writer], which the report closes. A
// report for programs, in JSON or CSV, counts positions from 0 and translates nothing.
package report

// streamBufferSize is the buffer, in bytes, for output that may run to millions of items.
const streamBufferSize = 32 << 10

// comma returns what goes before the kth item of a JSON list, counting from 0.
func comma(k int) string {
	if k == 0 {
		return ""
	}
	return ","
}
