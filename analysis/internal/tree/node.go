// Package tree is the language-neutral syntax tree that every analysis reads. Package lower builds
// it, resolves its names and infers its types; nothing changes it afterwards.
//
// Half-written code is the usual input, so any child may be nil. The methods of [Node] and [Type]
// accept a nil receiver.
package tree

// MaxDepth bounds the depth of a tree, so analyses may recurse freely. Deeper code is cut off.
const MaxDepth = 300

// Kind says what a [Node] is, and so which of its fields are set.
type Kind uint8

// Statements. An expression may also stand directly in a Block.
const (
	Other    Kind = iota // anything without a neutral meaning: List holds what is inside, Text the grammar's name
	Broken               // text that does not parse: List holds what could be saved
	Block                // List
	Func                 // Text name ("" if anonymous), List Params, Type result, Body, X Go's receiver, Init C++ initialisers, Y decorators
	Param                // X name or pattern, Type, Y default
	Class                // Text, List members; also a struct, impl, interface or enum
	Decl                 // X name or pattern, Type, Y value; a Cond for "if let". Python only has Assign
	Assign               // X, Text "=" or "+=" and so on, Y. x++ is x += 1, marked Increment
	If                   // Init, Cond, Body, Else (a Block, or an If marked ElseIf)
	For                  // Init, Cond, Post, Body; Init and Post are Blocks
	ForEach              // X target, Y source, Type of the target, Body, Else
	While                // Cond (nil for ever), Body, Else; also Go's "for cond" and Rust's "loop"
	Switch               // Init, X subject, List Cases; also match
	Case                 // List values or patterns (none for default), Cond guard, Body
	Try                  // Init resources, Body, List Catches, Else, Post finally
	Catch                // X name, Type (nil catches everything), Body
	Return               // X
	Break                // Text label, X value
	Continue             // Text label
	Goto                 // Text label
	Label                // Text, Body
	Throw                // X; also raise and panic
	Assert               // List
	Import               // Text as written; also package, using, include and define
	Outer                // Python's global and nonlocal: List Names
	Empty                // pass, "...", a lone ";", a docstring
)

// Expressions. Parentheses leave only the Parenthesized mark.
const (
	Name          Kind = iota + Empty + 1 // Text, Var
	Number                                // Text as written
	String                                // Text with its quotes, List interpolated expressions
	Char                                  // Text with its quotes
	Bool                                  // Text "true" or "false"
	Null                                  // None, null, undefined, nil, NULL, nullptr
	Binary                                // X Text Y; "&&", "||", "==" and "!=" in every language; also "//", "in", "not in"
	Unary                                 // Text X: "!", "-", "~", "*", "&", "sizeof", "delete" (also del), "await", "yield", "defer", "..." (spread)
	Ternary                               // Cond, X if true, Y if false
	Call                                  // Text name, X receiver or package, List arguments, Target, Var; with no Text, X is the callee
	New                                   // Type, List arguments; marked Sized, List holds dimensions and Y the filler
	Member                                // X.Text, also -> and ::; Var is the field, if the file has one of that name
	Index                                 // X[Y]
	Slice                                 // X[Y], Y a Range
	Range                                 // from X up to Y by Post, each optional: range(), a..b, a:b
	ListOf                                // a literal list, array, set, map or object: Type, List (Pairs for a map)
	Tuple                                 // List; also a destructuring pattern, Text being its constructor such as "Some"
	Pair                                  // X: Y; for a keyword argument or a field, Text: Y
	Comprehension                         // Type (nil for a generator), Body: nested Inline ForEach and If around the element
	Cast                                  // X as Type
)

// Mark is a set of details about a [Node].
type Mark uint32

// The marks.
const (
	Parenthesized Mark = 1 << iota
	Implicit           // not written: a tail expression's Return, a Block without braces, the && in a < b < c, the 1 in x++
	Lambda             // Func: an expression. One assigned to a name takes that name as its Text
	Constructor        // Func
	ElseIf             // If
	DoWhile            // While: the condition comes last
	Keyed              // ForEach: the first target is an index or key (Go's range, JavaScript's for-in)
	Inline             // ForEach, If: a clause of a Comprehension
	FallsThrough       // Case: runs on into the next unless it breaks
	Increment          // Assign: ++ or --
	Postfix            // Assign: x++ rather than ++x
	Strict             // Binary: written ===, !==, "is" or "is not"
	Optional           // Member, Index, Call: written with ?.
	Inclusive          // Range: Y is included
	Sized              // New: new int[n][m], make([]int, n), vector<int>(n, x), vec![x; n], int a[n]
	Const              // Decl
	Reference          // Decl: C++'s "T& name"
	Hoisted            // Decl: JavaScript's var
	Static             // Func, Decl
	Binding            // Name: declares its variable
	Written            // Name, Member: the target of a declaration or an assignment
)

// Position is a place in the source. Both numbers count from 1; Column counts characters.
type Position struct{ Line, Column int }

// Node is a statement or an expression. Its [Kind] documents the fields in use.
// The Body of a function, loop, branch, case or catch is a Block.
type Node struct {
	Kind  Kind
	Marks Mark
	Text  string
	Position
	EndLine int
	// Start and End are byte offsets into [File.Source].
	Start, End int

	X, Y, Init, Cond, Post, Body, Else *Node
	List                               []*Node
	Parent                             *Node
	// Place is the node's index in its parent's List, if it is there.
	Place int

	// Type is the type as written. [File.TypeOf] also infers one.
	Type *Type
	// Var is nil for a name that the file does not declare.
	Var *Variable
	// Target is the Func of this file that a Call, or a Name used as a callback, refers to.
	Target *Node
}

// Is reports whether n exists and has one of the kinds.
func (n *Node) Is(kinds ...Kind) bool {
	if n == nil {
		return false
	}
	for _, kind := range kinds {
		if n.Kind == kind {
			return true
		}
	}
	return false
}

// IsOp reports whether n has the kind and one of the texts, as in n.IsOp(Binary, "<", "<=").
func (n *Node) IsOp(kind Kind, texts ...string) bool {
	if n == nil || n.Kind != kind {
		return false
	}
	for _, text := range texts {
		if n.Text == text {
			return true
		}
	}
	return false
}

// Has reports whether n exists and has any of the marks.
func (n *Node) Has(marks Mark) bool { return n != nil && n.Marks&marks != 0 }

// IsLoop reports whether n is a For, ForEach or While.
func (n *Node) IsLoop() bool { return n.Is(For, ForEach, While) }

// Items is List, or nothing for a nil node.
func (n *Node) Items() []*Node {
	if n == nil {
		return nil
	}
	return n.List
}

// Item is List[i], or nil. A negative i counts from the end.
func (n *Node) Item(i int) *Node {
	items := n.Items()
	if i < 0 {
		i += len(items)
	}
	if i < 0 || i >= len(items) {
		return nil
	}
	return items[i]
}

// Variable is Var, or nil for a nil node.
func (n *Node) Variable() *Variable {
	if n == nil {
		return nil
	}
	return n.Var
}
