#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// A bank's money takes three days. Until then the session is complete but unpaid.
enum class Payer { Card, Bank };

void completeCheckout(ObjectStore& store, Resource session, const QString& typedEmail, Payer payer);
Resource expireCheckout(ObjectStore& store, Resource session);
/// An open one expires, and the money for a complete one arrives.
void wakeCheckout(ObjectStore& store, Resource session);

} // namespace billhook::sandbox
