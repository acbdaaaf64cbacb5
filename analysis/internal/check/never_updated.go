package check

import "github.com/aiplane/aiplane/analysis/internal/tree"

func init() {
	register(Check{
		Rule: "never-updated", Category: codeStructure, Severity: severityWarning,
		Title:    "Returns a result that is never updated",
		Question: "Where does this variable get anything other than its starting value?",
		Advice:   "Update the variable where the loop finds something that belongs in the result.",
		whole:    true, variable: neverUpdated,
	})
}

func neverUpdated(p *pass, v *tree.Variable) {
	if v.Func == nil || v.IsParam || len(v.Writes) != 1 || v.Writes[0].At.Parent != v.Func.Body {
		return
	}
	start := v.Initial()
	isBlank := start.IsInt(0) || start.Is(tree.Bool) || start.IsOp(tree.String, `""`, "''")
	if !startsEmpty(v) && (!isBlank || v.Decl.Parent.Has(tree.Const)) || p.Language == tree.Go && v.Type != nil && v.Type.Name == "[]" && start == nil {
		return
	}
	var result *tree.Node
	for _, use := range p.usage(v).uses[1:] {
		at := use.Parent
		for at.Is(tree.Tuple, tree.ListOf) || at.IsOp(tree.Call, "asList", "of") {
			at = at.Parent
		}
		switch {
		case at.Is(tree.Return) && at.Enclosing(tree.Func) == v.Func:
			result = use
		case !isBlank && use.Parent.LengthOf() == nil && !use.Parent.IsOp(tree.Binary, "in", "not in") || p.changesInPlace(use) && !within(use, at.Enclosing(tree.Return)):
			return
		}
	}
	if result != nil && p.some(v.Func.Body.List, func(s *tree.Node) bool { return s.IsLoop() && s.Start > v.Decl.Start && s.End <= result.Start }) {
		p.report(result, "%s still has the value that line %d gave it, because nothing updates it.", v, v.Decl.Line)
	}
}
