package store

import (
	"context"

	"github.com/payplanhq/payplan/internal/rules/access"
)

var apiKeys = newTable[access.Key]("api_keys", "API key",
	"id, name, secret_hash, landlord_id null, enterprise_id null, read_only, created_at, revoked_at")

// ActorByKeyHash returns the key with the hash and its organization, or false when there is none.
func (db *DB) ActorByKeyHash(ctx context.Context, hash string) (actor access.Actor, found bool, err error) {
	actor.Org, found, err = db.organizationWhere(ctx, "number = (SELECT org FROM api_keys WHERE secret_hash = ?)", hash)
	if !found || err != nil {
		return actor, false, err
	}
	err = db.Read(ctx, actor.Org.Number, func(tx *Tx) error {
		key, err := apiKeys.find(tx, where("secret_hash = ?", hash), NoLock)
		if found = key != nil; found {
			actor.Key = *key
		}
		return err
	})
	return actor, found, err
}

// InsertAPIKey stores a new key.
func (tx *Tx) InsertAPIKey(key *access.Key) error { return apiKeys.insert(tx, *key) }

// APIKey returns a key.
func (tx *Tx) APIKey(id string, lock Lock) (*access.Key, error) { return apiKeys.get(tx, id, lock) }

// APIKeys lists the keys.
func (tx *Tx) APIKeys(page Page) (List[access.Key], error) { return apiKeys.page(tx, page, filter{}) }

// LiveAPIKeys returns the keys that have not been revoked, oldest first.
func (tx *Tx) LiveAPIKeys() ([]access.Key, error) {
	return apiKeys.all(tx, where("revoked_at IS NULL"), "ORDER BY id")
}

// UpdateAPIKey stores a key's revocation.
func (tx *Tx) UpdateAPIKey(key *access.Key) error {
	return apiKeys.update(tx, key, "revoked_at", where("id = ?", key.ID))
}

// IsKeyOfLandlord reports whether a key, revoked or not, is the landlord's.
func (tx *Tx) IsKeyOfLandlord(keyID, landlordID string) (bool, error) {
	const query = "SELECT EXISTS (SELECT 1 FROM api_keys WHERE org = ? AND id = ? AND landlord_id = ?)"
	return scalar[bool](tx, query, tx.org, keyID, landlordID)
}
