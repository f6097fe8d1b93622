// Learner is KMP as the judge's tests need it: right or wrong, in any format.
// It shares no code with the judge.
package main

import (
	"bufio"
	"flag"
	"fmt"
	"os"
	"strings"
)

var (
	reads    = flag.String("reads", "text,pattern", "the words of its input, in order")
	prints   = flag.String("prints", "positions", "first, count, positions or a convention, joined by +")
	base     = flag.Int("base", 0, "the first position")
	none     = flag.String("none", "", "what stands for no match")
	chatty   = flag.Bool("chatty", false, "add prompts, labels, brackets, colour and CRLF")
	bug      = flag.String("bug", "", "a mistake in KMP")
	in       = flag.String("in", "table,search", "the loops that have it")
	mischief = flag.String("mischief", "", "something worse")
)

func main() {
	flag.Parse()
	misbehave(*mischief)
	out := bufio.NewWriter(os.Stdout)
	words, input := map[string]string{}, bufio.NewScanner(os.Stdin)
	input.Buffer(nil, 4<<20)
	input.Split(bufio.ScanWords)
	for k, name := range strings.Split(*reads, ",") {
		if *chatty {
			fmt.Fprintf(out, "Enter word %d: ", k+1)
		}
		if !input.Scan() {
			fmt.Fprintln(os.Stderr, "there is no", name)
			os.Exit(1)
		}
		words[name] = input.Text()
	}
	for part := range strings.SplitSeq(*prints, "+") {
		switch values := answer(part, words["text"], words["pattern"]); {
		case len(values) == 0:
			fmt.Fprintln(out, *none)
		case *chatty:
			fmt.Fprintf(out, "\x1b[1mAnswer\x1b[0m = %s\r\n", strings.ReplaceAll(fmt.Sprint(values), " ", ", "))
		default:
			fmt.Fprintln(out, strings.Trim(fmt.Sprint(values), "[]"))
		}
	}
	if out.Flush() != nil {
		os.Exit(1)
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
	}
	return written(part, pattern, pi)
}

func written(convention, pattern string, pi []int) []int {
	m, full := len(pi), append([]int{-1}, pi...)
	convention, isImproved := strings.CutPrefix(convention, "nextval-")
	for k := 1; isImproved && k < m; k++ {
		if pattern[k] == pattern[full[k]] {
			full[k] = full[full[k]]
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
	}
	return pi
}

func plus(values []int, added int) (sums []int) {
	for _, value := range values {
		sums = append(sums, value+added)
	}
	return sums
}
