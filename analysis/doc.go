// Package analysis reads interview code in eight languages and reports what an interviewer would
// notice: its time and space cost with the reasons, the techniques it uses, likely bugs, and how
// tangled it is.
//
// [Analyze] runs in the calling process, usually in under a millisecond, and never executes the
// code. Half-written code is welcome: a syntax error becomes a [Diagnostic], and the rest is still
// analysed. Comments and the names of functions never sway the estimate.
//
// The package is safe for concurrent use. It needs cgo, for the tree-sitter parsers.
package analysis
