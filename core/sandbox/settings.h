#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// What a Stripe account sets in its Dashboard. A field that is not set has the default in its shape.
inline Resource settingsOf(const ObjectStore& store)
{
    constexpr auto id = "sandbox:settings";
    return store.find(id).set({{"id", id}, {"object", "sandbox.settings"}});
}

} // namespace billhook::sandbox
