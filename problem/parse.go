package problem

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"reflect"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Parse reads a problem file in YAML or JSON: one problem, a list of them, or several YAML documents.
// It generates starter code and tests where the file asks for them, and validates every problem.
// An error names the line or the field at fault.
func Parse(data []byte) ([]*Problem, error) {
	nodes, err := problemNodes(data)
	if err != nil {
		return nil, err
	}
	var problems []*Problem
	slugLines := map[string]int{}
	values := new(generator)
	for _, node := range nodes {
		var entry problemEntry
		if err := decodeNode(node, reflect.ValueOf(&entry).Elem(), ""); err != nil {
			return nil, err
		}
		p, err := entry.expand(values)
		if err == nil {
			err = p.Validate()
		}
		if err != nil {
			return nil, fmt.Errorf("problem at line %d: %w", node.Line, err)
		}
		if line, taken := slugLines[p.Slug]; taken && p.Slug != "" {
			return nil, fmt.Errorf("problem at line %d: slug: %q is also used at line %d", node.Line, p.Slug, line)
		}
		slugLines[p.Slug] = node.Line
		problems = append(problems, p)
	}
	return problems, nil
}

func problemNodes(data []byte) ([]*yaml.Node, error) {
	text, err := asYAML(data)
	if err != nil {
		return nil, err
	}
	var nodes []*yaml.Node
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	for {
		var document yaml.Node
		err := decoder.Decode(&document)
		if errors.Is(err, io.EOF) {
			break
		}
		if err == nil {
			// Only a full decode refuses repeated keys, and aliases that loop or multiply.
			err = document.Decode(new(any))
		}
		if err != nil {
			return nil, fmt.Errorf("not valid YAML or JSON: %s", strings.TrimPrefix(err.Error(), "yaml: "))
		}
		switch root := document.Content[0]; {
		case root.Kind == yaml.SequenceNode:
			nodes = append(nodes, root.Content...)
		case !isNull(root):
			nodes = append(nodes, root)
		}
	}
	if len(nodes) == 0 {
		return nil, errors.New("the file holds no problem")
	}
	return nodes, nil
}

// problemEntry is a problem as a file spells it: the API's keys, and shorthands that expand into them.
type problemEntry struct {
	Problem
	IsPublished *bool       `json:"isPublished"`
	Signature   string      `json:"signature"`
	Tests       []testEntry `json:"testCases"`
}

type testEntry struct {
	TestCase
	Args    *yaml.Node `json:"args"`
	Returns *yaml.Node `json:"returns"`
	// Example explains a test that is also shown in the statement.
	Example string `json:"example"`
}

func (e *problemEntry) expand(values *generator) (*Problem, error) {
	p := &e.Problem
	p.Draft = e.IsPublished != nil && !*e.IsPublished
	if p.Target == nil && len(p.Approaches) > 0 {
		p.Target = new(p.Approaches[len(p.Approaches)-1].Cost)
	}
	var function *signature
	if e.Signature != "" {
		var err error
		if function, err = parseSignature(e.Signature); err != nil {
			return nil, fmt.Errorf("signature: %w", err)
		}
		if p.StarterCode, err = function.starterCode(p.StarterCode); err != nil {
			return nil, fmt.Errorf("signature: %w", err)
		}
	}
	for i, test := range e.Tests {
		if err := test.addTo(p, function, values); err != nil {
			return nil, fmt.Errorf("testCases[%d]: %w", i, err)
		}
	}
	return p, nil
}

func (t testEntry) addTo(p *Problem, function *signature, values *generator) error {
	shownInput := t.Input
	if t.Args != nil || t.Returns != nil {
		var err error
		if shownInput, err = t.fillFromValues(function, values); err != nil {
			return err
		}
	}
	if t.Example != "" {
		if t.IsHidden {
			return errors.New("a hidden test cannot be an example")
		}
		p.Examples = append(p.Examples, Example{Input: shownInput, Output: t.ExpectedOutput, Explanation: t.Example})
	}
	p.TestCases = append(p.TestCases, t.TestCase)
	return nil
}

// fillFromValues turns args and returns into stdin and stdout. It returns the input as a statement shows it.
func (t *testEntry) fillFromValues(function *signature, values *generator) (string, error) {
	switch {
	case function == nil:
		return "", errors.New("args and returns need the problem to have a signature")
	case t.Args == nil || t.Returns == nil || t.Input != "" || t.ExpectedOutput != "":
		return "", errors.New("give either args and returns, or input and expectedOutput")
	case t.Args.Kind != yaml.SequenceNode || len(t.Args.Content) != len(function.Params):
		return "", errorAt(t.Args, "args must be a list of %d, one for each parameter", len(function.Params))
	}
	values.reseed()
	var named []string
	for i, param := range function.Params {
		text, err := values.encode(t.Args.Content[i], param.Type)
		if err != nil {
			return "", fmt.Errorf("%s: %w", param.Name, err)
		}
		t.Input += text + "\n"
		named = append(named, string(param.Name)+" = "+text)
	}
	var err error
	if t.ExpectedOutput, err = values.encode(t.Returns, function.Result); err != nil {
		return "", fmt.Errorf("returns: %w", err)
	}
	return strings.Join(named, ", "), nil
}
