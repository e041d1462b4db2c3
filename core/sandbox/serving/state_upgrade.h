#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// Brings up to date the objects of a state file that has no `format`, as a demo's may be.
void upgradeFromFormat1(ObjectStore& store);

} // namespace billhook::sandbox
