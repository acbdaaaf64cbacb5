// Package problem describes interview questions and what running their tests showed.
//
// [Builtin] and [BySlug] give the problems that ship with aiplane. [Parse] reads your own from YAML or JSON,
// and turns a one-line signature into starter code in eight languages.
//
// Starter code has the candidate's function on top, then a marker comment, then a harness that reads one
// JSON value per argument from stdin and prints the answer as compact JSON. [OwnCode] cuts the harness off,
// and [Problem.Program] puts it back.
package problem
