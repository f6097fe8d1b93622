package code

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"regexp"
	"strconv"
	"strings"
)

// A machine follows a listing line by line, as a learner with a pencil would.
// It panics on reading anything that has not been set.
type machine struct {
	lines    []string
	memory   map[string]int // by name, such as "j" or "next[3]"
	pattern  string
	base     int      // of positions
	visited  []int    // lines, in order
	compared [][2]int // the subscripts in each test of two characters
	reported []int
	stopped  bool
}

var (
	forRange   = regexp.MustCompile(`^for (\w+) = (.+) to (.+)$`)
	assignment = regexp.MustCompile(`^(.+?) (\+?=) (.+)$`)
)

func number(s string) int {
	n, _ := strconv.Atoi(s)
	return n
}

func indent(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

func (m *machine) run(from, to int) {
	taken := false // whether a branch of the latest if has run
	for at, end := from, from; at < to && !m.stopped; at = end {
		for end = at + 1; end < to && indent(m.lines[end]) > indent(m.lines[at]); {
			end++
		}
		line, isElse := strings.CutPrefix(strings.TrimSpace(m.lines[at]), "else ")
		if isElse && taken {
			continue
		}
		head, inline, _ := strings.Cut(line, ": ")
		body := func() { m.do(inline); m.run(at+1, end) }
		m.visited = append(m.visited, at)
		if condition, ok := strings.CutPrefix(head, "if "); ok {
			if taken = m.value(condition) != 0; taken {
				body()
			}
		} else if condition, ok := strings.CutPrefix(head, "while "); ok {
			for ; !m.stopped && m.value(condition) != 0; m.visited = append(m.visited, at) {
				body()
			}
		} else if r := forRange.FindStringSubmatch(head); r != nil {
			for m.memory[r[1]] = m.value(r[2]); !m.stopped && m.memory[r[1]] <= m.value(r[3]); m.memory[r[1]]++ {
				body()
			}
		} else if head == "for c" {
			for m.memory["c"] = 'a'; m.memory["c"] <= 'c'; m.memory["c"]++ {
				body()
			}
		} else {
			m.do(line)
		}
	}
}

func (m *machine) do(statements string) {
	if statements == "" {
		return
	}
	first, rest, _ := strings.Cut(statements, ", ")
	if strings.Count(first, "(") > strings.Count(first, ")") {
		first, rest = statements, ""
	}
	if result, returns := strings.CutPrefix(first, "return"); returns || strings.HasPrefix(first, "report") {
		if m.stopped = returns; result != "" {
			m.reported = append(m.reported, m.value(strings.TrimPrefix(result, "report")))
		}
	} else if a := assignment.FindStringSubmatch(strings.NewReplacer("++", " += 1", "--", " += -1").Replace(first)); a[2] == "=" {
		m.memory[m.name(parse(a[1]))] = m.value(a[3])
	} else {
		m.memory[a[1]] += m.value(a[3])
	}
	m.do(rest)
}

func parse(source string) ast.Expr {
	e, err := parser.ParseExpr(strings.NewReplacer(" or ", " || ", " and ", " && ").Replace(source))
	if err != nil {
		panic(source + ": " + err.Error())
	}
	return e
}

func (m *machine) value(source string) int { return m.evaluate(parse(source)) }

func (m *machine) name(e ast.Expr) string {
	if index, ok := e.(*ast.IndexExpr); ok {
		return fmt.Sprintf("%s[%d]", m.name(index.X), m.evaluate(index.Index))
	}
	return e.(*ast.Ident).Name
}

func (m *machine) evaluate(e ast.Expr) int {
	switch e := e.(type) {
	case *ast.BasicLit:
		return number(e.Value)
	case *ast.ParenExpr:
		return m.evaluate(e.X)
	case *ast.UnaryExpr:
		return -m.evaluate(e.X)
	case *ast.CallExpr:
		if name := m.name(e.Fun); name == "hash" || name == "roll" {
			return m.hash(name, e.Args)
		}
		a, b := m.evaluate(e.Args[0]), m.evaluate(e.Args[len(e.Args)-1])
		if m.name(e.Fun) == "max" {
			return max(a, b)
		}
		return number(strings.NewReplacer("a", "1", "b", "2", "c", "3").Replace(m.pattern[a-b : a])) // prefix(b), suffix(k, b)
	case *ast.BinaryExpr:
		return m.operate(e)
	}
	value, ok := m.memory[m.name(e)]
	if !ok {
		panic(m.name(e) + " is not set")
	}
	if index, ok := e.(*ast.IndexExpr); ok && types.ExprString(index.Index) == "state" {
		m.compared = append(m.compared, [2]int{m.memory["i"], m.memory["state"]})
	}
	return value
}

func (m *machine) operate(e *ast.BinaryExpr) int {
	x := m.evaluate(e.X)
	if e.Op == token.LOR && x != 0 || e.Op == token.LAND && x == 0 {
		return x
	}
	y := m.evaluate(e.Y)
	if left, ok := e.X.(*ast.IndexExpr); ok && e.Op == token.EQL {
		m.compared = append(m.compared, [2]int{m.evaluate(left.Index), m.evaluate(e.Y.(*ast.IndexExpr).Index)})
	}
	if result, ok := map[token.Token]int{token.ADD: x + y, token.SUB: x - y, token.LOR: y, token.LAND: y}[e.Op]; ok {
		return result
	}
	if map[token.Token]bool{token.EQL: x == y, token.LSS: x < y, token.LEQ: x <= y, token.GTR: x > y, token.GEQ: x >= y}[e.Op] {
		return 1
	}
	return 0
}

// hash works out hash(string, length) or roll(hash, out, in), with base 256 and modulus 3.
func (m *machine) hash(function string, args []ast.Expr) (hash int) {
	const modulus = 3 // so every power of the base is 1
	if function == "roll" {
		return (m.evaluate(args[0]) + (modulus-1)*m.evaluate(args[1]) + m.evaluate(args[2])) % modulus
	}
	for k := range m.evaluate(args[1]) {
		hash += m.value(fmt.Sprintf("%s[%d]", m.name(args[0]), k+m.base))
	}
	return hash % modulus
}
