package main

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/aiplane/aiplane/internal/access"
)

// regularShare is the part of all sessions that are the regular's own.
const regularShare = 10

// measureGrowth times every route on two servers, of which one stores ten times the sessions, as two users.
// The regular's own history grows tenfold with the rest. The newcomer's stays the same.
func measureGrowth(ctx context.Context, l *lab) error {
	const samples, newcomerSessions = 61, 3
	var regular, newcomer [2]map[string]probe
	for n, sessions := range []int{l.sessions, 10 * l.sessions} {
		s, err := l.serve(ctx)
		if err != nil {
			return err
		}
		regularUser, newUser := s.newUser(access.User), s.newUser(access.User)
		err = repeat(ctx, sessions, setUpClients, func(ctx context.Context, i int) error {
			candidate := s.newUser(access.User)
			if i%regularShare == 0 {
				candidate = regularUser
			} else if i%regularShare == 1 && i/regularShare < newcomerSessions {
				candidate = newUser
			}
			_, err := candidate.playSession(ctx, programAt(i/regularShare+i%regularShare))
			return err
		})
		if err = cmp.Or(err, s.drain(ctx)); err != nil {
			return err
		}
		if regular[n], err = s.probes(ctx, regularUser); err != nil {
			return err
		}
		if newcomer[n], err = s.probes(ctx, newUser); err != nil {
			return err
		}
	}

	show(fmt.Sprintf("median ms with %d and %d sessions", l.sessions, 10*l.sessions), "%-24s %s",
		fmt.Sprintf("own: %d and %d", l.sessions/regularShare, 10*l.sessions/regularShare), fmt.Sprintf("own: %d", newcomerSessions))
	ratios := [2]map[string]float64{{}, {}}
	// GET comes first, before the other methods have added to what is stored.
	for _, route := range slices.Sorted(maps.Keys(regular[0])) {
		var cells [2]string
		for who, probes := range [][2]map[string]probe{regular, newcomer} {
			var took [2]timings
			for range samples {
				for n := range took {
					if err := probes[n][route](ctx, &took[n]); err != nil {
						return fmt.Errorf("%s: %w", route, err)
					}
				}
			}
			ratios[who][route] = median(took[1]) / median(took[0])
			cells[who] = fmt.Sprintf("%5.2f %6.2f %5.2f×", median(took[0]), median(took[1]), ratios[who][route])
		}
		show(route, "%-24s %s", cells[0], cells[1])
	}
	for who, whose := range []string{"own history grows too", "only others' history grows"} {
		const target = 2
		all := slices.Collect(maps.Values(ratios[who]))
		maps.DeleteFunc(ratios[who], func(_ string, ratio float64) bool { return ratio <= target })
		show(whose, "%d of %d routes over the target %s", len(ratios[who]), len(all), slices.Sorted(maps.Keys(ratios[who])))
		l.atMost("ten times ÷ once, worst route", slices.Max(all), target, "×")
	}
	return nil
}
