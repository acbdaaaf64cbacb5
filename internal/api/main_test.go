package api_test

import (
	"os"
	"testing"

	"github.com/aiplane/aiplane/internal/apiclient"
	"github.com/aiplane/aiplane/internal/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

type object = apiclient.Object
