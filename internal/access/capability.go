// Package access is the permission model: who holds which capability, which capability each
// route needs, and the tokens and passwords that prove who is asking.
package access

import "slices"

// Capability is the right to do one thing, everywhere or in one room.
type Capability string

// The global capabilities.
const (
	RoomCreate      Capability = "room:create"
	RoomJoin        Capability = "room:join"
	RoomList        Capability = "room:list"
	RoomDeleteOwn   Capability = "room:delete-own"
	ProblemView     Capability = "problem:view"
	UserViewProfile Capability = "user:view-profile"
	UserEditSelf    Capability = "user:edit-self"
	SessionViewOwn  Capability = "session:view-own"
	ReportViewOwn   Capability = "report:view-own"

	RoomDeleteAny          Capability = "room:delete-any"
	RoomJoinAny            Capability = "room:join-any"
	RoomForceClose         Capability = "room:force-close"
	ProblemCreate          Capability = "problem:create"
	ProblemEdit            Capability = "problem:edit"
	ProblemDelete          Capability = "problem:delete"
	UserList               Capability = "user:list"
	UserManage             Capability = "user:manage"
	UserBan                Capability = "user:ban"
	SessionViewAny         Capability = "session:view-any"
	ReportViewAny          Capability = "report:view-any"
	ReportExport           Capability = "report:export"
	PlatformViewAnalytics  Capability = "platform:view-analytics"
	PlatformManageSettings Capability = "platform:manage-settings"
)

// The room capabilities.
const (
	CodeView              Capability = "code:view"
	WhiteboardView        Capability = "whiteboard:view"
	ChatSend              Capability = "chat:send"
	RecordingReplay       Capability = "recording:replay"
	CodeEdit              Capability = "code:edit"
	CodeRun               Capability = "code:run"
	CodeSubmit            Capability = "code:submit"
	WhiteboardDraw        Capability = "whiteboard:draw"
	MediaAudio            Capability = "media:audio"
	MediaVideo            Capability = "media:video"
	MediaScreenshare      Capability = "media:screenshare"
	AIRequestHint         Capability = "ai:request-hint"
	AIRequestReview       Capability = "ai:request-review"
	RoomChangePhase       Capability = "room:change-phase"
	RoomSelectProblem     Capability = "room:select-problem"
	RoomSettings          Capability = "room:settings"
	ParticipantInvite     Capability = "participant:invite"
	ParticipantKick       Capability = "participant:kick"
	ParticipantAssignRole Capability = "participant:assign-role"
	RecordingToggle       Capability = "recording:toggle"
)

// Role is an account's standing on the whole service.
type Role string

// The account roles.
const (
	User  Role = "user"
	Admin Role = "admin"
)

// RoomRole is a participant's part in one room. Being the host is not a role.
type RoomRole string

// The room roles.
const (
	Interviewer RoomRole = "interviewer"
	Candidate   RoomRole = "candidate"
	Observer    RoomRole = "observer"
)

var (
	userCapabilities = []Capability{
		RoomCreate, RoomJoin, RoomList, RoomDeleteOwn, ProblemView,
		UserViewProfile, UserEditSelf, SessionViewOwn, ReportViewOwn,
	}
	adminCapabilities = slices.Concat(userCapabilities, []Capability{
		RoomDeleteAny, RoomJoinAny, RoomForceClose, ProblemCreate, ProblemEdit, ProblemDelete,
		UserList, UserManage, UserBan, SessionViewAny, ReportViewAny, ReportExport,
		PlatformViewAnalytics, PlatformManageSettings,
	})

	observerCapabilities  = []Capability{CodeView, WhiteboardView, ChatSend, RecordingReplay}
	candidateCapabilities = slices.Concat(observerCapabilities, []Capability{
		CodeEdit, CodeRun, CodeSubmit, WhiteboardDraw, MediaAudio, MediaVideo, MediaScreenshare, AIRequestHint,
	})
	roomCapabilities = map[RoomRole][]Capability{
		Observer:    observerCapabilities,
		Candidate:   candidateCapabilities,
		Interviewer: slices.Concat(candidateCapabilities, []Capability{RoomChangePhase, AIRequestReview}),
	}
	hostCapabilities = []Capability{
		RoomChangePhase, RoomSelectProblem, RoomSettings, ParticipantInvite,
		ParticipantKick, ParticipantAssignRole, RecordingToggle, RecordingReplay,
	}
)

// Capabilities lists the role's global capabilities. An unknown role is a user.
func (r Role) Capabilities() []Capability {
	if r == Admin {
		return slices.Clone(adminCapabilities)
	}
	return slices.Clone(userCapabilities)
}

// Capabilities lists what the role may do in a room, with the host's overrides if isHost.
func (r RoomRole) Capabilities(isHost bool) []Capability {
	granted := slices.Clone(roomCapabilities[r])
	if isHost {
		for _, capability := range hostCapabilities {
			if !slices.Contains(granted, capability) {
				granted = append(granted, capability)
			}
		}
	}
	return granted
}
