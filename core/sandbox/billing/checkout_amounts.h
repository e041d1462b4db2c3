#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// Gives a Checkout Session and its lines the amounts of the invoice that paying it would make.
void copyAmounts(const ObjectStore& store, const Resource& invoice, Resource& session);

} // namespace billhook::sandbox
