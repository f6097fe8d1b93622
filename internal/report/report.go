// Package report writes what the commands print: tables, traces and verdicts.
// Those for people go to a [document.Writer], which they close. Those for
// programs count from 0, and translate nothing.
package report

const jsonVersion = 1

// comma returns what goes before the kth item of a JSON list.
func comma(k int) string {
	if k == 0 {
		return ""
	}
	return ","
}
