package access

import (
	"crypto/rand"
	"crypto/subtle"
	"encoding/base64"
	"fmt"
	"strings"

	"golang.org/x/crypto/argon2"
)

// OWASP's first choice of argon2id parameters for a small server.
const (
	argonMemoryKiB = 19 * 1024
	argonPasses    = 2
	argonKeyLength = 32
)

// hashing bounds the memory that a burst of logins can take.
var hashing = make(chan struct{}, 2)

func deriveKey(password string, salt []byte, passes, memoryKiB uint32) []byte {
	hashing <- struct{}{}
	defer func() { <-hashing }()
	return argon2.IDKey([]byte(password), salt, passes, memoryKiB, 1, argonKeyLength)
}

// HashPassword returns an argon2id hash in the PHC string format.
func HashPassword(password string) string {
	salt := []byte(rand.Text())
	encode := base64.RawStdEncoding.EncodeToString
	return fmt.Sprintf("$argon2id$v=%d$m=%d,t=%d,p=1$%s$%s", argon2.Version, argonMemoryKiB, argonPasses,
		encode(salt), encode(deriveKey(password, salt, argonPasses, argonMemoryKiB)))
}

// PasswordMatches reports whether hash was made from password. An empty hash matches nothing but
// takes as long, so that timing does not tell which accounts exist.
func PasswordMatches(hash, password string) bool {
	parts := strings.Split(hash, "$")
	if len(parts) != 6 {
		HashPassword(password)
		return false
	}
	var memoryKiB, passes uint32
	_, parametersErr := fmt.Sscanf(parts[3], "m=%d,t=%d,p=1", &memoryKiB, &passes)
	salt, saltErr := base64.RawStdEncoding.DecodeString(parts[4])
	key, keyErr := base64.RawStdEncoding.DecodeString(parts[5])
	if parametersErr != nil || saltErr != nil || keyErr != nil || passes == 0 {
		return false
	}
	return subtle.ConstantTimeCompare(key, deriveKey(password, salt, passes, memoryKiB)) == 1
}
