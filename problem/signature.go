package problem

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// signature is the function that a candidate writes. Its fields and exported methods serve the starter templates.
type signature struct {
	Name   identifier
	Params []parameter
	Result valueType
}

type parameter struct {
	Name identifier
	Type valueType
}

// identifier is a name in snake_case.
type identifier string

// Camel spells the name in camelCase.
func (id identifier) Camel() string {
	words := strings.Split(string(id), "_")
	for i := 1; i < len(words); i++ {
		words[i] = strings.ToUpper(words[i][:1]) + words[i][1:]
	}
	return strings.Join(words, "")
}

// Takes reports whether a parameter has one of the types.
func (s *signature) Takes(types ...valueType) bool {
	return slices.ContainsFunc(s.Params, func(p parameter) bool { return slices.Contains(types, p.Type) })
}

// Gives reports whether the result has one of the types.
func (s *signature) Gives(types ...valueType) bool { return slices.Contains(types, s.Result) }

// Uses reports whether a parameter or the result has one of the types.
func (s *signature) Uses(types ...valueType) bool { return s.Takes(types...) || s.Gives(types...) }

var (
	signaturePattern  = regexp.MustCompile(`^\s*(\S+?)\s*\((.+)\)\s*->\s*(\S+)\s*$`)
	identifierPattern = regexp.MustCompile(`^[a-z][a-z0-9]*(_[a-z0-9]+)*$`)
	// reservedWords would not compile as a name in at least one of the languages.
	reservedWords = strings.Fields(`abstract and arguments as asm assert async auto await bool boolean box break byte
		case catch chan char class const continue crate debugger def default defer del delete do double dyn elif else
		enum eval except explicit export extends extern fallthrough false final finally float fn for friend from func
		function global go goto if impl implements import in inline instanceof int interface is lambda let long loop
		macro main map match mod move mut mutable namespace native new nil nonlocal not null operator or override
		package pass private protected pub public raise range ref register restrict return select self short signed
		sizeof static struct super switch synchronized template this throw throws trait transient true try type typedef
		typename typeof union unsafe unsigned use using var virtual void volatile where while with xor yield`)
)

func parseSignature(text string) (*signature, error) {
	match := signaturePattern.FindStringSubmatch(text)
	if match == nil {
		return nil, errors.New(`must look like "pair_sum(nums: int[], target: int) -> int[]"`)
	}
	s := &signature{Name: identifier(match[1]), Result: valueType(match[3])}
	for declaration := range strings.SplitSeq(match[2], ",") {
		name, typeName, _ := strings.Cut(declaration, ":")
		s.Params = append(s.Params, parameter{identifier(strings.TrimSpace(name)), valueType(strings.TrimSpace(typeName))})
	}
	seen := map[identifier]bool{}
	for _, p := range append([]parameter{{s.Name, s.Result}}, s.Params...) {
		switch {
		case !identifierPattern.MatchString(string(p.Name)):
			return nil, fmt.Errorf("the name %q must be in snake_case", p.Name)
		case slices.Contains(reservedWords, string(p.Name)):
			return nil, fmt.Errorf("the name %q is reserved in one of the languages", p.Name)
		case seen[p.Name]:
			return nil, fmt.Errorf("the name %q is used twice", p.Name)
		case valueTypes[p.Type] == "":
			return nil, fmt.Errorf("%s has the type %q; the types are int, long, bool, string, int[], string[], int[][], grid, list and tree", p.Name, p.Type)
		}
		seen[p.Name] = true
	}
	if s.Gives(typeGrid, typeTree) {
		return nil, fmt.Errorf("a %s can only be a parameter", s.Result)
	}
	return s, nil
}
