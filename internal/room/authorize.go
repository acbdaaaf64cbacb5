package room

import (
	"slices"

	"github.com/aiplane/aiplane/internal/access"
	"github.com/aiplane/aiplane/internal/fault"
)

// Errors of access to a room.
var (
	ErrNotFound     = fault.New(fault.NotFound, "ROOM_NOT_FOUND", "There is no such room.")
	ErrAccessDenied = fault.New(fault.Forbidden, "ROOM_ACCESS_DENIED", "You are not a participant of this room.")
	ErrFinished     = fault.New(fault.Invalid, "ROOM_FINISHED", "This room has finished.")

	errNotAIMode   = fault.New(fault.Invalid, "ROOM_NOT_AI_MODE", "The AI interviewer works in ai rooms only.")
	errNotUnderWay = fault.New(fault.Invalid, "ROOM_INVALID_STATE", "The AI interviewer works from warmup to wrapup.")
	errNotTheHost  = fault.New(fault.Forbidden, "ROOM_PERMISSION_DENIED", "Only the host may do this.")
)

// Authorize checks the part of a rule that concerns the room. The order of the checks is part of the API.
func (r *Room) Authorize(caller access.Caller, rule access.Rule) error {
	if rule.Standing == access.Unrelated || caller.Overrides(rule) {
		return nil
	}
	isHost := caller.ID == r.HostID
	switch {
	// A host who has left an empty room may still delete it.
	case r.Member(caller.ID) == nil && (rule.Standing != access.Host || !isHost):
		return ErrAccessDenied
	case rule.Stage == access.AIInterview && r.Mode != AI:
		return errNotAIMode
	case rule.Stage == access.AIInterview && !r.Status.UnderWay():
		return errNotUnderWay
	case rule.Stage == access.Unfinished && r.Status == Finished:
		return ErrFinished
	case rule.Standing == access.Host && !isHost:
		return errNotTheHost
	case rule.InRoom != "" && !slices.Contains(r.Capabilities(caller.ID), rule.InRoom):
		return fault.New(fault.Forbidden, "ROOM_PERMISSION_DENIED", "Your role in this room lacks the %s capability.", rule.InRoom)
	}
	return nil
}
