#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// The products and prices of the five example apps.
QJsonArray exampleCatalog();

/// Adds what the account lacks, keeping the ids. `catalog` has the form of resources/examples/catalog.json.
void addCatalog(ObjectStore& store, const QJsonArray& catalog);

} // namespace billhook::sandbox
