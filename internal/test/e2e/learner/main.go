// Learner is KMP as the judge's tests need it: right or wrong, in any format.
// It shares no code with the judge.
package main

import (
	"bufio"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"
)

var (
	reads      = flag.String("reads", "text,pattern", "the words of its input, in order")
	prints     = flag.String("prints", "positions", "first, count, positions or a convention, joined by +")
	base       = flag.Int("base", 0, "the first position")
	noMatch    = flag.String("none", "", "what stands for no match")
	chatty     = flag.Bool("chatty", false, "add prompts, labels, brackets, colour and CRLF")
	bug        = flag.String("bug", "", "a mistake in KMP")
	buggyLoops = flag.String("in", "table,search", "the loops that have the mistake")
	mischief   = flag.String("mischief", "", "a misbehaviour that has nothing to do with KMP")
)

const longestWord = 4 << 20

func main() {
	flag.Parse()
	misbehave(*mischief)

	out := bufio.NewWriter(os.Stdout)
	words := readWords(out)
	for part := range strings.SplitSeq(*prints, "+") {
		_, _ = out.WriteString(line(answer(part, words["text"], words["pattern"]))) // Flush reports any error
	}

	if err := out.Flush(); err != nil {
		os.Exit(1)
	}
}

// readWords returns the words of the input by their names. It exits if one is missing.
func readWords(prompts io.Writer) map[string]string {
	input := bufio.NewScanner(os.Stdin)
	input.Buffer(nil, longestWord)
	input.Split(bufio.ScanWords)

	words := map[string]string{}
	for k, name := range strings.Split(*reads, ",") {
		if *chatty {
			_, _ = fmt.Fprintf(prompts, "Enter word %d: ", k+1)
		}
		if !input.Scan() {
			fmt.Fprintln(os.Stderr, "there is no", name)
			os.Exit(1)
		}
		words[name] = input.Text()
	}
	return words
}

// line writes one part of the answer.
func line(values []int) string {
	bracketed := fmt.Sprint(values)
	switch {
	case len(values) == 0:
		return *noMatch + "\n"
	case *chatty:
		return "\x1b[1mAnswer\x1b[0m = " + strings.ReplaceAll(bracketed, " ", ", ") + "\r\n"
	default:
		return strings.Trim(bracketed, "[]") + "\n"
	}
}

func answer(part, text, pattern string) []int {
	pi := prefixFunction(pattern)
	switch part {
	case "first":
		found := search(text, pattern, pi)
		return plus(found[:min(len(found), 1)], *base)
	case "count":
		return []int{len(search(text, pattern, pi))}
	case "positions":
		return plus(search(text, pattern, pi), *base)
	default:
		return table(part, pattern, pi)
	}
}

// table writes pi in a convention, such as "shifted" or "nextval-shifted".
func table(name, pattern string, pi []int) []int {
	m := len(pi)
	full := append([]int{-1}, pi...)

	convention, isNextval := strings.CutPrefix(name, "nextval-")
	if isNextval {
		for k := 1; k < m; k++ {
			if pattern[k] == pattern[full[k]] {
				full[k] = full[full[k]]
			}
		}
	}

	switch convention {
	case "minus-one":
		return plus(pi, -1)
	case "length":
		return append([]int{0}, pi...)
	case "shifted-zero":
		return append([]int{0}, pi[:m-1]...)
	case "shifted":
		return full[:m]
	case "one-based":
		return plus(full[:m], 1)
	case "full":
		return full
	default:
		return pi
	}
}

func plus(values []int, added int) []int {
	var sums []int
	for _, value := range values {
		sums = append(sums, value+added)
	}
	return sums
}
