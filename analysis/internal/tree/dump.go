package tree

import (
	"cmp"
	"strings"
)

var kindNames = strings.Fields(`Other Broken Block Func Param Class Decl Assign If For ForEach While Switch Case Try Catch
	Return Break Continue Goto Label Throw Assert Import Outer Empty Name Number String Char Bool Null Binary Unary Ternary
	Call New Member Index Slice Range ListOf Tuple Pair Comprehension Cast`)

func (k Kind) String() string { return kindNames[k] }

// String writes the tree as an S-expression, for tests and debugging.
func (n *Node) String() string {
	if n == nil {
		return "nil"
	}
	if n.Is(Name, Number, Char, Bool) {
		return n.Text
	}
	parts := []string{n.Kind.String()}
	if n.Text != "" {
		parts = append(parts, n.Text)
	}
	if n.Type != nil {
		parts = append(parts, "<"+cmp.Or(n.Type.Name, "?")+">")
	}
	n.EachChild(func(child *Node) { parts = append(parts, child.String()) })
	return "(" + strings.Join(parts, " ") + ")"
}
