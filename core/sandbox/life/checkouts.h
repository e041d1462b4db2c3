#pragma once

#include "sandbox/ledger.h"

namespace billhook::sandbox {

/// A bank's money takes three days. Until then the session is complete but unpaid.
enum class Payer { Card, Bank };

void completeCheckout(Ledger& ledger, Resource session, const QString& typedEmail, Payer payer);
Resource expireCheckout(Ledger& ledger, Resource session);
/// An open one expires, and the money for a complete one arrives.
void wakeCheckout(Ledger& ledger, Resource session);

} // namespace billhook::sandbox
