package lower

import (
	"strings"

	"github.com/aiplane/aiplane/analysis/internal/cst"
	"github.com/aiplane/aiplane/analysis/internal/tree"
)

// exposeMacros rewrites the macros and the newer syntax that a grammar cannot see into, keeping every offset.
func exposeMacros(language tree.Language, source string) string {
	switch language {
	case tree.Rust:
		return exposeRustMacros(source)
	case tree.CPP:
		return strings.ReplaceAll(source, explicitSelf, "     auto")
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

// The grammar does not know C++23's "this auto&& self", with which a lambda calls itself.
const explicitSelf = "this auto"

// cDefine lowers "#define LIMIT 26" to a constant.
func (l *lowerer) cDefine(n cst.Node) *tree.Node {
	value := l.leaf(n.Field("value"), tree.Number)
	if _, ok := value.Int(); !ok {
		return l.leaf(n, tree.Import)
	}
	return l.at(n, tree.Node{Kind: tree.Decl, Marks: tree.Const, X: l.field(n, "name"), Y: value})
}
