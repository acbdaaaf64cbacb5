package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "shadowed-builtin", Category: variableNaming, Severity: severityWarning,
		Title:     "Names a variable after a built-in",
		Question:  "What did this name mean before you assigned to it?",
		Advice:    "Pick a name that says what the value is. That also keeps the built-in available.",
		Languages: only(tree.Python),
		variable:  shadowedBuiltin,
	})
}

var builtins = wordSet("list dict set str int len sum min max sorted range map filter input abs all any type tuple zip float iter print")

func shadowedBuiltin(p *pass, v *tree.Variable) {
	if !builtins[v.Name] || v.IsField || v.Initial().Is(tree.Func, tree.Member) {
		return
	}
	for _, use := range v.Uses {
		if use.Kind == tree.Call && v.Type != nil && v.Type.Kind != tree.FuncType {
			p.report(use, "%s calls the variable of line %d, not the built-in.", use, v.Decl.Line)
			return
		}
	}
	if !v.IsParam {
		p.reportAs(severityInfo, v.Decl, "%s hides the built-in of the same name.", v)
	}
}
