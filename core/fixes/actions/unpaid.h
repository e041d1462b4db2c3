#pragma once

#include "fixes/draft.h"

// The open invoices that a fix leaves as they are. They are read from Stripe, since a webhook may be missing.
namespace billhook {

/// Whether a payment of the invoice, such as a bank debit, has neither settled nor failed.
bool isClearing(Draft& draft, const Invoice& invoice);
/// Throws an Error while it has not.
void requireNotClearing(Draft& draft, const Invoice& invoice);

/// Checks the answer to paying. A bank debit takes days, and Stripe answers before it has settled.
void requirePaid(const QJsonObject& invoice);

/// Names each open invoice of the draft's subscription. Returns whether any is unpaid.
bool noteOpenInvoices(Draft& draft);

/// For a fix that credits unused time, which Stripe does whether or not that time was paid for.
void noteUnpaidPeriod(Draft& draft);

/// For a fix that gives the draft's invoice that status: what becomes of its subscription, and which of the
/// subscription's other invoices stay unpaid.
void showSubscriptionAfter(Draft& draft, const QString& invoiceStatus);

/// Whether the paused subscription waits for this invoice, of a new period, to be paid.
bool isAwaitedResumption(const Invoice& invoice, const QJsonObject& subscription);

} // namespace billhook
