// Package hints tells a candidate the least that gets them past their present obstacle.
//
// [Give] finds the obstacle from the code, its test results and the problem, and picks a rung on
// that obstacle's ladder of hints. A language model, when there is one, words the rung; otherwise,
// or when its reply gives too much away, the package's own wording is used.
package hints
