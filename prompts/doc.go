// Package prompts renders the versioned templates that aiplane sends to a language model, and
// marks untrusted text as data.
//
// A template is one file, templates/NAME.tmpl, in the syntax of [text/template]:
//
//	version: greeting-1
//	--- system ---
//	You greet candidates. Reply as {"greeting": "..."}.
//	--- user ---
//	{{.Name}}
//
// The version is stored with every result, so raise it whenever the wording changes. Pass whatever
// a user wrote through [Fence] first; [Render] ends each system prompt with a paragraph that
// explains the fence.
package prompts
