#pragma once

#include "sandbox/object_store.h"

// What becomes of a subscription when something happens to one of its invoices.
namespace billhook::sandbox {

enum class InvoiceNews {
    Settled,  ///< Paid, or written off, which Stripe treats alike.
    Clearing, ///< A bank debit has begun.
    LeftOpen, ///< Overdue, or left for the customer to pay.
    Failed,
    RetriesOver,
    Voided
};

/// Whether the subscription begins, resumes or takes its pending update only once this invoice is paid.
bool isWaitingFor(const Resource& subscription, const Resource& invoice);
void followInvoice(ObjectStore& store, const Resource& invoice, InvoiceNews news);
/// A trial's `pending_setup_intent` has succeeded.
void followSetup(ObjectStore& store, const Resource& intent);

} // namespace billhook::sandbox
