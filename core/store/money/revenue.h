#pragma once

#include "base/money.h"
#include "store/database.h"

namespace billhook::store {

// Dated amounts from the mirror. An empty `appId` means all apps, and time ranges include both ends.

enum class RevenueKind { Invoiced, Tax, Collected, Refunded, Credited, WrittenOff };

/// One amount on one day. Voiding an invoice, or collecting what was written off, gives a negative amount.
struct RevenueItem {
    RevenueKind kind = RevenueKind::Invoiced;
    QString objectId{};
    QString customerId{};
    Instant at{};
    Money amount{};
    bool isDateGuessed = false;
};
QList<RevenueItem> revenueItems(Database& db, const QString& appId, Instant from, Instant until);

struct Receivable {
    QString invoiceId{};
    QString customerId{};
    QString number{};
    Instant due{}; ///< The finalization time, if the invoice has no due date.
    Money amount{};
    bool isClearing = false; ///< Its payment was on its way, so it was not late.
};
/// The invoices that were open at that time, with what remained of each then.
QList<Receivable> receivablesAt(Database& db, const QString& appId, Instant at);

/// An invoice that Stripe failed to collect at least once.
struct FailedPayment {
    enum class Status { Recovered, Open, Lost };

    QString invoiceId{};
    QString customerId{};
    QString number{};
    Instant issued{};
    Money amount{};
    Status status = Status::Open; ///< At the end of the range.
};
QList<FailedPayment> failedPayments(Database& db, const QString& appId, Instant from, Instant until);

/// The currencies used by any invoice or subscription.
QStringList currencies(Database& db);
/// The earliest date of any invoice or subscription.
MaybeInstant earliestActivity(Database& db);

} // namespace billhook::store

template <>
struct billhook::Names<billhook::store::RevenueKind> {
    static constexpr std::array all{"invoiced", "tax", "collected", "refunded", "credited", "written_off"};
};
