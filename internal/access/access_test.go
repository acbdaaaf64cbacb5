package access_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/aiplane/aiplane/internal/access"
)

func TestRolesHoldExactlyTheirCapabilities(t *testing.T) {
	const (
		user  = "room:create room:join room:list room:delete-own problem:view user:view-profile user:edit-self session:view-own report:view-own "
		admin = user + "room:delete-any room:join-any room:force-close problem:create problem:edit problem:delete user:list user:manage user:ban " +
			"session:view-any report:view-any report:export platform:view-analytics platform:manage-settings"
		observer  = "code:view whiteboard:view chat:send recording:replay "
		candidate = observer + "code:edit code:run code:submit whiteboard:draw media:audio media:video media:screenshare ai:request-hint "
		host      = "room:change-phase room:select-problem room:settings participant:invite participant:kick participant:assign-role recording:toggle "
	)
	for name, c := range map[string]struct {
		got  []access.Capability
		want string
	}{
		"user":             {access.User.Capabilities(), user},
		"unknown role":     {access.Role("owner").Capabilities(), user},
		"admin":            {access.Admin.Capabilities(), admin},
		"demoted admin":    {access.Caller{Capabilities: access.Admin.Capabilities()}.Demoted().Capabilities, user},
		"observer":         {access.Observer.Capabilities(false), observer},
		"candidate":        {access.Candidate.Capabilities(false), candidate},
		"interviewer":      {access.Interviewer.Capabilities(false), candidate + "room:change-phase ai:request-review"},
		"host observer":    {access.Observer.Capabilities(true), observer + host},
		"host candidate":   {access.Candidate.Capabilities(true), candidate + host},
		"host interviewer": {access.Interviewer.Capabilities(true), candidate + host + "ai:request-review"},
	} {
		var want []access.Capability
		for capability := range strings.FieldsSeq(c.want) {
			want = append(want, access.Capability(capability))
		}
		slices.Sort(want)
		if slices.Sort(c.got); !slices.Equal(c.got, want) {
			t.Errorf("%s has %v, want %v", name, c.got, want)
		}
	}
}

func TestPasswordsMatchOnlyTheirOwnHash(t *testing.T) {
	hash := access.HashPassword("correct horse")
	if !access.PasswordMatches(hash, "correct horse") || hash == access.HashPassword("correct horse") {
		t.Errorf("want a salted hash that matches, got %s", hash)
	}
	for _, wrong := range [][2]string{{hash, "Correct horse"}, {"", ""}, {"$argon2id$v=19$m=8,t=0,p=1$$", ""}} {
		if access.PasswordMatches(wrong[0], wrong[1]) {
			t.Errorf("%q matches %q", wrong[1], wrong[0])
		}
	}
}

func TestAShortSecretIsRefused(t *testing.T) {
	if _, err := access.NewTokens(strings.Repeat("s", 31)); err == nil || !strings.Contains(err.Error(), "AUTH_JWT_SECRET") {
		t.Errorf("got %v, want an error that names the setting", err)
	}
}
