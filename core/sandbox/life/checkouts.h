#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// A bank payment takes three days. Until then the session is complete but unpaid.
enum class Payer { Card, Bank };

void completeCheckout(ObjectStore& store, Resource session, const QString& typedEmail, Payer payer);
Resource expireCheckout(ObjectStore& store, Resource session);
/// Runs when the session is due: an open session expires, and a complete one receives its payment.
void processDueCheckout(ObjectStore& store, Resource session);

} // namespace billhook::sandbox
