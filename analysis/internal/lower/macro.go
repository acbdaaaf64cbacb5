package lower

import (
	"regexp"
	"strings"

	"github.com/aiplane/aiplane/analysis/internal/cst"
	"github.com/aiplane/aiplane/analysis/internal/tree"
)

// exposeMacros rewrites the macros that a grammar cannot see into, keeping every offset.
func exposeMacros(language tree.Language, source string) string {
	switch {
	case language == tree.Rust:
		return exposeRustMacros(source)
	case language.IsC() && strings.Contains(source, "define"):
		return exposeLoopMacros(source)
	}
	return source
}

// The grammar does not parse a macro's arguments. Those of the usual macros are expressions, so the
// parser is shown a call in their place, and "vec![…]" as a negated array.
var rustMacros = strings.NewReplacer(
	"vec![", "   ![", "println!(", "println (", "print!(", "print (", "format!(", "format (", "write!(", "write (",
	"writeln!(", "writeln (", "assert!(", "assert (", "assert_eq!(", "assert_eq (",
)

func exposeRustMacros(source string) string {
	// Another macro whose name merely ends in vec must keep its name.
	if strings.Contains(source, "_vec![") || strings.Contains(source, "smallvec![") {
		return source
	}
	return rustMacros.Replace(source)
}

var (
	loopMacro = regexp.MustCompile(`#\s*define\s+(\w\w+)\([^)\n]*\)\s*for\b`)
	macroUse  = regexp.MustCompile(`\w+ ?\(`)
)

// exposeLoopMacros shows the parser "if (i, n)" for a contest programmer's "rep(i, n)", since both take a statement.
func exposeLoopMacros(source string) string {
	names := map[string]bool{}
	for _, match := range loopMacro.FindAllStringSubmatch(source, -1) {
		names[match[1]] = true
	}
	if len(names) == 0 {
		return source
	}
	return macroUse.ReplaceAllStringFunc(source, func(use string) string {
		if !names[strings.TrimRight(use, " (")] {
			return use
		}
		return "if" + strings.Repeat(" ", len(use)-len("if(")) + "("
	})
}

// cIf lowers an if statement, or the loop macro that it stands in for.
func (l *lowerer) cIf(n cst.Node) *tree.Node {
	node := l.ifElse(n)
	if strings.TrimSpace(l.text(n.Child("if"))) == "if" {
		return node
	}
	arguments := listOf(node.Cond)
	if len(arguments) == 0 {
		return node
	}
	bounds := l.at(n.Field("condition"), tree.Node{Kind: tree.Range, Y: arguments[len(arguments)-1]})
	loop := l.at(n, tree.Node{Kind: tree.ForEach, Y: bounds, Body: node.Body})
	if len(arguments) > 1 {
		loop.X = arguments[0]
	}
	if len(arguments) > 2 {
		bounds.X, bounds.Y = arguments[1], arguments[2]
	}
	return loop
}

// cDefine lowers "#define LIMIT 26" to a constant.
func (l *lowerer) cDefine(n cst.Node) *tree.Node {
	value := l.leaf(n.Field("value"), tree.Number)
	if _, ok := value.Int(); !ok {
		return l.leaf(n, tree.Import)
	}
	return l.at(n, tree.Node{Kind: tree.Decl, Marks: tree.Const, X: l.field(n, "name"), Y: value})
}
