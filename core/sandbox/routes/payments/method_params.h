#pragma once

#include "sandbox/routes/routes.h"

namespace billhook::sandbox {

/// A payment method from a token, which is used up, or from a test token's name. The result is not stored
/// yet.
Resource methodFromToken(ObjectStore& store, const Params& token);
/// A payment method from its `type`, and its number or token. The result is not stored yet.
Resource readNewMethod(ObjectStore& store, const Params& params);
/// Attaches a card as the older sources API does, and makes it the customer's default source if asked or if
/// it is the first.
Resource addSource(ObjectStore& store, Resource& customer, const Params& token, bool becomesDefault);
/// Copies the id of one of the customer's payment methods, if it was sent.
void readSavedMethod(ObjectStore& store, const QString& customerId, const Params& given, Resource& into,
                     const char* key);

} // namespace billhook::sandbox
