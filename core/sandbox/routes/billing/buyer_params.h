#pragma once

#include "sandbox/api/params.h"
#include "sandbox/billing/checkouts.h"

// The fields of the hosted pages, which the sandbox's own routes take too.
namespace billhook::sandbox {

/// The values of `outcome` that pay. A subscription is active while a bank debit clears, but waits for a
/// transfer.
QStringList waysToPay();
/// A new payment method for `outcome`: a bank account, or the test card whose number or name is in `card`.
Resource readTypedMethod(ObjectStore& store, const Params& form, const QString& currency);
/// Reads all but the payment method, and gives the session the promotion code that was typed.
Buyer readBuyer(ObjectStore& store, const Params& form, Resource& session);

} // namespace billhook::sandbox
