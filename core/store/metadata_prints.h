#pragma once

#include "store/people.h"

// Finds objects by the user that their metadata names. Every key is indexed, so an app can change its keys
// at any time.
namespace billhook::store {

/// For `objects.user_id`, which is enough for most objects.
QString mainUserIdOf(const Object& object);

/// Indexes the other values that could be a user's id.
void putMetadataPrints(Database& db, const Object& object);
void removeMetadataPrints(Database& db, const QStringList& objectIds);

/// A condition on `objects`, with its values. It holds for all that name the user, and maybe for some more.
std::pair<QString, Values> objectsNaming(Database& db, const User& user);

} // namespace billhook::store
